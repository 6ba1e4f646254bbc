import { type Message, placeOf } from '../catalogs/catalogs';
import type { Loaded } from '../project/load';
import type { Finding } from './finding';
import { nearMisses } from './near-miss';

export interface Coverage {
  readonly lang: string;
  readonly translated: number;
  readonly total: number;
}

/** What a user of the language sees for the key, from that language or its base. */
function shownMessage({ catalogs, usage }: Loaded, lang: string, key: string): Message | undefined {
  return [lang, ...catalogs.basesOf(lang)]
    .map((each) => catalogs.messages(each).get(key))
    .find(
      (each) =>
        each &&
        each.entry.kind !== 'null' &&
        !(each.entry.text === '' && usage.features.has('emptyIsMissing')),
    );
}

/** Whether a user of the language sees a text for the key. `""` will do only for an empty source. */
export function isTranslated(loaded: Loaded, lang: string, key: string): boolean {
  const { catalogs } = loaded;
  const shown = shownMessage(loaded, lang, key);
  return !!shown && (shown.entry.text !== '' || catalogs.text(catalogs.sourceLang, key) === '');
}

/** Material's labels are left out: a language without its own gets the one that is shipped. */
function ownKeys({ catalogs, usage }: Loaded): Message[] {
  return [...catalogs.messages(catalogs.sourceLang).values()].filter(
    ({ key, isForeign, entry }) =>
      !isForeign && !usage.isLabel(key) && entry.kind !== 'other' && entry.text !== '',
  );
}

export function coverage(loaded: Loaded): Coverage[] {
  const keys = ownKeys(loaded);
  return loaded.catalogs.langs.map((lang) => ({
    lang,
    total: keys.length,
    translated: keys.filter(({ key }) => isTranslated(loaded, lang, key)).length,
  }));
}

/** Compares the keys of each catalog with the source's. */
export function* checkCoverage(loaded: Loaded): Generator<Finding> {
  const { catalogs, usage } = loaded;
  const source = catalogs.messages(catalogs.sourceLang);
  const keys = ownKeys(loaded);
  for (const lang of catalogs.langs) {
    const messages = catalogs.messages(lang);
    const lacking = keys.filter(({ key }) => !isTranslated(loaded, lang, key));
    for (const each of lacking) {
      const { key } = each;
      const own = messages.get(key);
      const shown = shownMessage(loaded, lang, key);
      // An empty text that a region takes over is its base's finding.
      if (shown && shown !== own) continue;
      yield {
        rule: shown ? 'empty' : 'untranslated',
        key,
        lang,
        place: placeOf(own ?? each),
        message: `"${key}" ${shown ? 'is empty' : 'has no text'} in "${lang}".`,
      };
    }
    const suggest = nearMisses(lacking.map(({ key }) => key));
    for (const each of messages.values()) {
      const { key } = each;
      if (source.has(key) || each.isForeign || usage.keys.has(key) || usage.isLabel(key)) continue;
      yield {
        rule: 'unused',
        key,
        lang,
        place: placeOf(each),
        message: `"${key}" is not in the "${catalogs.sourceLang}" catalog.`,
        suggestion: suggest(key),
      };
    }
  }

  for (const { lang, file, keyPrefix } of catalogs.files.filter(
    (each) => !catalogs.isForeign(each),
  )) {
    for (const { entry, by } of file.hidden) {
      const key = keyPrefix + entry.key;
      yield {
        rule: 'duplicate',
        key,
        lang,
        place: file.placeOf(entry),
        message: `"${key}" is also on line ${file.placeOf(by).line}, which hides this one.`,
      };
    }
  }
}
