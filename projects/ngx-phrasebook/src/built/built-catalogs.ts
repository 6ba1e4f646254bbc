import type { TranslationObject } from '../catalog/types';

/** The version of the files that `phrasebook build` writes. An old tab may meet newer ones. */
export const FORMAT = 1;

/** The number of the part that every page needs. The others belong to lazy routes. */
export const SHELL = 0;

/** What `phrasebook build` tells the app. */
export interface BuiltCatalogs {
  readonly format: typeof FORMAT;
  /** The folder of the files, from the base href. */
  readonly url: string;
  /** If not, a language has no start of its own, and its shell holds only what fills its gaps. */
  readonly isSplit: boolean;
  /** For each language, its folder, and the languages whose texts its parts hold, itself first. */
  readonly langs: Readonly<
    Record<string, { readonly folder: string; readonly chain: readonly string[] }>
  >;
  /** On a server: imports the file that has all of a language. */
  readonly server?: (lang: string) => PromiseLike<object>;
  /** Runs once, in an injection context, and from then on tells `page` where the router goes. */
  readonly routes?: (page: PageTexts) => void;
}

/** A part, or a whole language. */
export interface BuiltFile {
  readonly format: number;
  /** By language: its own texts and, in a part, those of its fallbacks that fill its gaps. */
  readonly texts: Readonly<Record<string, TranslationObject | undefined>>;
  /** The groups of which a part has every entry. */
  readonly groups?: readonly string[];
}

/** How the router tells which parts the page needs, and waits for them. */
export interface PageTexts {
  /** A navigation is under way, and needs these parts besides those that it has named so far. */
  approach(parts: readonly number[]): void;
  /** The navigation has ended. The routes that are shown now have these parts. */
  arrive(parts: readonly number[]): void;
  /** Whether a language is in use with a start that lacks some of those parts. */
  lacksPageTexts(): boolean;
  /** Resolves once that is no longer so, or the navigation has waited for 10 seconds. */
  whenCovered(): Promise<void>;
  /** Resolves once the languages in use are whole or have failed, after 10 seconds at most. */
  whenWhole(): Promise<void>;
}
