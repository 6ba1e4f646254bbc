import assert from 'node:assert/strict';
import { test } from 'node:test';
import { folder } from '../../../cli/test/support.mjs';
import { newApp, runSchematic } from './support.mjs';

const FILE = 'src/translation-keys.d.ts';
const add = (tree, options) => runSchematic('ng-add', { langs: 'de,en', ...options }, tree);

function assertSameAsCommand(files) {
  const { json, read } = folder(files);
  json('types');
  assert.equal(files[FILE], read(FILE));
}

test('without an answer, ng add declares no keys', async () => {
  assert.ok(!(FILE in (await add(await newApp())).files));
});

test('--typed-keys declares the catalogs that are there, as the command does', async () => {
  const tree = await newApp();
  const de = { n: '{n, plural, other {{{a.b}}}}', gap: null, list: ['x'], group: { size: 1 } };
  tree.create('public/i18n/de.json', JSON.stringify(de));
  tree.create('public/i18n/cart/de.json', '{ "title": "{{who}}" }');
  const { files } = await add(tree, { typedKeys: true, loader: 'http' });
  assert.match(files[FILE], /"cart.title": { "who": unknown }/);
  assertSameAsCommand(files);
});

test("Material's labels join the keys, as with the command", async () => {
  const tree = await newApp();
  const manifest = tree.readJson('package.json');
  manifest.dependencies['@angular/material'] = '^21.0.0';
  tree.overwrite('package.json', JSON.stringify(manifest));
  const { files } = await add(tree, { typedKeys: true });
  assert.match(files[FILE], /"hello"[^]*paginator/i);
  assertSameAsCommand(files);
});
