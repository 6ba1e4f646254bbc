const RTL_SCRIPTS = /^(Adlm|Arab|Aran|Hebr|Mand|Mend|Nkoo|Rohg|Samr|Syrc|Thaa|Yezi)$/;

/** How gettext, and apps after it, name a script at the end of an id. */
const SCRIPT_NAMES = [
  [/^(lat|latin|iqtelif)$/i, 'Latn'],
  [/^(cyr|cyrillic)$/i, 'Cyrl'],
  [/^devanagari$/i, 'Deva'],
] as const;

/** The subtags that an id means. A POSIX locale's charset and `@euro` say nothing of the language. */
function subtagsOf(lang: string): string[] {
  const [language, ...rest] = lang.replace(/\.[^@]*|@euro$/gi, '').split(/[-_@]/, 12);
  const script = SCRIPT_NAMES.find(([name]) => name.test(rest.at(-1) ?? ''))?.[1];
  return script ? [language, script, ...rest.slice(0, -1)] : [language, ...rest];
}

/** The longest start of an id that is a well-formed tag: `pt-BR` for `pt_BR`, `sr-Latn` for `sr@latin`. */
export function languageTag(lang: string): string | undefined {
  for (const parts = subtagsOf(lang); parts.length; parts.pop()) {
    try {
      return Intl.getCanonicalLocales(parts.join('-'))[0];
    } catch {
      // Try a shorter one.
    }
  }
  return undefined;
}

/** A language's locale for `Intl`; `en` for an unknown one, where `Intl` would take the machine's. */
export function intlLocale(lang: string): string {
  const tag = languageTag(lang) ?? 'en';
  // Chrome has the plural rules of Welsh and Irish, for one, but not their formats.
  const isKnown = [Intl.NumberFormat, Intl.PluralRules].some(
    (each) => each.supportedLocalesOf(tag).length,
  );
  return isKnown ? tag : 'en';
}

/** The direction of a language's script: `rtl` for `ar` and `az-Arab`, `ltr` for `ku`. */
export function directionOf(lang: string): 'ltr' | 'rtl' {
  const { script } = new Intl.Locale(languageTag(lang) ?? 'en').maximize();
  return RTL_SCRIPTS.test(script ?? '') ? 'rtl' : 'ltr';
}
