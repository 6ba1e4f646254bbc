import type { Place } from '@phrasebook/tooling';

export interface Notes {
  readonly description?: string;
  readonly meaning?: string;
  /** What each placeholder stood for in an app that used @angular/localize. */
  readonly placeholders?: Record<string, string>;
}

/** One message on its way to a translator. */
export interface Unit extends Notes {
  readonly key: string;
  readonly source: string;
  readonly target?: string;
  readonly isStale: boolean;
  /** Their files are relative to the project. */
  readonly places: readonly Place[];
}

export interface Shipment {
  /** Well-formed language tags. */
  readonly sourceLang: string;
  readonly lang: string;
  /** The catalog's own id, where `lang` would not tell it from the others. */
  readonly catalog?: string;
  readonly units: readonly Unit[];
}

/** One message as it came back. */
export interface Returned extends Notes {
  readonly key: string;
  readonly source?: string;
  readonly target?: string;
  /**
   * `fuzzy` is a draft, and never taken. `unconfirmed` counts only if the text was changed.
   * `in review` is that where the translation went out stale, and otherwise a draft.
   */
  readonly state?: 'fuzzy' | 'unconfirmed' | 'in review';
  /** Its file calls it unfinished, yet @angular/localize shows it. It is taken, as stale. */
  readonly needsReview?: boolean;
  /** A spreadsheet may have rewritten its target. */
  readonly isBareCell?: boolean;
  /** Its file, where an import has several. */
  readonly file?: string;
  /** Why its target cannot be read. */
  readonly fault?: string;
}

export interface Delivery {
  readonly sourceLang?: string;
  readonly lang?: string;
  /** The id of the catalog that it was exported from, if it says. */
  readonly catalog?: string;
  readonly units: readonly Returned[];
}

export interface ReadContext {
  readonly path: string;
  readonly sourceLang: string;
  /** From `--lang`. */
  readonly lang?: string;
  /** The file is from @angular/localize, whose placeholders have names and no text. */
  readonly isAngular: boolean;
  /** The code page that the file declares, or `--encoding`. */
  readonly encoding?: string;
  sourceOf(key: string): string | undefined;
}
