import { Injectable, Injector, type OnDestroy, type Type, inject } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import {
  TranslateLoader,
  TranslateService,
  provideTranslateCatalogLoader,
  provideTranslateLoader,
} from 'ngx-phrasebook';
import { of } from 'rxjs';
import { FileServer, shopServer } from '../../test/file-server';
import { record } from '../../test/harness';
import { idle, openApp, showing } from '../../test/running-app';

const titled = (title: string) =>
  provideTranslateCatalogLoader({ en: { title }, de: { title: `${title} de` } });

/** Puts a component on the page beside whatever is there. */
function mount(type: Type<unknown>) {
  const fixture = TestBed.createComponent(type);
  fixture.autoDetectChanges();
  const text = async () => {
    await idle();
    return fixture.nativeElement.textContent as string;
  };
  return { fixture, text, i18n: fixture.debugElement.injector.get(TranslateService) };
}

describe("a component's scope, on a second visit", () => {
  beforeEach(() => void spyOn(console, 'warn'));

  async function visitAndLeave(server = shopServer()) {
    const routes = [{ path: 'cart', component: showing('cart.title', { scope: 'cart' }) }];
    const app = await openApp(routes, { server, url: '/cart' });
    await app.visit('/');
    server.files['cart/en'] = { title: 'Basket' };
    return app;
  }

  it('costs no request', async () => {
    const { visit, server } = await visitAndLeave();
    expect([await visit('/cart'), server.count('cart/en')]).toEqual(['Cart', 1]);
  });

  const renewals: Record<string, (i18n: TranslateService) => unknown> = {
    'resetLang and use': (i18n) => (i18n.resetLang('en'), i18n.use('en')),
    reloadLang: (i18n) => i18n.reloadLang('en'),
  };
  for (const [name, renew] of Object.entries(renewals)) {
    it(`is loaded anew after ${name}, and not before the visit`, async () => {
      const { i18n, visit, text, server } = await visitAndLeave();
      renew(i18n);
      expect([await text(), server.count('cart/en')]).toEqual(['Hello', 1]);
      expect([await visit('/cart'), server.count('cart/en')]).toEqual(['Basket', 2]);
    });

    it(`is loaded anew after ${name} even if its file was absent`, async () => {
      const server = shopServer();
      server.files['cart/en'] = 404;
      const { i18n, visit } = await visitAndLeave(server);
      renew(i18n);
      expect(await visit('/cart')).toBe('Basket');
    });

    it(`gives get the new text after ${name}`, async () => {
      const { i18n } = await visitAndLeave();
      renew(i18n);
      expect(await i18n.getAsync('cart.title')).toBe('Basket');
    });
  }

  it('is loaded anew if a reload was cut short by leaving', async () => {
    const { i18n, visit, server } = await visitAndLeave();
    await visit('/cart');
    server.files['cart/en'] = 'hangs';
    i18n.reloadLang('en');
    await visit('/');
    server.files['cart/en'] = { title: 'Basket' };
    expect(await visit('/cart')).toBe('Basket');
  });

  it('leaves the shell what it shows while it is tried again', async () => {
    const server = shopServer();
    server.files['cart/en'] = 503;
    const routes = [{ path: 'cart', component: showing('cart.title', { scope: 'cart' }) }];
    const shell = `{{ 'cart.title' | translate }}|`;
    const { visit } = await openApp(routes, { server, shell, url: '/cart' });
    server.files['cart/en'] = 'hangs';
    expect(await visit('/')).toBe('cart.title|Hello');
  });

  it('is in the language that was chosen in between', async () => {
    const { visit, use, server } = await visitAndLeave();
    expect([await use('de'), server.count('cart/de')]).toEqual(['Hallo', 0]);
    expect(await visit('/cart')).toBe('Korb');
  });

  for (const [status, text] of [
    [503, 'Basket'],
    [400, 'cart.title'],
    [404, 'cart.title'],
  ] as const) {
    it(`shows ${text} after a ${status}`, async () => {
      const server = shopServer();
      server.files['cart/en'] = status;
      expect(await (await visitAndLeave(server)).visit('/cart')).toBe(text);
    });
  }
});

