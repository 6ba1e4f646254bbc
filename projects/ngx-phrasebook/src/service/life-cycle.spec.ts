import { TestBed } from '@angular/core/testing';
import {
  type TranslateService,
  provideChildTranslateService,
  withLanguageSource,
} from 'ngx-phrasebook';
import { shopServer } from '../../test/file-server';
import { record, render, settle, setup, setupManual } from '../../test/harness';
import { idle, openApp, showing } from '../../test/running-app';

/** Each event as a line, such as `loadFailed cart/de AbortError`. */
function logEvents(i18n: TranslateService) {
  const lines: string[] = [];
  i18n.events$.subscribe((event) => {
    const file = event.scope ? `${event.scope}/${event.lang}` : event.lang;
    const cause = event.type === 'loadFailed' ? ` ${(event.error.cause as Error).name}` : '';
    lines.push(`${event.type} ${file}${cause}`);
  });
  return lines;
}

describe('after the first language has failed', () => {
  beforeEach(() => void spyOn(console, 'warn'));

  const recoveries: Record<string, (i18n: TranslateService) => unknown> = {
    reloadLang: (i18n) => i18n.reloadLang('en'),
    use: (i18n) => i18n.use('en'),
    load: (i18n) => i18n.load('en'),
    setTranslation: (i18n) => i18n.setTranslation('en', { hi: 'Hello' }),
  };
  for (const [name, recover] of Object.entries(recoveries)) {
    it(`${name} brings it into force`, async () => {
      const server = shopServer();
      server.files['en'] = 503;
      const { i18n, text } = await openApp([], { server });
      const changes = record(i18n.onLangChange);
      server.files['en'] = { hi: 'Hello' };
      recover(i18n);
      expect([await text(), i18n.lang(), i18n.loadError()]).toEqual(['Hello', 'en', null]);
      expect(changes.values.map(({ lang }) => lang)).toEqual(['en']);
    });
  }

  it('reloading it does not undo a later choice', async () => {
    const { i18n, loader } = setupManual({ lang: 'en' });
    loader.fail('en');
    i18n.use('de');
    loader.give('de');
    i18n.reloadLang('en');
    loader.give('en');
    expect(i18n.lang()).toBe('de');
  });

  it('loading another language does not switch to that', () => {
    const { i18n, loader } = setupManual({ lang: 'en' });
    loader.fail('en');
    i18n.load('de');
    loader.give('de');
    expect(i18n.lang()).toBeNull();
  });
});

describe('a switch that waits for a scope', () => {
  it('still happens if the language is reset meanwhile', async () => {
    spyOn(console, 'warn');
    const { i18n, loader } = setupManual({ lang: 'en' });
    loader.give('en');
    await render('', {}, { providers: provideChildTranslateService({ scope: 'cart' }) });
    const call = record(i18n.use('de'));
    loader.give('de');
    i18n.resetLang('de');
    loader.give('cart/de', { title: 'Korb' });
    expect([call.done, i18n.lang()]).toEqual([true, 'de']);
  });
});

describe('a new fallback that waits for a scope', () => {
  it('makes get wait for a key that only it has', async () => {
    spyOn(console, 'warn');
    const { i18n, loader } = setupManual({ lang: 'de', fallbackLang: 'de' });
    loader.give('de');
    await render('', {}, { providers: provideChildTranslateService({ scope: 'cart' }) });
    loader.give('cart/de', {});
    i18n.setFallbackLang('en');
    const got = record(i18n.get('bye'));
    loader.give('en');
    loader.give('cart/en', {});
    expect([got.values, i18n.instant('bye')]).toEqual([['Goodbye'], 'Goodbye']);
  });
});

