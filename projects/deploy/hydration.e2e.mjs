// Server-rendered text while its catalog loads, and the recipes of docs/server-rendering.md.
import assert from 'node:assert/strict';
import { after, before, describe, test } from 'node:test';
import { launchBrowser } from '../../scripts/lib/browser.mjs';
import { newApp } from './generated-app.mjs';

const cart = (title, count, items) => ({
  title,
  count: `${count} {{n}}`,
  items: `{n, plural, other {# ${items}}}`,
  unused: 'Never shown',
});
const CATALOGS = {
  'root/en': { hello: 'Hello' },
  'root/de': { hello: 'Hallo' },
  'cart/en': cart('Cart', 'Clicks', 'items'),
  'cart/de': cart('Korb', 'Klicks', 'Artikel'),
};
/** What the cart shows: six ways to read its title, and an ICU message. */
const EN = 'Cart|Cart|Cart|Cart|Cart|Cart|2 items';
const DE = 'Korb|Korb|Korb|Korb|Korb|Korb|2 Artikel';

const FILES = {
  'src/app/app.config.ts': `
    import { provideClientHydration, withIncrementalHydration } from '@angular/platform-browser';
    import { provideRouter } from '@angular/router';
    import * as phrasebook from 'ngx-phrasebook';
    import { withIcu } from 'ngx-phrasebook/icu';
    import { withServerRendering, withTransferState } from 'ngx-phrasebook/ssr';
    import { from } from 'rxjs';
    import { routes } from './app.routes';

    const catalogs: Record<string, object> = ${JSON.stringify(CATALOGS)};
    const onServer = typeof window === 'undefined';
    const setUp = onServer ? process.env['SET_UP'] : sessionStorage['setUp'];

    class Loader implements phrasebook.TranslateLoader {
      getTranslation(lang: string, context?: phrasebook.TranslateLoaderContext) {
        const name = (context?.scope ?? 'root') + '/' + lang;
        return from(onServer
          ? new Promise<object>((resolve) => setTimeout(resolve, 5, catalogs[name]))
          : fetch('/i18n/' + name).then((response): Promise<object> => response.json()));
      }
    }

    export const appConfig = {
      providers: [
        /* zone */
        provideRouter(routes),
        provideClientHydration(withIncrementalHydration()),
        phrasebook.provideTranslateService(
          { lang: 'en', loader: phrasebook.provideTranslateLoader(Loader) },
          withIcu(),
          ...(setUp === 'transfer'
            ? [withTransferState()]
            : [withServerRendering(), phrasebook.withPreload()]),
        ),
      ],
    };`,
  'src/app/app.routes.server.ts': `
    import { RenderMode, ServerRoute } from '@angular/ssr';
    export const serverRoutes: ServerRoute[] = [{ path: '**', renderMode: RenderMode.Server }];`,
  'src/app/app.ts': `
    import { Location } from '@angular/common';
    import { Component, afterNextRender, inject } from '@angular/core';
    import { RouterLink, RouterOutlet } from '@angular/router';
    import { TranslatePipe, TranslateService } from 'ngx-phrasebook';

    @Component({
      selector: 'app-root',
      imports: [RouterLink, RouterOutlet, TranslatePipe],
      template: \`<h1>{{ 'hello' | translate }}</h1>
        <button id="de" (click)="i18n.use('de')">de</button>
        <a routerLink="/follow">follow</a><router-outlet />
        @if (hasBlock) { @defer (hydrate on immediate) { <footer>Footer</footer> } }\`,
    })
    export class App {
      readonly i18n = inject(TranslateService);
      readonly hasBlock = inject(Location).path().endsWith('?block');
      constructor() {
        afterNextRender(() => document.body.classList.add('started'));
      }
    }`,
  'src/app/cart.ts': `
    import { Component, afterNextRender, signal } from '@angular/core';
    import * as phrasebook from 'ngx-phrasebook';
    import { TranslateBlockDirective, TranslateDirective, TranslatePipe } from 'ngx-phrasebook';

    @Component({
      selector: 'app-cart',
      imports: [TranslateBlockDirective, TranslateDirective, TranslatePipe],
      providers: [phrasebook.provideChildTranslateService({ scope: 'cart' })],
      host: { '[class.live]': 'live()' },
      template: \`<p id="texts">
          <i>{{ 'cart.title' | translate }}</i>|<i translate="cart.title"></i>|<i translate>cart.title</i
          >|<i>{{ title() }}</i>|<i *translateBlock="let t">{{ t('cart.title') }}</i
          >|<i *translateBlock="let t; loading: wait">{{ t('cart.title') }}</i
          >|<i>{{ 'cart.items' | translate: { n: 2 } }}</i>
        </p>
        <button id="add" *translateBlock="let t; scope: 'cart'; loading: wait" (click)="n.set(n() + 1)">
          {{ t('cart.count', { n: n() }) }}
        </button>
        <ng-template #wait><b>wait</b></ng-template>\`,
    })
    export class Cart {
      readonly title = phrasebook.translate('cart.title');
      readonly n = signal(0);
      readonly live = signal(false);
      constructor() {
        afterNextRender(() => this.live.set(true));
      }
    }`,
  'src/app/app.routes.ts': `
    import { Component, inject } from '@angular/core';
    import { TranslateService, provideChildTranslateService } from 'ngx-phrasebook';
    import { translationsGuard } from 'ngx-phrasebook/router';
    import { injectLanguageDiffersFromServer } from 'ngx-phrasebook/ssr';
    import { Cart } from './cart';

    @Component({ imports: [Cart], template: '<app-cart />' })
    class Plain {}

    @Component({ imports: [Cart], template: '@defer (hydrate on interaction) { <app-cart /> }' })
    class Asleep {}

    @Component({
      imports: [Cart],
      template: \`@defer (on immediate; hydrate on interaction; hydrate when isOutdated()) {
        <section>
          @defer (on immediate; hydrate on interaction; hydrate when isOutdated()) { <app-cart /> }
        </section>
      }\`,
    })
    class Follow {
      readonly isOutdated = injectLanguageDiffersFromServer();
    }

    @Component({
      imports: [Cart],
      template: \`@for (lang of [i18n.lang()]; track lang) {
        <div>@defer (on immediate; hydrate never) { <app-cart /> }</div>
      }\`,
    })
    class Never {
      readonly i18n = inject(TranslateService);
    }

    @Component({
      imports: [Cart],
      template: '<q>{{ i18n.instant("cart.count", { n: 7 }) }}</q><app-cart />@defer (hydrate on hover) { <hr /> }',
    })
    class Guarded {
      readonly i18n = inject(TranslateService);
    }

    export const routes = [
      {
        path: 'guarded',
        component: Guarded,
        providers: [provideChildTranslateService({ scope: 'cart' })],
        canActivate: [translationsGuard],
      },
      { path: 'plain', component: Plain },
      { path: 'asleep', component: Asleep },
      { path: 'follow', component: Follow },
      { path: 'never', component: Never },
    ];`,
};

