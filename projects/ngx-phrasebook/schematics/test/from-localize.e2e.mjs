import assert from 'node:assert/strict';
import { existsSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { launchBrowser } from '../../../../scripts/lib/browser.mjs';
import { ng } from '../../../../scripts/lib/commands.mjs';
import { writeFiles } from '../../../../scripts/lib/scratch-app.mjs';
import { serveStatic } from '../../../../scripts/lib/static-server.mjs';
import { localizeApp } from './localize-app.mjs';

const I18N = {
  sourceLocale: { code: 'en-US', subPath: '' },
  locales: {
    de: 'src/locale/de.xlf',
    'pt-BR': { translation: ['src/locale/pt.xlf'], subPath: 'br' },
  },
};
const PATHS = { 'en-US': '', de: 'de/', 'pt-BR': 'br/' };

const FILES = {
  'src/main.ts': `import { Component } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { RouterOutlet, provideRouter } from '@angular/router';
import { Cart } from './cart';
@Component({ selector: 'app-root', imports: [RouterOutlet], template: '<p i18n>Save</p><router-outlet />' })
class App {}
bootstrapApplication(App, {
  providers: [provideRouter([{ path: '', component: Cart, title: $localize\`Your cart\` }])],
});`,
  'src/sizes.ts': `export const SIZES = [$localize\`Small\`, $localize\`:@@size.large:Over \${3}:kilos: kg\`];`,
  'src/cart.ts': `import { DatePipe } from '@angular/common';
import { Component, Injectable, LOCALE_ID, inject } from '@angular/core';
import { FormControl, ReactiveFormsModule } from '@angular/forms';
import { closeLabel } from 'widgets';
import { SIZES } from './sizes';
@Injectable({ providedIn: 'root' })
export class Orders {
  readonly none = $localize\`No orders\`;
  sent(order: { id: number; note?: { text: string } }) {
    return $localize\`:mail|A toast:Order \${order.id}\\: \${order.note?.text} for \${$localize\`you\`}\`;
  }
}
@Component({ imports: [DatePipe, ReactiveFormsModule], templateUrl: './cart.html' })
export class Cart {
  readonly orders = inject(Orders);
  readonly locale = inject(LOCALE_ID);
  readonly user = { name: 'Ada' };
  readonly day = new Date(2024, 2, 1);
  readonly texts = [$localize\`Save\`, ...SIZES, closeLabel(), $localize\`Type {{name}}\`, this.orders.none, this.orders.sent({ id: 7 })];
  readonly values = [null, undefined, 0, 1234.5, NaN, false, '', '{{value}}', [1, [null, 2]], {}, this.day];
  readonly ofFunction = this.show(Math.abs);
  readonly size = new FormControl(SIZES[0]);
  readonly shade = new FormControl(SIZES[0]);
  show(value: unknown, names: string[] = []) {
    return $localize\`Got \${value} and \${names[0]} for \${this.user.name}\`;
  }
}`,
  'src/cart.html': `<p i18n="@@welcome">Hello <b>{{ user.name }}</b>, see <a href="#a">this</a> &amp; &lt;that&gt;</p>
<p i18n>Due on {{ day | date: 'fullDate' }}</p>
@if (locale !== 'en-US') {<p>{{ day | date: 'h B' }}</p>}
<p i18n-title title="Cart of {{ user.name }}">Acme</p>
@for (n of [0, 1, 2]; track n) {
  <p i18n>It's {n, plural, =0 {l'air #1} one {one box} other {{{ n }} boxes}} today</p>
  <p>| {n, plural, =1 {a day} other {<b>{{ n }}</b> days}}</p>
  <p i18n>Notes that are long enough for a formatter to give them lines of their own @if (n) {<b>{{ n }}</b>} @else {none}</p>
}
@for (text of texts; track $index) {<p>{{ text }}</p>}
@for (value of values; track $index) {<p>{{ show(value) }}</p><p i18n>Has {{ value }}</p>}
<p>{{ ofFunction }}</p>
<select [formControl]="size"><option i18n>Tiny</option><option i18n>Small</option></select>
<select [formControl]="shade"><option value="">-</option><option i18n-value value="Small" i18n>Light</option></select>`,
  'node_modules/widgets/package.json': {
    name: 'widgets',
    type: 'module',
    main: 'fesm2022/widgets.mjs',
    types: 'index.d.ts',
  },
  'node_modules/widgets/index.d.ts': 'export function closeLabel(): string;',
  'node_modules/widgets/fesm2022/widgets.mjs':
    'export const closeLabel = () => $localize`:@@widgets.close:Close`;',
};

/** Marks each text, and each case of an ICU, with its language. Portuguese lacks one. */
function translated(xliff, lang) {
  return xliff
    .replace(/<source>([^]*?)<\/source>/g, (source, text) => {
      const target = text.startsWith('{VAR_')
        ? text.replace(/(=\d|one|other) {/g, `$&${lang} `)
        : `${lang} &lt;i&gt; '${text}'`;
      return `${source}<target>${target}</target>`;
    })
    .replace(lang === 'de' ? /^$/ : /<trans-unit id="welcome"[^]*?<\/trans-unit>/, '');
}

async function pagesOf(browser, cwd, spa) {
  ng(['build'], { cwd, quiet: true });
  const server = await serveStatic(join(cwd, 'dist/browser'), { spa });
  const pages = {};
  try {
    for (const [lang, path] of Object.entries(PATHS)) {
      const page = await browser.newPage();
      const errors = [];
      page.on('pageerror', (error) => errors.push(error.message));
      await page.goto(server.url + path);
      await page.locator('b').first().waitFor();
      const texts = await page
        .locator('p, p b, p a')
        .evaluateAll((all) => all.map((each) => `${each.innerText}|${each.title}`));
      const chosen = await page
        .locator('select')
        .evaluateAll((all) => all.map(({ value }) => value));
      const at = page.url().slice(server.url.length).replace(/\/$/, '');
      const htmlLang = await page.locator('html').getAttribute('lang');
      pages[lang] = { texts, chosen, errors, at, htmlLang, title: await page.title() };
    }
  } finally {
    await server.close();
  }
  return pages;
}

test("a migrated app shows Angular's own texts, at the same URLs", async (t) => {
  const { cwd, read, migrate, phrasebook } = localizeApp(I18N, FILES, { widgets: '*' });
  ng(['extract-i18n'], { cwd, quiet: true });
  writeFiles(cwd, {
    'src/locale/de.xlf': translated(read('messages.xlf'), 'de'),
    'src/locale/pt.xlf': translated(read('messages.xlf'), 'pt'),
  });
  const browser = await launchBrowser();
  t.after(() => browser.close());
  const before = await pagesOf(browser, cwd, false);
  assert.ok(
    before.de.texts.includes("de <i> 'Due on Freitag, 1. März 2024'|"),
    before.de.texts.join(),
  );
  assert.match(before.de.texts.join(), /,12 (Mitternacht|nachts)\|/);
  assert.deepEqual(before.de.chosen, ["de <i> 'Small'", "de <i> 'Small'"]);

  const { status, log } = migrate();
  assert.equal(status, 0, log);
  assert.match(log, /src\/sizes\.ts:1:\d+: "Small" and 1 more\. No class/);
  assert.match(log, /src\/cart\.html:\d+:\d+: "Notes.*control flow/);
  assert.match(log, /"Tiny" and 1 more\. Its translation is also the value/);
  assert.doesNotMatch(log, /fallbackLang/);
  assert.match(log, /widgets: 1 message/);
  const { common, cart, orders, welcome } = JSON.parse(read('src/i18n/en-US.json'));
  assert.deepEqual(common, { save: 'Save' });
  assert.equal(welcome, 'Hello <b>{{name}}</b>, see <a>this</a> & &lt;that>');
  assert.ok(Object.values(cart).includes('Cart of {{name}}'));
  assert.deepEqual(Object.values(orders), ['Order {{id}}: {{text}} for {{value}}', 'you']);

  const catalog = read('src/i18n/de.json');
  assert.equal(phrasebook('extract', '--prune').status, 0);
  assert.equal(read('src/i18n/de.json'), catalog);
  assert.deepEqual(await pagesOf(browser, cwd, true), before);
  assert.ok(!existsSync(join(cwd, 'dist/browser/de')));
});

const SMALL = {
  'src/main.ts': `import { Component } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
@Component({ selector: 'app-root', template: '<p i18n="@@hi">Hi {{ name }}</p><p i18n="@@bye">Bye</p>' })
class App { name = 'Ada'; }
bootstrapApplication(App, { providers: [] });`,
  'src/locale/de.json': { locale: 'de', translations: { hi: 'Hallo {$WHO}', bye: 'Tschüss' } },
};

test('a refusal and a dry run change nothing', () => {
  const refusals = [
    [{ de: 'src/locale/gone.xlf' }, /gone\.xlf[^]*Nothing was changed/],
    [{ de: 'src/main.ts' }, /main\.ts is damaged/],
    [{ de: { translation: 'src/locale/de.json', subPath: 'eu/de' } }, /one segment of its own/],
    [{ de: 'src/i18n/de.json' }, /Move Angular's files/],
    [{ de: 'src/locale/de.json' }, /Converted 2 messages/, '--dry-run'],
  ];
  for (const [locales, message, ...flags] of refusals) {
    const { cwd, read, migrate } = localizeApp({ locales }, SMALL);
    const workspace = read('angular.json');
    const { status, log } = migrate(...flags);
    assert.match(log, message);
    assert.equal(status, flags.length ? 0 : 1);
    assert.deepEqual(
      [read('angular.json'), read('src/main.ts')],
      [workspace, SMALL['src/main.ts']],
    );
    assert.ok(!existsSync(join(cwd, 'src/i18n')));
  }
});

test('an app without a router reads its language below the shared base, and names a faulty translation', async (t) => {
  const { cwd, read, migrate, phrasebook } = localizeApp(
    {
      sourceLocale: { code: 'en', baseHref: '/shop/en/' },
      locales: { de: { translation: 'src/locale/de.json', baseHref: '/shop/deutsch/' } },
    },
    SMALL,
  );
  assert.match(migrate().log, /de hi \(hi\): it has the placeholder WHO/);
  assert.deepEqual(JSON.parse(read('src/i18n/de.json')), { bye: 'Tschüss' });
  assert.match(migrate().log, /nothing was changed/);
  assert.match(phrasebook('check').log, /"hi" has no text in "de"/);

  ng(['build'], { cwd, quiet: true });
  renameSync(join(cwd, 'dist/browser'), join(cwd, 'dist/shop'));
  writeFiles(cwd, { 'dist/index.html': read('dist/shop/index.html') });
  const server = await serveStatic(join(cwd, 'dist'), { spa: true });
  t.after(() => server.close());
  const browser = await launchBrowser();
  t.after(() => browser.close());
  const page = await browser.newPage();
  await page.goto(`${server.url}shop/deutsch/`);
  await page.getByText('Hi Ada').waitFor();
  assert.deepEqual(await page.locator('p').allInnerTexts(), ['Hi Ada', 'Tschüss']);
});

test("an app whose library shows a date gets Angular's locale data", () => {
  const { cwd, read, migrate } = localizeApp(
    { locales: { 'en-gb': 'src/locale/de.json' } },
    {
      ...SMALL,
      'src/main.ts': `import { provideRouter } from '@angular/router';
${SMALL['src/main.ts'].replace('[]', '[provideRouter([])]')}`,
      'ui/src/day.html': '{{ day | date }}',
    },
  );
  const workspace = JSON.parse(read('angular.json'));
  workspace.projects.ui = { projectType: 'library', root: 'ui', sourceRoot: 'ui/src' };
  writeFiles(cwd, { 'angular.json': workspace });
  const { status, log } = migrate('--project', 'app');
  assert.equal(status, 0, log);
  assert.match(read('src/start.ts'), /import\(['"]@angular\/common\/locales\/en-GB['"]\)/);
});

test('an app that is set up already keeps its catalogs, and hears what its config lacks', () => {
  const { read, migrate } = localizeApp(
    { sourceLocale: 'en', locales: { de: 'src/locale/de.json' } },
    {
      ...SMALL,
      'src/main.ts': `import { provideTranslateService } from 'ngx-phrasebook';
${SMALL['src/main.ts'].replace('[]', "[provideTranslateService({ langs: ['en'] })]")}`,
      'src/lang/en.json': { own: 'Own' },
    },
  );
  const { log } = migrate();
  assert.match(log, /Add de to "langs" in src\/main\.ts/);
  assert.match(log, /Add fallbackLang: 'en' in src\/main\.ts/);
  assert.match(read('src/main.ts'), /withDocumentLanguage\(\)/);
  assert.deepEqual(JSON.parse(read('src/lang/en.json')), {
    own: 'Own',
    hi: 'Hi {{name}}',
    bye: 'Bye',
  });
});
