import assert from 'node:assert/strict';
import { test } from 'node:test';
import { filesOf, newApp, runSchematic, treeOf } from './support.mjs';

const STEPS = [
  ['ng-add', { langs: 'en,de', live: false }],
  ['live', {}],
  ['site', { origin: 'https://shop.example' }],
  ['optimize', {}],
];

function savedOnWindows(files) {
  const entries = Object.entries(files).map(([path, text]) => {
    const bom = /\.(ts|html)$/.test(path) ? '\uFEFF' : '';
    return [path, bom + text.replaceAll('\n', '\r\n')];
  });
  return Object.fromEntries(entries);
}

for (const standalone of [true, false]) {
  test(`an edited file keeps its line ends and its BOM (standalone: ${standalone})`, async () => {
    let files = filesOf(await newApp({ ssr: true, standalone }));
    for (const [name, options] of STEPS) {
      const plain = (await runSchematic(name, options, treeOf(files))).files;
      const windows = (await runSchematic(name, options, treeOf(savedOnWindows(files)))).files;
      const expected = savedOnWindows(plain);
      for (const path of Object.keys(files))
        assert.equal(windows[path], expected[path], `${name}: ${path}`);
      files = plain;
    }
  });
}
