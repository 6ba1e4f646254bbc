const ID = /^[a-z]{2,3}(?:[-_](?:[A-Za-z]{2,4}|\d{3}))*(?:@[a-z]+)?$/;
const names: Partial<Record<'language' | 'script', Intl.DisplayNames>> = {};

function isKnown(type: 'language' | 'script', code: string): boolean {
  names[type] ??= new Intl.DisplayNames('en', { type, fallback: 'none' });
  return !!names[type].of(code);
}

/** Apps use odd two-letter ids such as `cz`; three letters must be a language, unlike `app`. */
export function mayBeLanguage(id: string): boolean {
  const [first] = id.split(/[-_@]/);
  return ID.test(id) && (first.length === 2 || isKnown('language', first));
}

/** A region or a script, as apps write them. */
export function isSubtag(word: string): boolean {
  return (
    /^([a-z]{2}|\d{3}|lat|cyr)$/i.test(word) ||
    (/^[a-z]{4}$/i.test(word) && isKnown('script', word[0].toUpperCase() + word.slice(1)))
  );
}

/** Unlike `ui`, `new` and `my-page`, which only may be. */
export function isSurelyLanguage(id: string): boolean {
  const [first, ...rest] = id.split(/[-_]/);
  return /^[a-z]{2}$/.test(first) && isKnown('language', first) && rest.every(isSubtag);
}

export function isEnglish(id: string): boolean {
  return /^en([-_]|$)/.test(id) && isSurelyLanguage(id);
}
