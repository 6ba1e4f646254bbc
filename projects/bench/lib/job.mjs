import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import JSON5 from 'json5';
import { readMessages } from '../../../scripts/catalogs/expected.mjs';
import { findSets } from '../../../scripts/catalogs/find-sets.mjs';
import { Failure } from '../../../scripts/lib/commands.mjs';

const ROWS = 5000;
const PARAM = /{{ ?(\w+) ?}}/g;

/** The same shape as `readCatalogs` gives. */
export function generatedCatalogs() {
  const build = (word) => {
    const text = (id, n) => `${word} ${id}.${n}${n % 5 ? '' : ': {{name}}'}`;
    const groups = Array.from({ length: 200 }, (_, id) => [
      `group${id}`,
      Object.fromEntries(Array.from({ length: 50 }, (_, n) => [`key${n}`, text(id, n)])),
    ]);
    const messages = new Map(
      groups.flatMap(([name, group]) =>
        Object.entries(group).map(([key, each]) => [`${name}.${key}`, each]),
      ),
    );
    return { catalog: Object.fromEntries(groups), messages };
  };
  return {
    en: build('A short text'),
    de: build('Ein kurzer Text'),
    third: { lang: 'fr', ...build('Un texte court') },
  };
}

/** English, German or else the first other language, and as `third` the next one, if any. */
export function readCatalogs(folder) {
  const { prefix, suffix, langs = [] } = findSets(folder)[0] ?? {};
  const en = langs.find((lang) => lang.startsWith('en'));
  const de = langs.find((lang) => lang.startsWith('de')) ?? langs.find((lang) => lang !== en);
  if (!en || !de) throw new Failure(`${folder} needs catalogs for English and one more language.`);
  const load = (lang) => {
    const path = join(folder, prefix + lang + suffix);
    return { catalog: JSON5.parse(readFileSync(path, 'utf8')), messages: readMessages(path) };
  };
  const base = (lang) => lang.split(/[-_]/)[0];
  const third = langs.find((lang) => ![en, de].map(base).includes(base(lang)));
  return { en: load(en), de: load(de), third: third && { lang: base(third), ...load(third) } };
}

/** 5,000 bindings, a fifth with params, of messages that every contender can show. */
export function createJob(folder) {
  const { en, de } = folder ? readCatalogs(folder) : generatedCatalogs();
  const langs = { en, de };
  const both = (key) => [langs.en, langs.de].map(({ messages }) => messages.get(key));
  const namesOf = (key) => [...both(key).join().matchAll(PARAM)].map(([, name]) => name);
  const usable = [...langs.en.messages.keys()].filter((key) =>
    both(key).every((text) => text && !/[{}]/.test(text.replace(PARAM, ''))),
  );
  const pools = [
    usable.filter((key) => !namesOf(key).length),
    usable.filter((key) => namesOf(key).length),
  ];
  if (!pools.every((pool) => pool.length))
    throw new Failure('The catalogs need messages with and without params.');

  const rows = Array.from({ length: ROWS }, (_, index) => {
    if (index % 5) return { key: pools[0][index % pools[0].length] };
    const key = pools[1][(index / 5) % pools[1].length];
    return {
      key,
      params: Object.fromEntries(namesOf(key).map((name) => [name, `value ${index}`])),
    };
  });
  const each = (make) =>
    Object.fromEntries(Object.entries(langs).map(([lang, loaded]) => [lang, make(loaded)]));
  return {
    rows,
    catalogs: each(({ catalog }) => catalog),
    texts: each(({ messages }) =>
      rows.map(({ key, params }) => messages.get(key).replace(PARAM, (_, name) => params[name])),
    ),
  };
}