/** Runs in the page: notes each state of the cart's texts once the HTML is parsed. */
function watchTexts(setUp) {
  const { document, sessionStorage, MutationObserver } = globalThis;
  sessionStorage.setUp = setUp;
  const seen = (globalThis.seen = []);
  const note = () => {
    const text = document.querySelector('#texts')?.textContent.trim();
    if (text !== seen.at(-1)) seen.push(text);
  };
  document.addEventListener('readystatechange', () => {
    note();
    const all = { subtree: true, childList: true, characterData: true };
    new MutationObserver(note).observe(document.body, all);
  });
}

/** Opens a page whose requests for the cart's catalogs wait for `release`. If `isDown`, all fail till then. */
async function visit(t, browser, url, setUp, isDown = false) {
  const page = await browser.newPage();
  page.setDefaultTimeout(8_000);
  const errors = [];
  page.on('pageerror', (error) => errors.push(error.message));
  page.on('console', (line) => /^ERROR|NG0/.test(line.text()) && errors.push(line.text()));
  t.after(async () => {
    await page.close();
    assert.deepEqual(errors, []);
  });
  let release;
  const released = new Promise((resolve) => (release = resolve));
  await page.route('**/i18n/**', async (route) => {
    const name = route.request().url().split('/i18n/')[1];
    if (isDown) return route.abort();
    if (name.startsWith('cart')) await released;
    return route.fulfill({ json: CATALOGS[name] });
  });
  await page.addInitScript(watchTexts, setUp);
  await page.goto(url);
  await page.waitForSelector('body.started');
  const shows = (selector, hasText) => page.locator(selector, { hasText }).waitFor();
  return {
    page,
    release() {
      isDown = false;
      release();
    },
    shows,
    seen: () => page.evaluate(() => globalThis.seen),
    async toGerman() {
      await page.click('#de');
      await shows('h1', 'Hallo');
    },
  };
}

