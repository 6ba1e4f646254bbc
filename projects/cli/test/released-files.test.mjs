// fixtures/released holds what version 0.1.0 wrote, and the config that it read. Never regenerate it.
import assert from 'node:assert/strict';
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { folder } from './support.mjs';

function released() {
  const project = folder({});
  cpSync(join(import.meta.dirname, 'fixtures/released'), project.cwd, { recursive: true });
  return project;
}

test('reads the config, lock and notes of 0.1.0, and leaves the lock as it is', () => {
  const { json, read } = released();
  const lock = read('phrasebook.lock');
  const stale = json('check').findings.filter(({ rule }) => rule === 'stale');
  assert.deepEqual(
    stale.map(({ key, level }) => [key, level]),
    [['shop.leave', 'warning']],
  );
  json('export', '--lang', 'pt_BR', '--out', 'now.po');
  assert.equal(read('now.po'), read('exports/pt.po'));
  assert.match(read('now.po'), /Above the list\n#\. Meaning: basket/);
  assert.deepEqual(json('import', 'now.po').files, []);
  assert.equal(read('phrasebook.lock'), lock);
});

for (const file of ['v1.xlf', 'v2.xlf', 'pt.po', 'pt.csv', 'pt.xtb']) {
  test(`imports ${file} of 0.1.0 whole`, () => {
    const { json, read, write } = released();
    const catalog = () => JSON.parse(read('i18n/pt_BR.json')).shop;
    const { leave, ...current } = catalog();
    write({ 'i18n/pt_BR.json': { shop: { leave } } });
    assert.deepEqual(json('import', `exports/${file}`).problems, []);
    assert.deepEqual(catalog(), { leave, ...current });
  });
}

test('finds every message in the XMB file of 0.1.0', () => {
  const { json } = released();
  const { changed, unchanged, skipped } = json(
    'import',
    'exports/pt.xmb',
    '--as-source',
    '--dry-run',
  );
  assert.deepEqual([changed.length + unchanged, skipped], [11, []]);
});
