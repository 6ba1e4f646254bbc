import { shownPath } from '@phrasebook/tooling';
import { placeOf } from '../catalogs/catalogs';
import type { Loaded } from '../project/load';
import { providedLabels } from '../usage/material-labels';
import { KeyIndex, reachOf } from '../usage/reach';
import type { Finding } from './finding';
import { nearMisses } from './near-miss';

/** Compares the code with the source catalog. */
export function* checkUsage(loaded: Loaded, keep?: readonly string[]): Generator<Finding> {
  const { catalogs, usage } = loaded;
  const { sourceLang: lang } = catalogs;
  const source = catalogs.messages(lang);
  const labels = providedLabels(usage);
  const suggest = nearMisses([...source.keys(), ...labels.keys()]);
  yield* usage.problems;

  for (const [key, places] of usage.keys) {
    const definition = usage.definitions.get(key);
    const text = catalogs.text(lang, key);
    const isKnown = source.has(key) || labels.has(key) || catalogs.isGroup(lang, key);
    if (!isKnown && !usage.isExternal(key)) {
      const message = `"${key}" is not in the "${lang}" catalog.${definition ? ' Run "phrasebook extract".' : ''}`;
      const suggestion = definition ? undefined : suggest(key);
      for (const place of places) yield { rule: 'missing', key, place, message, suggestion };
    } else if (definition && text !== undefined && text !== definition.text) {
      const message = `"${key}" has another text in the "${lang}" catalog, which overrides this one. Run "phrasebook extract".`;
      yield { rule: 'outdated', key, place: definition.place, message };
    }
  }

  const declared = new KeyIndex([...source.keys(), ...labels.keys(), ...usage.keys.keys()]);
  for (const { pattern, place } of usage.built) {
    if (usage.isExternal(pattern[0]) || declared.matching(pattern).length) continue;
    const key = pattern.join('*');
    yield {
      rule: 'built-key',
      key,
      place,
      message: `No key is declared that "${key}" could be. Add them to the catalog, or mark them with _().`,
    };
  }

  const { reached, probablyUnused } = reachOf(loaded, keep);
  for (const each of source.values()) {
    const { key, isForeign } = each;
    if (isForeign) continue;
    const word = probablyUnused.get(key);
    if (!reached.has(key))
      yield { rule: 'unused', key, lang, place: placeOf(each), message: `No code uses "${key}".` };
    else if (word) {
      const message = `Only the word ${JSON.stringify(word.text)} in ${shownPath(word.file)} keeps "${key}".`;
      yield { rule: 'probably-unused', key, lang, place: placeOf(each), message };
    }
  }
}
