/** How a set of languages behaves. A child takes these from its root. */
export interface LanguageConfig {
  /** The language to start in. */
  lang?: string;
  /** The known languages. */
  langs?: readonly string[];
  /** Where a missing key is looked for. */
  fallbackLang?: string | null;
  /** The classic name of `fallbackLang`. */
  defaultLanguage?: string;
  /** Further fallbacks, in order, after `fallbackLang`. */
  fallbackLangs?: readonly string[];
  /** `false` stops missing keys from being looked for in the fallbacks. */
  useDefaultLang?: boolean;
  /** `use()` of another language takes the nearest known one, else the fallback. */
  onlyKnownLangs?: boolean;
  /** Treats `""` as untranslated, so that it falls back. */
  emptyIsMissing?: boolean;
  /** `false` keeps signals from tracking `instant` and `currentLang`. Views still follow. */
  trackInstant?: boolean;
  /** How often a load that may yet succeed is tried again, with a growing pause. Default: never. */
  retry?: number;
  /** Milliseconds after which an attempt to load fails. Default: no limit. */
  timeout?: number;
  /** `false` makes the `translate` pipe notice params that are changed in place. */
  purePipe?: boolean;
}
