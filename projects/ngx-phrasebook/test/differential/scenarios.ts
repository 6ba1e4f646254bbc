import fc from 'fast-check';
import type { Keys } from './libraries';

export type Read = 'instant' | 'get' | 'stream' | 'getStreamOnTranslationChange';

export type Step =
  | { call: 'use' | 'setDefaultLang' | 'reloadLang' | 'resetLang'; lang: string }
  | { call: 'addLangs'; langs: string[] }
  | { call: 'set'; key: string; value: string | object; lang?: string }
  | { call: 'setTranslation'; lang: string; catalog: object; merge: boolean }
  | { call: Read; key: Keys; params?: object }
  /** The loader answers; `pick` chooses among the languages in flight. */
  | { call: 'arrive' | 'fail'; pick: number };

export interface Setup {
  files: Record<string, object>;
  /** The languages whose files wait for an `arrive` or `fail` step. */
  slow: readonly string[];
  handler?: 'text' | 'nothing' | 'observable';
  compiler?: 'text' | 'function';
  config: { lang?: string; fallbackLang?: string; useDefaultLang?: boolean };
}

export interface Scenario {
  setup: Setup;
  steps: Step[];
}

export const LANGS = ['en', 'de', 'fr', 'pt_BR'];
const MESSAGE_KEYS = ['hi', 'Sign in', 'flat.key', 'form.title', 'form.hint', 'form.field.name'];
export const ALL_KEYS = [...MESSAGE_KEYS, 'form', 'form.field', 'list', 'list.1', 'nth', 'no.such'];

const plain = { noNullPrototype: true };
const some = <T>(fields: { [K in keyof T]: fc.Arbitrary<T[K]> }) =>
  fc.record(fields, { ...plain, requiredKeys: [] });
const maybe = <T>(value: fc.Arbitrary<T>, freq = 3) => fc.option(value, { nil: undefined, freq });

const lang = fc.constantFrom(...LANGS);
const pieces = ['A', 'b ', 'ü', '<b>', '{', '{{a}}', '{{ b }}', '{{user.name}}', '{{absent}}'];
const text = fc.array(fc.constantFrom(...pieces), { maxLength: 3 }).map((all) => all.join(''));
const field = fc.record({ name: text }, plain);
const form = fc.record({ title: text, hint: text, field }, { ...plain, requiredKeys: ['title'] });
const catalog = some({
  hi: text,
  'Sign in': text,
  'flat.key': text,
  form,
  list: fc.tuple(text, text),
});

const param = fc.constantFrom('x', '', 0, 1.5, false, '$1 $&', '{{b}}');
const params = some({ a: param, b: param, user: fc.record({ name: param }, plain) });
const key = fc.constantFrom(...ALL_KEYS);
const keys = fc.oneof(key, key, fc.uniqueArray(key, { minLength: 1, maxLength: 3 }));

const step = (weight: number, calls: Step['call'][], fields: object) => ({
  weight,
  arbitrary: fc.record({ call: fc.constantFrom(...calls), ...fields }, plain) as fc.Arbitrary<Step>,
});

const steps = fc.oneof(
  step(6, ['use'], { lang }),
  step(2, ['setDefaultLang'], { lang }),
  step(3, ['reloadLang', 'resetLang'], { lang }),
  step(1, ['addLangs'], { langs: fc.array(fc.constantFrom(...LANGS, 'it'), { maxLength: 3 }) }),
  step(2, ['set'], { key: fc.constantFrom(...MESSAGE_KEYS), value: text, lang: maybe(lang, 2) }),
  step(1, ['set'], { key: fc.constant('form.field'), value: field, lang: maybe(lang, 2) }),
  step(4, ['setTranslation'], { lang, catalog, merge: fc.boolean() }),
  step(8, ['instant', 'get', 'stream', 'getStreamOnTranslationChange'], {
    key: keys,
    params: maybe(params),
  }),
  step(7, ['arrive'], { pick: fc.nat(3) }),
  step(1, ['fail'], { pick: fc.nat(3) }),
);

/** Any calls in any order. `avoided-steps.ts` decides which of them are left out. */
export function scenarios(slow: boolean): fc.Arbitrary<Scenario> {
  const setup = fc.record(
    {
      files: fc.record(Object.fromEntries(LANGS.map((id) => [id, catalog])), plain),
      slow: slow
        ? fc.oneof(fc.constant(LANGS), fc.subarray(LANGS, { minLength: 1 }))
        : fc.constant([]),
      handler: maybe(fc.constantFrom('text', 'nothing', 'observable')),
      compiler: maybe(fc.constantFrom('text', 'function'), 2),
      config: some({ lang, fallbackLang: lang, useDefaultLang: fc.boolean() }),
    },
    plain,
  );
  return fc.record({ setup, steps: fc.array(steps, { maxLength: 40, size: 'max' }) }, plain);
}
