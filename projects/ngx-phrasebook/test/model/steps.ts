import fc from 'fast-check';

export const KEYS = ['hi', 'bye', 'same', 'nope', 'tip', 'cart.title'] as const;

const lang = fc.constantFrom('en', 'de', 'fr');
const key = fc.constantFrom(...KEYS);
const text = fc.constantFrom('one', 'two');
const child = fc.constantFrom('cart', 'own', 'extend');
const rootKey = fc.constantFrom('hi', 'bye', 'nope');

/** An edition of the file, or the status of a failure. */
export const outcome = fc.constantFrom('first', 'first', 'first', 'second', 404, 503);

const of = <Type extends string>(...types: Type[]) => fc.constantFrom(...types);

export const step = fc.oneof(
  { weight: 3, arbitrary: fc.record({ type: of('use'), lang }) },
  { weight: 4, arbitrary: fc.record({ type: of('load', 'reload', 'reset', 'fallback'), lang }) },
  fc.record({ type: of('set', 'merge', 'replace'), lang, key: rootKey, text }),
  { weight: 2, arbitrary: fc.record({ type: of('mount'), child }) },
  fc.record({ type: of('unmount'), index: fc.nat(3) }),
  {
    weight: 4,
    arbitrary: fc.record({
      type: of('instant', 'get', 'effect', 'view'),
      key,
      lang: fc.option(lang, { nil: undefined, freq: 2 }),
      index: fc.nat(3),
    }),
  },
  { weight: 7, arbitrary: fc.record({ type: of('answer'), index: fc.nat(5), outcome }) },
);

export type Step = typeof step extends fc.Arbitrary<infer Value> ? Value : never;
export type Outcome = Extract<Step, { type: 'answer' }>['outcome'];
export type Child = Extract<Step, { type: 'mount' }>['child'];

/** What a source's file holds. Only English has `bye`, and `same` reads alike in all languages. */
export function contentOf(source: string, lang: string, edition: string): Record<string, string> {
  const text = `${source} ${lang} ${edition}`;
  if (source === 'root') return { hi: text, same: 'OK', ...(lang === 'en' && { bye: 'Goodbye' }) };
  return source === 'cart' ? { title: text } : { hi: text, tip: text };
}
