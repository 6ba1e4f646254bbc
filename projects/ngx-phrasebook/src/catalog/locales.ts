const RTL_SCRIPTS = /^(Adlm|Arab|Aran|Hebr|Mand|Mend|Nkoo|Rohg|Samr|Syrc|Thaa|Yezi)$/;

/** How gettext, and apps after it, name a script at the end of an id. */
const SCRIPT_NAMES = [
  [/^(lat|latin|iqtelif)$/i, 'Latn'],
  [/^(cyr|cyrillic)$/i, 'Cyrl'],
  [/^devanagari$/i, 'Deva'],
] as const;

const SHORT_SCRIPT = /[-_](lat|cyr)$/i;

/** The subtags that an id means. A POSIX locale's charset and `@euro` say nothing of the language. */
function subtagsOf(lang: string): string[] {
  const [language, ...rest] = lang.replace(/\.[^@]*|@euro$/gi, '').split(/[-_@]/, 12);
  const script = SCRIPT_NAMES.find(([name]) => name.test(rest.at(-1) ?? ''))?.[1];
  return script ? [language, script, ...rest.slice(0, -1)] : [language, ...rest];
}

function longestTag(subtags: readonly string[]): string | undefined {
  for (const parts = [...subtags]; parts.length; parts.pop()) {
    try {
      return Intl.getCanonicalLocales(parts.join('-'))[0];
    } catch {
      // Try a shorter one.
    }
  }
  return undefined;
}

function scriptOf(tag = 'en'): string | undefined {
  return new Intl.Locale(tag).maximize().script;
}

/** The longest start of an id that is a well-formed tag: `pt-BR` for `pt_BR`, `sr-Latn` for `sr@latin`. */
export function languageTag(lang: string): string | undefined {
  const tag = longestTag(subtagsOf(lang));
  if (!SHORT_SCRIPT.test(lang)) return tag;
  // `sr-cyr` is plain `sr`, as Serbian is written in Cyrillic unless a tag says otherwise.
  const plain = longestTag(subtagsOf(lang.replace(SHORT_SCRIPT, '')));
  return scriptOf(plain) === scriptOf(tag) ? plain : tag;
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
  return RTL_SCRIPTS.test(scriptOf(languageTag(lang)) ?? '') ? 'rtl' : 'ltr';
}
