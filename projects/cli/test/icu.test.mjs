import assert from 'node:assert/strict';
import { test } from 'node:test';
import { app, uses } from './support.mjs';

const CONFIG = { 'phrasebook.config.json': { icu: { allMessages: true } } };
const CODE = {
  'src/main.ts': `import { withIcu } from 'ngx-phrasebook/icu';
export const feature = withIcu({ allMessages: true });`,
};
const CATALOGS = {
  en: { a: "It''s {who}, not '{name}'", b: 'Open' },
  de: { a: 'Es ist {wer}', b: 'Auf {' },
};

for (const [where, files] of Object.entries({ config: CONFIG, code: CODE })) {
  test(`check and types read every message as ICU when the ${where} says so`, () => {
    const { run, read } = app({ ...uses('a', 'b'), ...files }, CATALOGS);
    const { stdout, status } = run('check');
    assert.equal(status, 1);
    assert.match(stdout, /lacks the placeholder "who"/);
    assert.match(stdout, /"b" is malformed ICU/);
    run('types');
    assert.match(read('src/translation-keys.d.ts'), /"a": { "who": unknown };/);
  });
}

test('check takes the same texts as plain by default', () => {
  assert.equal(app(uses('a', 'b'), CATALOGS).run('check').status, 0);
});

test("import takes Angular's choices, and keeps its apostrophes from quoting", () => {
  const translations = {
    select: '{VAR_SELECT, select, in-progress {Busy} on hold {Held}}',
    plural: '{VAR_PLURAL, plural, =0 {None} 1 {One}}',
    quoted: "It's '{$PH}'",
  };
  const files = { ...CONFIG, 'messages.json': { locale: 'en', translations } };
  const { json, catalog } = app(files);
  assert.deepEqual(json('import', 'messages.json', '--as-source').problems, []);
  assert.deepEqual(catalog('en'), {
    select: translations.select,
    plural: '{VAR_PLURAL, plural, =0 {None} 1 {One} other {}}',
    quoted: "It's ''{{PH}}'",
  });
});
