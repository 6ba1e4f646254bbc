export interface Language {
  readonly id: string;
  /** In the language itself, so that its readers can find it from any other. */
  readonly name: string;
  readonly dir: 'ltr' | 'rtl';
}

export const LANGUAGES: readonly Language[] = [
  { id: 'en', name: 'English', dir: 'ltr' },
  { id: 'de', name: 'Deutsch', dir: 'ltr' },
  { id: 'ar', name: 'العربية', dir: 'rtl' },
];

export function findLanguage(id: string | null): Language {
  return LANGUAGES.find((language) => language.id === id) ?? LANGUAGES[0];
}
