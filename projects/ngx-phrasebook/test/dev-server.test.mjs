// The module for `proxyConfig` by itself. projects/deploy/live.e2e.mjs has it in a real `ng serve`.
import assert from 'node:assert/strict';
import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { liveTexts } from '../../../dist/ngx-phrasebook/dev-server/index.cjs';
import { run } from '../../../scripts/lib/commands.mjs';
import { writeFiles } from '../../../scripts/lib/scratch-app.mjs';
import { ROOT, scratchFolder } from '../../../scripts/lib/workspace.mjs';
import { until } from '../../../scripts/package/live-page.mjs';

const TYPES = 'src/translation-keys.d.ts';

function appWith(files) {
  const cwd = scratchFolder('dev-server');
  writeFiles(cwd, { 'src/i18n/en.json': { a: 'A' }, ...files });
  const module = pathToFileURL(join(cwd, 'proxy.live.mjs')).href;
  const start = (options) => liveTexts(module, { catalogs: 'src/i18n', types: TYPES, ...options });
  return { cwd, start, types: () => readFileSync(join(cwd, TYPES), 'utf8') };
}

test("puts its entries before the app's, in either form", () => {
  const { start } = appWith({ 'list.json': '[{ "context": ["/api"], }, /* last */ ]' });
  const all = { target: 'http://localhost' };
  assert.deepEqual(Object.entries(start({ proxy: { '/': all } })).slice(2), [['/', all]]);
  for (const proxy of ['list.json', [{ context: ['/api'] }]]) {
    const [events, , own] = start({ proxy });
    assert.deepEqual([events.context, own], [['/@phrasebook/events'], { context: ['/api'] }]);
  }
});

test('refuses a folder that is not there', () => {
  assert.throws(() => appWith({}).start({ catalogs: 'gone' }), /must name the catalogs' folder/);
});

for (const [text, place] of [
  ['', '1:1: Unexpected end'],
  ['{\n"a": "A",\n}', '3:1: Unexpected "}"'],
  ['{\n"a": "A"\n"b": "B"}', '3:1: Unexpected "\\""'],
  ['{\n"a": "A\n}', '2:8: Unexpected "\\n"'],
  ['{\n"a": "\\u00e4\\"", "b": true, "c": -1.5e3,\n"d": tx}', '3:7: Unexpected "x"'],
  ['[]', '1:1: A catalog must be an object'],
]) {
  test(`names the place in ${JSON.stringify(text)}`, (t) => {
    const error = t.mock.method(console, 'error', () => undefined);
    appWith({ 'src/i18n/de.json': text }).start();
    const [message] = error.mock.calls[0].arguments;
    assert.ok(message.includes(`de.json:${place}`), message);
  });
}

test('keeps the types as the command would write them', async () => {
  const { cwd, start, types } = appWith({
    'src/i18n/en.json': { brand: 'Acme', gone: 'Gone', hi: 'Hi', ok: 'Fine' },
    'src/i18n/en.vendor.json': { ok: 'OK, {{name}}' },
    'src/i18n/cart/en.json': { title: 'Cart' },
    'src/app.ts': `import { defineTranslations, provideChildTranslateService, withKeyReferences } from 'ngx-phrasebook';
      export const texts = defineTranslations('own', { title: 'Only in the code' });
      export const providers = [withKeyReferences(), provideChildTranslateService({ scope: { name: 'cart', alias: 'bag' } })];`,
  });
  const args = ['types', '--src', 'src', '--dir', 'src/i18n', '--out', TYPES];
  const command = () =>
    run(process.execPath, [join(ROOT, 'dist/ngx-phrasebook-cli/main.js'), ...args], {
      cwd,
      quiet: true,
    });
  command();
  start();
  writeFiles(cwd, {
    'src/i18n/en.json': { brand: 'Acme', hi: 'Hi {{name}}, from {{brand}}', todo: null },
    'src/i18n/cart/en.json': { title: 'Cart', size: '{n, plural, other {# things}}' },
  });
  await until(() => types().includes('bag.size') && !types().includes('gone'), types);
  const followed = types();
  rmSync(join(cwd, TYPES));
  command();
  assert.equal(followed, types());
  assert.match(followed, /"own.title"/);
});

test('leaves types alone that were written by hand', () => {
  const own = "declare module 'ngx-phrasebook' {\n  interface TranslationKeys {\n  }\n}\n";
  const { start, types } = appWith({ [TYPES]: own });
  start();
  assert.equal(types(), own);
});
