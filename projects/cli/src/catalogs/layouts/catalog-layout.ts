/** What a catalog's path tells. Paths are relative to where it was looked for. */
export interface CatalogName {
  readonly path: string;
  readonly layout: CatalogLayout;
  /** The folder that holds the whole set: `i18n` for `i18n/en.json` and `i18n/en/home.json`. */
  readonly folder: string;
  readonly prefix: string;
  readonly lang: string;
  /** Which of a language's files it is, such as `home`. Empty where a language has one file. */
  readonly part: string;
  readonly suffix: string;
  /** The libraries' texts, joined by `phrasebook libs`. */
  readonly isVendor: boolean;
}

/** One way to arrange catalogs in files. */
export interface CatalogLayout {
  /** The catalogs among these paths, and all the paths that no other layout may take. */
  find(paths: readonly string[], prefix?: string): { names: CatalogName[]; taken: string[] };
  pathOf(name: Pick<CatalogName, 'folder' | 'prefix' | 'lang' | 'part' | 'suffix'>): string;
}
