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
  readonly units: readonly Unit[];
}

/** One message as it came back. */
export interface Returned extends Notes {
  readonly key: string;
  readonly source?: string;
  readonly target?: string;
  /** `fuzzy` is a draft, and never taken. `unconfirmed` counts only if the text was changed. */
  readonly state?: 'fuzzy' | 'unconfirmed';
  /** Why its target cannot be read. */
  readonly fault?: string;
}

export interface Delivery {
  readonly sourceLang?: string;
  readonly lang?: string;
  readonly units: readonly Returned[];
}

export interface ReadContext {
  readonly path: string;
  readonly sourceLang: string;
  /** From `--lang`. */
  readonly lang?: string;
  /** The file is from @angular/localize, whose placeholders have names and no text. */
  readonly isAngular: boolean;
  sourceOf(key: string): string | undefined;
}
