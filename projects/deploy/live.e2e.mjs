// Catalogs are edited under a real `ng serve`, while a form in the page is filled in.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { renameSync, statSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { after, before, describe, test } from 'node:test';
import { run } from '../../scripts/lib/commands.mjs';
import { startDevServer } from '../../scripts/lib/start-server.mjs';
import { ROOT } from '../../scripts/lib/workspace.mjs';
import { openForm, until } from '../../scripts/package/live-page.mjs';
import { newApp } from './generated-app.mjs';

const TYPES = 'src/translation-keys.d.ts';

const CART = `import { Component } from '@angular/core';
import { TranslatePipe, provideChildTranslateService } from 'ngx-phrasebook';

@Component({
  selector: 'app-cart',
  imports: [TranslatePipe],
  providers: [provideChildTranslateService({ scope: 'cart' })],
  template: \`<p>{{ 'cart.title' | translate }}</p>\`,
})
export class Cart {}`;

const APP = `import { Component, inject } from '@angular/core';
import { TranslatePipe, TranslateService } from 'ngx-phrasebook';
import { Cart } from './cart';

@Component({ selector: 'app-root', imports: [Cart, TranslatePipe], templateUrl: './app.html' })
export class App {
  protected readonly i18n = inject(TranslateService);
}`;

const TEMPLATE = `<input />
<h1>{{ 'title' | translate }}</h1>
<p>{{ 'note' | translate }}</p>
<app-cart />
<button id="set" (click)="i18n.set('note', 'Set by the app')">set</button>
<button id="de" (click)="i18n.use('de')">de</button>
<button id="fr" (click)="i18n.use('fr')">fr</button>
<button id="last" (click)="i18n.use(i18n.getLangs().at(-1)!)">last</button>`;

const CLI = join(ROOT, 'dist/ngx-phrasebook-cli/main.js');

const phrasebook = ({ cwd }, ...args) =>
  run(process.execPath, [CLI, ...args], { cwd, quiet: true });

async function newShop({ loader, dir, application }, backend) {
  const app = await newApp(application, { 'ng-add': { langs: 'en,de', loader } });
  app.edit('proxy.live.mjs', (text) => text.replace('});', "  proxy: 'proxy.conf.json',\n$&"));
  app.write({
    'proxy.conf.json': `// The team's own.\n{ "/api/**": { "target": "${backend}" }, }`,
    'src/app/app.ts': APP,
    'src/app/cart.ts': CART,
    'src/app/app.html': TEMPLATE,
    [`${dir}/en.json`]: { title: 'Shop', note: 'Open' },
    [`${dir}/de.json`]: { title: 'Laden', note: 'Offen' },
    [`${dir}/cart/en.json`]: { title: 'Cart' },
    [`${dir}/cart/de.json`]: { title: 'Korb' },
  });
  phrasebook(app, 'types');
  return app;
}

/** The time at which the heading gets this text. */
async function whenShown(page, title) {
  const code = `document.querySelector('h1').textContent === '${title}' && Date.now()`;
  return (await page.waitForFunction(code)).jsonValue();
}

