export interface Language {
  readonly id: string;
  /** In the language itself, so that its readers can find it from any other. */
  readonly name: string;
}

export const LANGUAGES: readonly Language[] = [
  { id: 'en', name: 'English' },
  { id: 'de', name: 'Deutsch' },
  { id: 'ar', name: 'العربية' },
];

export function findLanguage(id: string | null): Language {
  return LANGUAGES.find((language) => language.id === id) ?? LANGUAGES[0];
}
