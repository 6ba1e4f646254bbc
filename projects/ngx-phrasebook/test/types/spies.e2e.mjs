import assert from 'node:assert/strict';
import { test } from 'node:test';
import { errors } from './compile.mjs';

const FAKES = [
  ['(key: string)', 'key.toUpperCase()'],
  ['(key: string | string[])', 'key'],
  ['(keys: string[])', '({ [keys[0]]: 1 })'],
  ['(key: string, params?: Record<string, unknown>)', 'key + params?.["n"]'],
  ['(key: string, params: { n: number })', 'key + params.n'],
  ['()', '({ title: "A group" })'],
];
const RESULTS = { instant: '', get: 'of', stream: 'of', getAsync: 'Promise.resolve' };

const spies = Object.entries(RESULTS).flatMap(([name, wrap]) => [
  ...FAKES.map(([params, result]) => `${params} => ${wrap}(${result})`).flatMap((fake) => [
    `spyOn(s, '${name}').and.callFake(${fake});`,
    `double.${name}.and.callFake(${fake});`,
    `vi.spyOn(s, '${name}').mockImplementation(${fake});`,
    `vi.mocked(s.${name}).mockImplementation(${fake});`,
    `jestSpyOn(s, '${name}').mockImplementation(${fake});`,
    `s.${name} = vi.fn(${fake});`,
    `({ ${name}: ${fake} }) satisfies Partial<TranslateService>;`,
  ]),
  `spyOn(s, '${name}').withArgs('hi', { n: 1 }).and.returnValue(${wrap}('Hi'));`,
  `expect(double.${name}).toHaveBeenCalledWith('hi', { n: 1 });`,
  `vi.spyOn(s, '${name}').mockImplementation((key) => ${wrap}(key)).mockReturnValue(${wrap}('Hi'));`,
  `(class extends TranslateService { override ${name}(key: string | string[]) { return ${wrap}(key); } });`,
]);

const WRONG = [
  `spyOn(s, 'get').and.callFake((key: string) => key);`,
  `const count: number = s.instant('hi');`,
  `const other: number = s.instant(['hi']).hi;`,
  `const untyped: number = s.instant(JSON.parse('"hi"'));`,
  `s.instant(1);`,
  `s.instant(['hi'], 'de');`,
];

const main = `/// <reference types="jasmine" />
import { TranslateService } from 'ngx-phrasebook';
import { of } from 'rxjs';
import { vi } from 'vitest';

// Jest takes a method's arguments and result apart like this.
declare function jestSpyOn<T, M extends keyof T>(object: T, method: M):
  T[M] extends (...args: infer A) => infer R ? { mockImplementation(fake: (...args: A) => R): void } : never;
declare const s: TranslateService;
const double = jasmine.createSpyObj<TranslateService>(['instant', 'get', 'stream', 'getAsync']);
${[...spies, ...WRONG].join('\n')}`;

const KEYS = `import 'ngx-phrasebook';
declare module 'ngx-phrasebook' { interface TranslationKeys { hi: void; n: { n: unknown } } }`;

for (const [kind, files] of Object.entries({ without: {}, with: { 'keys.ts': KEYS } })) {
  test(`typed spies and doubles compile ${kind} declared keys, and calls stay checked`, () => {
    const found = new Map(errors({ ...files, 'main.ts': main }));
    for (const line of WRONG) assert.ok(found.delete(line), line);
    assert.deepEqual([...found], []);
  });
}