describe('a language source that throws', () => {
  const broken = withLanguageSource('url', () => JSON.parse('{'));
  const config = { lang: 'en', langs: ['en', 'de'] };
  beforeEach(() => void spyOn(console, 'error'));

  it('is reported, and the app starts in its configured language', async () => {
    const i18n = setup(config, broken);
    await settle();
    expect(i18n.lang()).toBe('en');
    expect(console.error).toHaveBeenCalledOnceWith(jasmine.any(String), jasmine.any(SyntaxError));
  });

  it('does not break the first render', async () => {
    setup(config, broken);
    expect(await (await render(`{{ 'hi' | translate }}`)).text()).toBe('Hello');
  });

  it('leaves the choice to the next source', () => {
    const browser = withLanguageSource('browser', () => 'de');
    expect(setup(config, broken, browser).lang()).toBe('de');
  });
});

// Jasmine fails a spec during which a rejection goes unhandled.
describe('in its first tick', () => {
  it('an app can be destroyed, and requests nothing', async () => {
    const server = shopServer();
    const browser = withLanguageSource('browser', () => 'de');
    setup({ lang: 'en', langs: ['en', 'de'], loader: server.provider }, browser);
    TestBed.resetTestingModule();
    await settle();
    await settle();
    expect(server.requests).toEqual([]);
  });

  it('a component with a scope can be destroyed, and leaves nothing loading', async () => {
    const server = shopServer();
    server.files['cart/en'] = 'hangs';
    const { i18n, use } = await openApp([], { server });
    TestBed.createComponent(showing('cart.title', { scope: 'cart' })).destroy();
    await idle();
    expect([i18n.isLoading(), await use('de')]).toEqual([false, 'Hallo']);
  });
});

describe('a load that is cut short', () => {
  beforeEach(() => void spyOn(console, 'warn'));

  it('by leaving its component ends as aborted, which is no error of the app', async () => {
    const server = shopServer();
    server.files['cart/en'] = 'hangs';
    const routes = [{ path: 'cart', component: showing('cart.title', { scope: 'cart' }) }];
    const { i18n, visit } = await openApp(routes, { server });
    const events = logEvents(i18n);
    await visit('/cart');
    await visit('/');
    expect(events).toEqual(['loadStarted cart/en', 'loadFailed cart/en AbortError']);
    expect([i18n.loadError(), i18n.isLoading()]).toEqual([null, false]);
    expect(console.warn).not.toHaveBeenCalled();
    server.files['cart/en'] = { title: 'Cart' };
    expect(await visit('/cart')).toBe('Cart');
  });

  it('by the end of the app ends as aborted', () => {
    const { i18n } = setupManual();
    const events = logEvents(i18n);
    i18n.use('de');
    TestBed.resetTestingModule();
    expect(events).toEqual(['loadStarted de', 'loadFailed de AbortError']);
    expect(i18n.loadError()).toBeNull();
  });

  it('by reloadLang goes on under one start and one end', () => {
    const { i18n, loader } = setupManual();
    const events = logEvents(i18n);
    const calls = [record(i18n.use('de')), record(i18n.reloadLang('de'))];
    loader.give('de', { hi: 'Moin' });
    expect(events).toEqual(['loadStarted de', 'loadSucceeded de']);
    expect(calls.flatMap(({ values }) => values)).toEqual([{ hi: 'Moin' }, { hi: 'Moin' }]);
  });

  it('by setTranslation has one end', () => {
    const { i18n, loader } = setupManual();
    const events = logEvents(i18n);
    i18n.use('de');
    i18n.setTranslation('de', { hi: 'Moin' });
    loader.give('de');
    expect(events).toEqual(['loadStarted de', 'loadSucceeded de']);
  });

  it('by a library that brings the loader of its scope has an end', async () => {
    const server = shopServer();
    server.files['cart/en'] = 'hangs';
    const { i18n } = await openApp([], { server });
    const events = logEvents(i18n);
    const named = TestBed.createComponent(showing('cart.title', { scope: 'cart' }));
    await idle();
    const loader = shopServer().provider;
    const library = TestBed.createComponent(showing('cart.title', { scope: 'cart', loader }));
    await idle();
    named.destroy();
    library.destroy();
    const starts = events.filter((line) => line.startsWith('loadStarted'));
    expect([starts.length > 0, events.length]).toEqual([true, 2 * starts.length]);
  });
});
