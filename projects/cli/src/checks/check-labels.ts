import { readSyntax } from '@phrasebook/tooling';
import { placeOf } from '../catalogs/catalogs';
import type { Loaded } from '../project/load';
import { MATERIAL_LABELS, labelParams } from '../usage/material-labels';
import { KeyIndex } from '../usage/reach';
import type { Finding } from './finding';
import { nearMisses } from './near-miss';

const groupOf = (key: string): string => key.slice(0, key.lastIndexOf('.'));

/** Finds the keys that are meant as Material's labels and are none, and params that no label is given. */
export function* checkLabels(
  { catalogs, usage }: Loaded,
  keep: readonly string[] = [],
): Generator<Finding> {
  const labels = [...MATERIAL_LABELS.keys()];
  const groups = new Set(labels.map(groupOf));
  const suggest = nearMisses(labels);
  const patterns = [
    ...usage.built.map(({ pattern }) => pattern),
    ...usage.mentioned,
    ...keep.map((glob) => glob.split('*')),
  ];
  const isAppsOwn = (key: string): boolean =>
    [key, groupOf(key), 'material'].some((each) => usage.keys.has(each)) ||
    patterns.some((pattern) => new KeyIndex([key]).matching(pattern).length);

  for (const lang of catalogs.langs) {
    for (const each of catalogs.messages(lang).values()) {
      const { key, entry, isForeign } = each;
      if (isForeign || !/^mat/i.test(key)) continue;
      if (usage.isLabel(key)) {
        const given = labelParams(key);
        for (const name of readSyntax(entry.text ?? '', catalogs.icu).params) {
          const isReference =
            usage.features.has('withKeyReferences') && !!catalogs.text(lang, name);
          if (given.has(name) || isReference) continue;
          yield {
            rule: 'placeholders',
            key,
            lang,
            place: placeOf(each),
            message: `"${key}" is given no "${name}", ${given.size ? `only: ${[...given].join(', ')}` : 'nor any other param'}.`,
            suggestion: nearMisses(given)(name),
          };
        }
      } else if (usage.features.has('material') && key.split('.').length === 3) {
        const suggestion = labels.find((label) => label === `${key}Label`) ?? suggest(key);
        if (!(suggestion ?? groups.has(groupOf(key))) || isAppsOwn(key)) continue;
        const message = `"${key}" is none of Material's labels, so it is never shown.`;
        yield { rule: 'unused', key, lang, place: placeOf(each), message, suggestion };
      }
    }
  }
}