for (const zoneless of [true, false]) {
  describe(zoneless ? 'without zone.js' : 'with zone.js', () => {
    let app, browser;
    before(async () => {
      app = await newApp({ ssr: true, zoneless });
      app.write(FILES);
      if (!zoneless) {
        app.edit(
          'src/app/app.config.ts',
          (source) =>
            "import { provideZoneChangeDetection } from '@angular/core';" +
            source.replace('/* zone */', 'provideZoneChangeDetection(),'),
        );
      }
      await app.ng('build');
      browser = await launchBrowser();
    });
    after(() => browser?.close());

    for (const setUp of ['transfer', 'preload']) {
      describe(`set up with ${setUp}`, () => {
        let server;
        before(async () => {
          process.env.SET_UP = setUp;
          server = await app.start();
        });
        after(() => server?.close());
        const open = (t, path, isDown) => visit(t, browser, server.url + path, setUp, isDown);

        test('only withTransferState puts a message that no view shows in the page', async () => {
          const html = await (await fetch(`${server.url}plain`)).text();
          assert.match(html, /2 items/);
          assert.equal(html.includes('Never shown'), setUp === 'transfer');
        });

        for (const path of ['plain', 'asleep']) {
          test(`/${path} keeps its texts and takes a click before its catalog is there`, async (t) => {
            const { page, shows, seen } = await open(t, path);
            if (path === 'plain') await page.waitForSelector('.live');
            await page.click('#add');
            await shows('#add', 'Clicks 1');
            assert.deepEqual(await seen(), [EN]);
          });
        }

        test('translationsGuard keeps the page while a block outside the route hydrates', async (t) => {
          const { page, shows, seen } = await open(t, 'guarded?block');
          await page.waitForSelector('.live');
          await shows('q', 'Clicks 7');
          assert.deepEqual(await seen(), [EN]);
        });

        if (setUp === 'preload') {
          test('translationsGuard holds the route where no such block is', async (t) => {
            const { page, seen, release } = await open(t, 'guarded');
            await page.waitForTimeout(300);
            assert.equal(await page.locator('.live').count(), 0);
            release();
            await page.waitForSelector('.live');
            assert.deepEqual(await seen(), [EN]);
          });

          test('the page stays and works while every catalog fails, and they are tried again', async (t) => {
            const { page, shows, seen, release, toGerman } = await open(t, 'guarded', true);
            await page.waitForSelector('.live');
            await page.click('#add');
            await shows('#add', 'Clicks 1');
            assert.deepEqual(await page.locator('h1, q').allTextContents(), ['Hello', 'Clicks 7']);
            release();
            await page.waitForResponse('**/i18n/cart/en');
            assert.deepEqual(await seen(), [EN]);
            await toGerman();
            await shows('q', 'Klicks 7');
          });
        }

        test('a block that wakes after a switch keeps its texts and the click', async (t) => {
          const { page, shows, seen, release, toGerman } = await open(t, 'asleep');
          await toGerman();
          await page.click('#add');
          await shows('#add', 'Clicks 1');
          release();
          await shows('#add', 'Klicks 1');
          await shows('#texts', DE);
          assert.deepEqual(
            (await seen()).filter((texts) => !/^((Cart|Korb)\|){6}2 \w+$/.test(texts)),
            [],
          );
        });

        test('injectLanguageDiffersFromServer wakes nested blocks on a switch, and not before', async (t) => {
          const { page, shows, seen, release, toGerman } = await open(t, 'follow');
          assert.equal(await page.locator('.live').count(), 0);
          await toGerman();
          await page.waitForSelector('.live');
          assert.deepEqual(await seen(), [EN]);
          release();
          await shows('#texts', DE);
        });

        test('such blocks also render when the router brings them after a switch', async (t) => {
          const { page, shows, release, toGerman } = await open(t, 'asleep');
          release();
          await toGerman();
          await page.click('a');
          await shows('section #texts', DE);
        });

        test('a block that never hydrates is replaced on a switch', async (t) => {
          const { page, shows, release, toGerman } = await open(t, 'never');
          assert.equal(await page.locator('.live').count(), 0);
          release();
          await toGerman();
          await shows('#texts', DE);
          assert.equal(await page.locator('app-cart').count(), 1);
        });
      });
    }
  });
}
