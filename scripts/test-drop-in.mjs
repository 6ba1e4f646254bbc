// Builds one app, with real plug-ins from npm, on @ngx-translate/core and then on the compat package.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { openPage } from './lib/browser.mjs';
import { main } from './lib/commands.mjs';
import { packAll } from './lib/packages.mjs';
import { writeFiles } from './lib/scratch-app.mjs';
import { readJson, scratchFolder } from './lib/workspace.mjs';
import { buildApp, createApp, installInto, uninstallFrom } from './package/new-app.mjs';

const PLUGINS = [
  '@larscom/ngx-translate-module-loader@5.1.0',
  '@messageformat/core@3.4.0',
  'ngx-translate-messageformat-compiler@7.3.0',
  'ngx-translate-multi-http-loader@20.0.0',
  'zone.js@0.16.3',
];
const VERSIONS = { 16: ['16.0.4', '16.0.1'], 17: ['17.0.0', '17.0.0'] };

/** For each case, a German text that shows that its plug-in is at work. */
const CASES = {
  http: 'Anmelden',
  messageformat: '2 Dateien',
  multi: '*Mehr',
  modules: 'Korb',
  subclasses: 'LOUD ende',
};

const FILES = {
  'public/i18n/en.json': { hi: 'Hello {{name}}', files: 'Files', form: { title: 'Sign in' } },
  'public/i18n/de.json': {
    files: '{n, plural, one {# Datei} other {# Dateien}}',
    form: { title: 'Anmelden' },
  },
  'public/more/en.json': { extra: 'More' },
  'public/more/de.json': { extra: 'Mehr' },
  'public/i18n/cart/en.json': { title: 'Cart' },
  'public/i18n/cart/de.json': { title: 'Korb' },
};

const source = (name) =>
  readFileSync(new URL(`package/plugins/${name}.ts`, import.meta.url), 'utf8');

function readTexts(app) {
  buildApp(app);
  return openPage(join(app, 'dist/browser'), async (page) => {
    const texts = {};
    for (const [name, sign] of Object.entries(CASES)) {
      await page.goto(new URL(`/?${name}`, page.url()).href);
      await page.getByText('Sign in').first().waitFor();
      const english = await page.locator('p').allTextContents();
      await page.click('button');
      // Within one paragraph, as "LOUD en" and the button's "Deutsch" also spell a sign.
      await page.locator('p', { hasText: sign }).first().waitFor();
      texts[name] = [english, await page.locator('p').allTextContents()];
    }
    return texts;
  });
}

await main(async () => {
  const packs = packAll();
  const app = scratchFolder('drop-in', tmpdir());
  createApp(app);
  const workspace = readJson(app, 'angular.json');
  workspace.projects.app.architect.build.options.polyfills = ['zone.js'];
  writeFiles(app, { ...FILES, 'angular.json': workspace, 'main.ts': source('main') });

  for (const [major, [core, loader]] of Object.entries(VERSIONS)) {
    writeFiles(app, { 'version.ts': source(`version-${major}`) });
    installInto(
      app,
      `@ngx-translate/core@${core}`,
      `@ngx-translate/http-loader@${loader}`,
      ...PLUGINS,
    );
    const expected = await readTexts(app);
    installInto(
      app,
      packs['ngx-phrasebook'],
      `@ngx-translate/core@file:${packs['ngx-phrasebook-compat']}`,
    );
    assert.equal(
      readJson(app, 'node_modules/@ngx-translate/core/package.json').name,
      'ngx-phrasebook-compat',
    );
    assert.deepEqual(await readTexts(app), expected);
    console.log(
      `Written for version ${major}, the app shows the same texts with: ${Object.keys(CASES).join(', ')}.`,
    );
    // npm would otherwise keep ours, whose version may fit.
    uninstallFrom(app, '@ngx-translate/core');
  }
});
