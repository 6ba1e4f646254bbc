/** The browser's first language, such as `de-CH`. Node has a `navigator` too, but no `window`. */
export function browserCultureLang(): string | undefined {
  return typeof window === 'undefined'
    ? undefined
    : (window.navigator?.languages?.[0] ?? window.navigator?.language);
}
