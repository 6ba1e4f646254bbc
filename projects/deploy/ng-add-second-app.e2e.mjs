// Two apps on one page, each as `ng add` sets it up, and the second changed as the manual says.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { openPage } from '../../scripts/lib/browser.mjs';
import { ROOT } from '../../scripts/lib/workspace.mjs';
import { newApp } from './generated-app.mjs';

const MANUAL = readFileSync(join(ROOT, 'docs/children.md'), 'utf8');
const [, SAMPLE, HOST_BINDINGS] = /## A second app[^]*?```ts\n([^]*?)```[^]*?`(host: .*?)`/.exec(
  MANUAL,
);

const MAIN = `import { Component, inject } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { TranslatePipe, TranslateService, direction } from 'ngx-phrasebook';
import { appConfig } from './app/app.config';
import { appConfig as widgetConfig } from './widget/app.config';

@Component({ selector: 'app-root', imports: [TranslatePipe], template: \`{{ 'hello' | translate }}\` })
class Host {}

@Component({ selector: 'app-widget', imports: [TranslatePipe], template: \`{{ 'hello' | translate }}\`, ${HOST_BINDINGS} })
class Widget {
  protected readonly i18n = inject(TranslateService);
  protected readonly dir = direction();
}

bootstrapApplication(Host, appConfig).then(async ({ injector }) => {
  const widget = await bootstrapApplication(Widget, widgetConfig);
  const first = document.querySelector('app-widget')?.textContent;
  Object.assign(window, { host: injector.get(TranslateService), first, widget });
});`;

const catalogs = (folder, name, langs) =>
  Object.fromEntries(langs.map((lang) => [`${folder}/${lang}.json`, { hello: `${name} ${lang}` }]));

async function buildBoth() {
  const options = { ssr: false, routing: false, skipTests: true };
  const app = await newApp(options, { 'ng-add': { langs: 'de-CH,ar,he,en' } });
  const widget = await newApp(options, { 'ng-add': { langs: 'en,de,ar', live: false } });
  const config = widget
    .read('src/app/app.config.ts')
    .replace('withDocumentLanguage()', 'withHostLanguage()')
    .replace('../i18n', './i18n');
  app.edit('src/index.html', (html) => html.replace('</body>', '<app-widget></app-widget>$&'));
  app.write({
    'src/main.ts': MAIN,
    'src/widget/host-language.ts': SAMPLE,
    'src/widget/app.config.ts': `import { withHostLanguage } from './host-language';\n${config}`,
    ...catalogs('src/i18n', 'host', ['de-CH', 'ar', 'he', 'en']),
    ...catalogs('src/widget/i18n', 'widget', ['en', 'de', 'ar']),
  });
  app.ng('build');
  return join(app.cwd, 'dist/shop/browser');
}

/** Runs in the page. */
function languages() {
  return ['html', 'app-widget'].map((name) => {
    const { lang, dir } = globalThis.document.querySelector(name);
    return `${lang} ${dir}`;
  });
}

test("a second app follows the host's language, and leaves <html lang dir> alone", async () => {
  await openPage(await buildBoth(), async (page) => {
    await page.waitForFunction('window.widget');
    assert.equal(await page.evaluate('first'), 'widget de');
    assert.deepEqual(await page.evaluate(languages), ['de-CH ltr', 'de ltr']);

    for (const [lang, shown, expected] of [
      ['ar', 'ar', ['ar rtl', 'ar rtl']],
      ['he', 'en', ['he rtl', 'en ltr']],
    ]) {
      await page.evaluate(`void host.use('${lang}')`);
      await page.getByText(`widget ${shown}`).waitFor();
      assert.deepEqual(await page.evaluate(languages), expected);
    }

    await page.evaluate(`widget.destroy(), void host.use('en')`);
    await page.getByText('host en').waitFor();
  });
});
