import type { TranslationObject } from '../catalog/types';

/** What `phrasebook build` tells the app. */
export interface BuiltCatalogs {
  /** The folder of the files, from the base href. */
  readonly url: string;
  /** For each language, the folder of its parts and the languages that fill its gaps, itself first. */
  readonly langs: Readonly<
    Record<string, { readonly folder: string; readonly chain: readonly string[] }>
  >;
  /** On a server: imports the file that has all of a language. */
  readonly server?: (lang: string) => PromiseLike<object>;
  /**
   * Runs once, in an injection context, and asks for each part when it is needed. `load` gets it in
   * the language in force and in any that comes later.
   */
  readonly parts?: (load: (parts: readonly number[]) => Promise<void>) => void;
}

/** One built file. */
export interface BuiltFile {
  /** By language: its own texts, and those of its fallbacks that fill gaps. */
  readonly texts: Readonly<Record<string, TranslationObject | undefined>>;
  /** In the shell: the parts that have keys, by the keys' first segment. */
  readonly index?: Readonly<Record<string, readonly number[] | undefined>>;
}

export const SHELL = 0;
