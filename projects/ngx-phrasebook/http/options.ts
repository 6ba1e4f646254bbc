/** A place that has a file per language: `<prefix><lang><suffix>`. */
export interface TranslateHttpLocation {
  /** A scope's files are in a folder of its name below this. */
  prefix: string;
  /** Default: the loader's `suffix`. */
  suffix?: string;
  /** The language loads without this file: in silence if it is absent, else with a warning. */
  optional?: boolean;
}

/** How files are fetched and read. */
export interface TranslateHttpOptions {
  /** Several places in place of `prefix`, merged in order: a later one wins. */
  locations?: readonly (string | TranslateHttpLocation)[];
  /** Added to each URL as `?v=…`, so that a release gets past caches. */
  version?: string | number;
  /** Adds the time to each request's URL, to get past HTTP caches. */
  enforceLoading?: boolean;
  /** Turns a file's text into a catalog. Default: `JSON.parse`. */
  parse?: (text: string) => unknown;
}

/** The configuration of `provideTranslateHttpLoader`. */
export interface TranslateHttpLoaderConfig extends TranslateHttpOptions {
  /** Default: `/assets/i18n/`. */
  prefix?: string;
  /** Default: `.json`. */
  suffix?: string;
  /** Sends the requests past the app's interceptors. */
  useHttpBackend?: boolean;
}
