import '@angular/compiler';
import assert from 'node:assert/strict';
import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { test } from 'node:test';
import fc from 'fast-check';
import * as v16 from 'ngx-translate-16';
import * as v17 from 'ngx-translate-17';
import * as phrasebook from '../../../dist/ngx-phrasebook/fesm2022/ngx-phrasebook.mjs';
import { ROOT, scratchFolder } from '../../../scripts/lib/workspace.mjs';

// A copy outside its own package, where the name 'ngx-phrasebook' leads to the checkout's build.
const copy = join(scratchFolder('compat'), 'compat.mjs');
copyFileSync(join(ROOT, 'dist/ngx-phrasebook-compat/fesm2022/ngx-phrasebook-compat.mjs'), copy);
const members = () =>
  Object.values(phrasebook)
    .filter((value) => value.prototype)
    .map((type) => [Reflect.ownKeys(type), Object.getOwnPropertyDescriptors(type.prototype)]);
const membersBefore = members();
const compat = await import(pathToFileURL(copy));

test("leaves the library's classes as they are", () => {
  assert.deepEqual(members(), membersBefore);
});

test('exports every value of versions 16 and 17, and the very same service and tokens', () => {
  assert.deepEqual(
    Object.keys({ ...v16, ...v17 }).filter((name) => !(name in compat)),
    [],
  );
  for (const name of [
    'TranslateService',
    'TranslateLoader',
    'TranslateCompiler',
    'TranslateParser',
    'MissingTranslationHandler',
  ]) {
    assert.equal(compat[name], phrasebook[name], name);
  }
});

test('keeps the old names out of the main entry point', () => {
  assert.deepEqual(
    Object.keys(phrasebook).filter((name) =>
      /Fake|NoOp|^USE_|Store|^(is[A-Z]|mergeDeep|getValue)/.test(name),
    ),
    [],
  );
});

const name = fc.constantFrom('a', 'b', 'a.b');
const { value } = fc.letrec((tie) => ({
  group: fc.dictionary(name, tie('value'), { noNullPrototype: true }),
  value: fc.oneof({ maxDepth: 3 }, fc.constantFrom('x', 'y', '', 1, null, ['x']), tie('group')),
}));
const key = fc.array(name, { minLength: 1, maxLength: 3 }).map((names) => names.join('.'));
const { texts } = fc.letrec((tie) => ({
  texts: fc.dictionary(name, fc.oneof({ maxDepth: 3 }, fc.constantFrom('x', 'y'), tie('texts')), {
    noNullPrototype: true,
  }),
}));

const CALLS = {
  equals: [value, value],
  mergeDeep: [texts, texts],
  insertValue: [texts, key, fc.constant('z')],
  ...Object.fromEntries(
    [
      'isDefined',
      'isDefinedAndNotNull',
      'isDict',
      'isObject',
      'isArray',
      'isString',
      'isFunction',
    ].map((each) => [each, [value]]),
  ),
};
for (const [helper, args] of Object.entries(CALLS)) {
  test(`${helper} does what it does in version 17`, () => {
    const call = (library, given) => {
      const copy = structuredClone(given);
      return [library[helper](...copy), copy];
    };
    fc.assert(
      fc.property(fc.tuple(...args), (given) =>
        assert.deepEqual(call(compat, given), call(v17, given)),
      ),
      { seed: 7, numRuns: 500, includeErrorInReport: true },
    );
  });
}

// Version 17 cannot be the measure here: it misses some keys with dots, and creates no groups.
test('getValue finds what version 17 finds, and what setValue has written', () => {
  const property = fc.property(texts, key, (catalog, path) => {
    const found = v17.getValue(catalog, path);
    if (found !== undefined) assert.equal(compat.getValue(catalog, path), found);
    const copy = structuredClone(catalog);
    compat.setValue(copy, path, 'new');
    assert.equal(compat.getValue(copy, path), 'new');
  });
  fc.assert(property, { seed: 7, numRuns: 500 });
});