for (const kind of [
  { loader: 'import', dir: 'src/i18n', application: { ssr: true } },
  { loader: 'http', dir: 'public/i18n', application: { ssr: true, zoneless: false } },
]) {
  describe(`live texts with the ${kind.loader} loader`, () => {
    const backend = createServer((request, response) => response.end(`backend ${request.url}`));
    let app, server, form;
    const save = (name, content) => app.write({ [`${kind.dir}/${name}.json`]: content });
    const get = async (path) => (await fetch(server.url + path)).text();
    const builds = () => server.log().split('generation complete').length;

    before(async () => {
      await once(backend.listen(0, '127.0.0.1'), 'listening');
      app = await newShop(kind, `http://127.0.0.1:${backend.address().port}`);
      server = await startDevServer(app.cwd);
      form = await openForm(server.url);
    });
    after(() => Promise.all([form?.close(), server?.close(), backend.close()]));

    test('a saved text shows, in a scope too, and the types are not touched', async () => {
      const written = statSync(join(app.cwd, TYPES)).mtimeMs;
      save('en', { title: 'Store', note: 'Open' });
      await form.shows('Store');
      save('cart/en', { title: 'Basket' });
      await form.shows('Basket');
      assert.match(await get(''), />Store<[^]*>Basket</);
      assert.equal(statSync(join(app.cwd, TYPES)).mtimeMs, written);
    });

    test('a page that is opened after a save hydrates cleanly', async () => {
      const other = await openForm(server.url);
      await other.shows('Store').finally(other.close);
      assert.deepEqual([...form.messages, ...other.messages], []);
    });

    test('an editor may replace the file, again and again', async (t) => {
      const times = [];
      for (const title of ['Six', 'Five', 'Four', 'Three', 'Two']) {
        const shown = whenShown(form.page, title);
        await form.page.title();
        const start = Date.now();
        app.write({ [`${kind.dir}/en.tmp`]: JSON.stringify({ title, note: 'Open' }) });
        renameSync(join(app.cwd, kind.dir, 'en.tmp'), join(app.cwd, kind.dir, 'en.json'));
        times.push((await shown) - start);
        await form.shows(title);
      }
      t.diagnostic(`From save to text: ${times.join(', ')} ms`);
    });

    test('a half-typed file keeps the last good texts, and is named with its line', async () => {
      save('en', '{\n  "title": "Half",\n  "note": x\n}');
      const place = `${join(kind.dir, 'en.json')}:3:11: Unexpected "x".`;
      await until(() => server.log().includes(place), server.log);
      await until(() => form.messages.some((message) => message.includes(place)));
      await form.shows('Two');
      assert.match(await get(''), />Two</);
      save('en', { title: 'Whole', note: 'Open' });
      await form.shows('Whole');
    });

    test('a new key compiles, and its types reload no page', async () => {
      const before = builds();
      save('en', { title: 'Whole', note: 'Open', bye: 'Bye, {{name}}' });
      await until(() => builds() > before, server.log);
      assert.match(app.read(TYPES), /"bye": { "name": unknown };/);
      save('en', { title: 'Typed', note: 'Open', bye: 'Bye, {{name}}' });
      await form.shows('Typed');
      assert.doesNotMatch(server.log(), /Page reload/);

      app.write({
        'src/app/app.html': `${TEMPLATE}<p>{{ 'bye' | translate: { name: 'Ada' } }}</p>`,
      });
      await form.page.getByText('Bye, Ada').waitFor();
      // Angular renders an edited template anew.
      await form.close();
      form = await openForm(server.url);
    });

    test('a removed key goes away', async () => {
      await form.page.click('#de');
      await form.shows('Offen');
      save('de', { title: 'Laden' });
      await form.shows('Open');
    });

    test('what the app has set outlives a save', async () => {
      await form.page.click('#set');
      save('de', { title: 'Markt', note: 'Offen' });
      await form.shows('Markt');
      await form.shows('Set by the app');
    });

    test("a new language's files are noticed", async () => {
      save('fr', { title: 'Boutique' });
      const url = kind.loader === 'http' ? 'i18n/' : '@phrasebook/catalogs/';
      await until(async () => (await get(`${url}fr.json`)).includes('Boutique'));
      await form.page.click('#fr');
      await form.shows('Boutique');
      save('cart/fr', { title: 'Panier' });
      await form.shows('Panier');
    });

    /** Runs a command that edits code, for which Angular renders the page anew. */
    async function editCode(...args) {
      const updates = () => server.log().split('sent to client').length;
      const before = updates();
      phrasebook(app, ...args);
      await until(() => updates() > before, server.log);
      await form.close();
      form = await openForm(server.url);
    }

    test('a renamed key keeps its translations, and can be edited in place', async () => {
      await editCode('rename', 'cart.title', 'cart.heading');
      await form.shows('Basket');
      await form.page.click('#de');
      await form.shows('Korb');
      save('cart/de', { heading: 'Warenkorb' });
      await form.shows('Warenkorb');
    });

    test('an added language can be chosen, and then translated in place', async () => {
      await editCode('add-lang', 'it');
      await form.page.click('#last');
      await form.page.waitForSelector('html[lang=it]');
      await form.shows('Typed');
      save('it', { title: 'Negozio' });
      await form.shows('Negozio');
    });

    test("the app's own proxy works, and only catalogs are served", async () => {
      assert.equal(await get('api/i18n/en.json'), 'backend /api/i18n/en.json');
      const url = server.url + (kind.loader === 'http' ? 'i18n/' : '@phrasebook/catalogs/');
      assert.equal((await fetch(`${url}..%2F..%2Fangular.json`)).status, 404);
      assert.equal((await fetch(`${url}en.json`, { method: 'PUT', body: '{}' })).status, 405);
    });
  });
}
