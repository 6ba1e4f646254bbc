import { ApplicationRef, PLATFORM_ID, REQUEST, TransferState, makeStateKey } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { provideChildTranslateService, withLanguageSource } from 'ngx-phrasebook';
import { withServerRendering, withTransferState } from 'ngx-phrasebook/ssr';
import { ManualLoader, lazy, settle, setupManual, useClock } from '../test/harness';

const config = { langs: ['en', 'de'], lang: 'en' };

function onServer(request: object | null = {}) {
  TestBed.configureTestingModule({
    providers: [
      { provide: PLATFORM_ID, useValue: 'server' },
      { provide: REQUEST, useValue: request },
    ],
  });
}

/** Ends the server's app, and starts the browser's with what the page would carry. */
function handOver() {
  const state = new TransferState();
  for (const [key, value] of Object.entries(JSON.parse(TestBed.inject(TransferState).toJson()))) {
    state.set(makeStateKey<unknown>(key), value);
  }
  TestBed.resetTestingModule();
  TestBed.configureTestingModule({ providers: [{ provide: TransferState, useValue: state }] });
  return setupManual(
    config,
    withTransferState(),
    withLanguageSource('browser', () => 'en'),
  );
}

describe('withTransferState', () => {
  it("hands over the language, and the root's, a scope's and a named child's catalogs", () => {
    const own = new ManualLoader();
    const children = () => {
      lazy(provideChildTranslateService({ scope: 'cart' }));
      return lazy(provideChildTranslateService({ id: 'help', loader: own.provider })).i18n;
    };
    onServer();
    const server = setupManual({ ...config, lang: 'de' }, withTransferState());
    children();
    server.loader.give('de');
    server.loader.give('cart/de', { title: 'Korb' });
    own.give('de', { help: 'Hilfe' });

    const { i18n, loader } = handOver();
    expect(Object.values(children().instant(['hi', 'cart.title', 'help']))).toEqual([
      'Hallo',
      'Korb',
      'Hilfe',
    ]);
    expect([loader.requests, own.requests]).toEqual([[], ['de']]);
    i18n.reloadLang('de');
    expect(loader.requests).toEqual(['de', 'cart/de']);
  });

  it('tells the browser of a file that is absent, but lets it try after another failure', () => {
    spyOn(console, 'warn');
    const scopes = () =>
      ['cart', 'help'].map((scope) => lazy(provideChildTranslateService({ scope })));
    onServer();
    const server = setupManual(config, withTransferState());
    scopes();
    server.loader.give('en');
    server.loader.fail('cart/en', { status: 404 });
    server.loader.fail('help/en', { status: 500 });
    const { loader } = handOver();
    scopes();
    expect(loader.requests).toEqual(['help/en']);
  });

  it('leaves a catalog with functions for the browser to load', () => {
    onServer();
    setupManual(config, withTransferState()).loader.give('en', { a: { b: () => 'x' } });
    expect(handOver().loader.requests).toEqual(['en']);
  });

  it("does not let a prerendered page overrule the visitor's language", () => {
    onServer(null);
    setupManual({ ...config, lang: 'de' }, withTransferState()).loader.give('de');
    expect(handOver().i18n.lang()).toBe('en');
  });
});

describe('withServerRendering', () => {
  it('keeps the app unstable until the catalog is there', async () => {
    onServer();
    const { loader } = setupManual(config, withServerRendering());
    const stable = TestBed.inject(ApplicationRef).whenStable();
    await settle();
    await expectAsync(stable).toBePending();
    loader.give('en');
    await expectAsync(stable).toBeResolved();
  });

  describe('with a server that never answers', () => {
    const tick = useClock();

    it('gives up, and renders in the fallback', async () => {
      spyOn(console, 'warn');
      onServer();
      const { i18n, loader } = setupManual(
        { lang: 'de', fallbackLang: 'en' },
        withServerRendering(),
      );
      loader.give('en');
      await tick(9000);
      expect(i18n.lang()).toBe('en');
    });
  });
});
