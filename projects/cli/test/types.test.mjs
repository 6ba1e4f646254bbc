import assert from 'node:assert/strict';
import { test } from 'node:test';
import { rejectedLines } from '../../ngx-phrasebook/test/types/compile.mjs';
import { app, until, uses } from './support.mjs';

const FILE = 'src/translation-keys.d.ts';

test('declares the keys and params of the source language, its scopes and a library', () => {
  const en = {
    'it\'s "odd"': 'x',
    typo: null,
    greet: '{{user.name}}',
    files: '{n, plural, other {{{who}}}}',
  };
  const { run, read } = app({}, { en, de: { extra: 'x' }, 'cart/en': { title: 'x' } });
  run('types');
  const library = app({}, { en: { pager: { next: 'x' } } });
  library.run('types', '--library', '--out', 'keys.d.ts');

  const right = [
    `'it\\'s "odd"'`,
    `'cart.title'`,
    `'pager.next'`,
    `'greet', { user: {} }`,
    `'files', { n: 1, who: '' }`,
  ];
  const wrong = [`'extra'`, `'files', { n: 1 }`, `'greet'`, `'typo'`];
  const calls = (list) => list.map((args) => `i18n.instant(${args});`);
  const main = `import { TranslateService } from 'ngx-phrasebook';\ndeclare const i18n: TranslateService;\n${calls([...right, ...wrong]).join('\n')}`;
  assert.deepEqual(
    rejectedLines({
      'app.d.ts': read(FILE),
      'library.d.ts': library.read('keys.d.ts'),
      'main.ts': main,
    }),
    calls(wrong),
  );
});

test('--watch follows the catalogs', async (t) => {
  const { start, write, read } = app({}, { en: { a: 'x' } });
  const output = start(t, 'types', '--watch');
  await until(() => output().includes('Watching'));
  write({ 'public/i18n/en.json': { b: 'x' } });
  await until(() => read(FILE).includes('"b"'));
  assert.doesNotMatch(read(FILE), /"a"/);
});

test('a command that adds or removes keys updates a types file, but writes no first one', () => {
  const { json, read, write } = app(uses('a', 'typo'), { en: { a: '{{n}}', old: 'x' } });
  assert.ok(!json('extract', '--dry-run').files.includes(FILE));
  json('types');
  assert.ok(json('extract', '--prune', '--dry-run').files.includes(FILE));
  assert.match(read(FILE), /"old"/);
  json('extract', '--prune');
  assert.doesNotMatch(read(FILE), /"old"|"typo"/);
  assert.equal(json('types').changed, false);

  write({ [FILE]: '// Mine' });
  assert.ok(!json('extract').files.includes(FILE));
});

test('keeps the line ends of a file that Git checked out with CRLF', () => {
  const { run, read, write } = app({}, { en: { a: 'A' } });
  run('types');
  write({ [FILE]: read(FILE).replaceAll('\n', '\r\n') });
  assert.match(run('types').stdout, /^Kept/);
  write({ 'public/i18n/en.json': { a: 'A', b: 'B' } });
  run('types');
  assert.match(read(FILE), /"b": void;\r\n/);
  assert.doesNotMatch(read(FILE), /(?<!\r)\n/);
});