describe("a scope's loader that needs its component's injector", () => {
  @Injectable()
  class InjectingLoader implements TranslateLoader, OnDestroy {
    readonly #injector = inject(Injector);
    #destroyed = false;

    ngOnDestroy() {
      this.#destroyed = true;
    }

    getTranslation(lang: string) {
      if (this.#destroyed) throw new Error('This loader was destroyed.');
      this.#injector.get(TranslateService);
      return of({ title: `Cart ${lang}` });
    }
  }
  const cart = () =>
    showing('cart.title', { scope: 'cart', loader: provideTranslateLoader(InjectingLoader) });

  it('is replaced by that of the next visit', async () => {
    const { visit, use, i18n } = await openApp([{ path: 'cart', component: cart() }], {
      url: '/cart',
    });
    await visit('/');
    await visit('/cart');
    expect([await use('de'), i18n.loadError()]).toEqual(['Cart de', null]);
  });

  for (const leaving of [0, 1]) {
    it(`is that of a live instance once instance ${leaving} is destroyed`, async () => {
      const { use, i18n } = await openApp([]);
      const type = cart();
      const views = [mount(type), mount(type)];
      await idle();
      views.splice(leaving, 1)[0].fixture.destroy();
      await use('de');
      expect([await views[0].text(), i18n.loadError()]).toEqual(['Cart de', null]);
    });
  }
});

describe('one scope name', () => {
  const widget = (title: string) => showing('w.title', { scope: 'w', loader: titled(title) });

  it('with two loaders gives each component its own texts, side by side', async () => {
    const { use } = await openApp([]);
    const [a, b] = [mount(widget('A')), mount(widget('B'))];
    expect([await a.text(), await b.text()]).toEqual(['A', 'B']);
    await use('de');
    expect([await a.text(), await b.text()]).toEqual(['A de', 'B de']);
  });

  it('with two loaders gives each component its own texts, one after the other', async () => {
    const { visit } = await openApp([
      { path: 'a', component: widget('A') },
      { path: 'b', component: widget('B') },
    ]);
    expect([await visit('/a'), await visit('/b'), await visit('/a')]).toEqual(['A', 'B', 'A']);
  });

  it('is loaded once for all instances of a component', async () => {
    await openApp([]);
    const requests: string[] = [];
    const getTranslation = (lang: string) => (requests.push(lang), of({ title: 'Row' }));
    const loader = { provide: TranslateLoader, useFactory: () => ({ getTranslation }) };
    const row = showing('w.title', { scope: 'w', loader });
    const [first, second] = [mount(row), mount(row)];
    expect([await first.text(), await second.text(), requests]).toEqual(['Row', 'Row', ['en']]);
  });

  it('without a loader uses the one that is mounted', async () => {
    const { server } = await openApp([]);
    mount(widget('A'));
    const guest = mount(showing('w.title', { scope: 'w' }));
    expect([await guest.text(), server.requests]).toEqual(['A', ['en']]);
  });
});

describe('a child with extend', () => {
  beforeEach(() => void spyOn(console, 'warn'));

  const extending = () =>
    showing('tip', { extend: true, loader: new FileServer({ en: { tip: 'Tip' } }).provider });

  it("merges a setTranslation, and leaves the root's catalog", async () => {
    const { i18n } = await openApp([]);
    const child = mount(extending());
    await idle();
    child.i18n.setTranslation('en', { a: 'A' });
    expect(i18n.instant(['hi', 'tip', 'a'])).toEqual({ hi: 'Hello', tip: 'Tip', a: 'A' });
  });

  it("but no loader merges a setTranslation into the root's catalog", async () => {
    const { i18n } = await openApp([]);
    mount(showing('a', { extend: true })).i18n.setTranslation('en', { a: 'A' });
    expect(i18n.instant(['hi', 'a'])).toEqual({ hi: 'Hello', a: 'A' });
  });

  it("does not keep the root's file from loading by an early setTranslation", async () => {
    const { i18n, use } = await openApp([]);
    mount(showing('a', { extend: true })).i18n.setTranslation('de', { a: 'A' });
    expect([await use('de'), i18n.instant('a')]).toEqual(['Hallo', 'A']);
  });

  it('leaves setTranslation on the root a replacement', async () => {
    const { i18n } = await openApp([]);
    mount(showing('a', { extend: true }));
    i18n.setTranslation('en', { a: 'A' });
    expect(record(i18n.load('en')).values).toEqual([{ a: 'A' }]);
  });
});

describe('a root with extend', () => {
  it('merges a setTranslation', async () => {
    const { i18n } = await openApp([], { config: { extend: true } });
    i18n.setTranslation('en', { a: 'A' });
    expect(i18n.instant(['hi', 'a'])).toEqual({ hi: 'Hello', a: 'A' });
  });
});
