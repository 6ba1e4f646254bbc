import {
  EnvironmentInjector,
  NgModule,
  createEnvironmentInjector,
  createNgModule,
} from '@angular/core';
import { TestBed } from '@angular/core/testing';
import {
  type TranslateChildConfig,
  TranslateCompiler,
  TranslateModule,
  TranslateService,
  provideChildTranslateService,
  provideTranslateCatalogLoader,
  provideTranslateService,
} from 'ngx-phrasebook';
import {
  ManualLoader,
  component,
  handler,
  lazy,
  record,
  render,
  setup,
  setupManual,
} from '../../test/harness';

const own = (name: string) =>
  provideTranslateCatalogLoader({
    en: { title: `${name} en`, hi: `${name} hi` },
    de: { title: `${name} de` },
  });

const PLACES = {
  'route providers': (config: TranslateChildConfig) =>
    lazy(provideChildTranslateService(config)).i18n,
  'a lazy NgModule': (config: TranslateChildConfig) => {
    const module = NgModule({ imports: [TranslateModule.forChild(config)] })(class {});
    return createNgModule(module, TestBed.inject(EnvironmentInjector)).injector.get(
      TranslateService,
    );
  },
  'component providers': (config: TranslateChildConfig) => {
    const type = component('', {}, { providers: provideChildTranslateService(config) });
    return TestBed.createComponent(type).debugElement.injector.get(TranslateService);
  },
};

for (const [place, child] of Object.entries(PLACES)) {
  describe(`a child in ${place}`, () => {
    it('shares everything when it has no loader', () => {
      const root = setup({ lang: 'en' });
      const i18n = child({});
      i18n.set('new', 'New');
      i18n.use('de');
      expect([root.currentLang, root.instant('new', {}, 'en')]).toEqual(['de', 'New']);
    });

    it("looks in its own catalog, then its parent's, and siblings may reuse a key", () => {
      const root = setup({ lang: 'en' });
      const [a, b] = [child({ loader: own('a') }), child({ loader: own('b') })];
      expect(a.instant(['title', 'hi', 'bye'])).toEqual({
        title: 'a en',
        hi: 'a hi',
        bye: 'Goodbye',
      });
      expect([b.instant('title'), root.instant('title')]).toEqual(['b en', 'title']);
    });

    it("prefers its parent's text in the language to its own in the fallback", () => {
      setup({ lang: 'de', fallbackLang: 'en' });
      expect(child({ loader: own('a') }).instant('hi')).toBe('Hallo');
    });

    it("with extend, shows its keys to the app, beneath the root's", () => {
      const root = setup({ lang: 'en' });
      const i18n = child({ loader: own('a'), extend: true });
      expect(root.instant(['title', 'hi'])).toEqual({ title: 'a en', hi: 'Hello' });
      expect(i18n.instant('hi')).toBe('a hi');
    });

    it('with a scope, is mounted app-wide under its name or alias', () => {
      const root = setup({ lang: 'en' });
      child({ loader: own('a'), scope: 'cart' });
      child({ loader: own('b'), scope: { name: 'shop/orders', alias: 'orders' } });
      root.use('de');
      expect([root.instant('cart.title'), root.instant('orders.title')]).toEqual(['a de', 'b de']);
    });

    it('with isolate, has its own languages, catalogs and events', () => {
      const root = setup({ lang: 'en' });
      const changes = record(root.onLangChange);
      root.lang();
      const i18n = child({ loader: own('a'), isolate: true, lang: 'en' });
      i18n.use('de');
      expect([i18n.instant('title'), i18n.instant('bye')]).toEqual(['a de', 'bye']);
      expect(changes.values.map(({ lang }) => lang)).toEqual(['en']);
    });

    it('inherits the plug-ins that it does not set', () => {
      setup({ lang: 'en', ...handler(() => 'root') });
      expect(child({ loader: own('a') }).instant('nope')).toBe('root');
      expect(child(handler(() => 'own')).instant('nope')).toBe('own');
    });

    it('acts as its own root in a host with no set-up', () => {
      const i18n = child({ loader: own('a'), lang: 'en' });
      i18n.use('de');
      expect(i18n.instant('title')).toBe('a de');
    });
  });
}

describe('children that load', () => {
  beforeEach(() => void spyOn(console, 'warn'));

  function started() {
    const { i18n, loader } = setupManual({ lang: 'en', fallbackLang: 'en' });
    loader.give('en');
    return { i18n, loader };
  }
  const cart = () => lazy(provideChildTranslateService({ scope: 'cart' }));

  it('load the current language at once, and switch together with the root', async () => {
    const { i18n, loader } = started();
    const child = cart();
    const { text } = await render(`{{ 'hi' | translate }}/{{ 'cart.title' | translate }}`);
    expect(await text()).toBe('Hello/');
    loader.give('cart/en', { title: 'Cart' });
    child.i18n.use('de');
    loader.give('de');
    expect([await text(), i18n.currentLang]).toEqual(['Hello/Cart', 'en']);
    loader.give('cart/de', { title: 'Korb' });
    expect(await text()).toBe('Hallo/Korb');
    expect(loader.requests).toEqual(['en', 'cart/en', 'de', 'cart/de']);
  });

  it('give one answer in a template, in code and as a signal', async () => {
    const { i18n, loader } = started();
    cart();
    const [signal, got] = [i18n.translate('cart.title'), record(i18n.get('cart.title'))];
    const { text } = await render(`<i translate="cart.title"></i>`);
    loader.give('cart/en', { title: 'Cart' });
    expect([await text(), signal(), i18n.instant('cart.title'), ...got.values]).toEqual(
      Array(4).fill('Cart'),
    );
  });

  it('fall back when their file is absent, and stop asking for it', () => {
    const { i18n, loader } = started();
    cart();
    loader.give('cart/en', { title: 'Cart' });
    const result = record(i18n.use('de'));
    loader.give('de');
    loader.fail('cart/de', { status: 404 });
    expect([i18n.instant('cart.title'), i18n.instant('cart.other')]).toEqual([
      'Cart',
      'cart.other',
    ]);
    cart();
    expect([i18n.currentLang, result.error, i18n.loadError()?.scope]).toEqual([
      'de',
      undefined,
      'cart',
    ]);
    expect(loader.requests.length).toBe(4);
  });

  it('try again on the next visit after a passing failure', () => {
    const { loader } = started();
    const { injector } = cart();
    loader.fail('cart/en', { status: 503 });
    injector.destroy();
    cart();
    expect(loader.requests).toEqual(['en', 'cart/en', 'cart/en']);
  });

  for (const order of ['before', 'after']) {
    it(`keep their compiler to themselves when declared ${order} the root`, () => {
      const compiler = {
        provide: TranslateCompiler,
        useValue: { compileTranslations: () => ({ title: 'compiled' }) },
      };
      const providers = [
        provideChildTranslateService({ scope: 'lib', loader: own('lib'), compiler }),
        provideTranslateService({ lang: 'en', loader: own('app') }),
      ];
      TestBed.configureTestingModule({
        providers: order === 'before' ? providers : providers.reverse(),
      });
      expect(
        Object.values(TestBed.inject(TranslateService).instant(['title', 'lib.title'])),
      ).toEqual(['app en', 'compiled']);
    });
  }

  it('no longer hold a switch once they are destroyed', () => {
    const { i18n, loader } = started();
    const { injector } = cart();
    i18n.use('de');
    loader.give('de');
    injector.destroy();
    expect([i18n.currentLang, i18n.isLoading()]).toEqual(['de', false]);
  });

  it('wait for first need when the scope is declared beside the root', () => {
    const loader = new ManualLoader();
    TestBed.configureTestingModule({
      providers: [
        provideChildTranslateService({ scope: 'cart' }),
        provideTranslateService({ lang: 'en', loader: loader.provider }),
      ],
    });
    const i18n = TestBed.inject(TranslateService);
    i18n.instant('hi');
    expect(loader.requests).toEqual(['en']);
    i18n.instant('cart.title');
    expect(loader.requests).toEqual(['en', 'cart/en']);
  });

  it("take a library's catalogs from dynamic imports, even if the scope was named before", async () => {
    const { i18n } = started();
    cart();
    const loader = provideTranslateCatalogLoader({ en: () => import('../../test/de.json') });
    lazy(provideChildTranslateService({ scope: 'cart', loader }));
    expect(await i18n.getAsync('cart.sign in')).toBe('Anmelden');
  });

  it("find a scope's inline catalog under scope/lang", () => {
    const i18n = setup({
      lang: 'en',
      loader: provideTranslateCatalogLoader({ en: {}, 'cart/en': { title: 'Cart' } }),
    });
    cart();
    expect(i18n.instant('cart.title')).toBe('Cart');
  });
});

describe('an app that is created and destroyed many times', () => {
  it('leaves no service behind, even with loads and streams open', async () => {
    const parent = TestBed.inject(EnvironmentInjector);
    const loader = new ManualLoader();
    const services = Array.from({ length: 50 }, () => {
      const providers = provideTranslateService({ lang: 'en', loader: loader.provider });
      const injector = createEnvironmentInjector(providers, parent);
      const i18n = injector.get(TranslateService);
      i18n.stream('hi').subscribe();
      injector.destroy();
      return new WeakRef(i18n);
    });
    // V8 holds on to the objects of a function that it is still optimising, so one pass may not do.
    for (let pass = 0; pass < 10 && services.some((service) => service.deref()); pass++) {
      await new Promise((resolve) => setTimeout(resolve, 20));
      await globalThis['gc']({ execution: 'async', type: 'major' });
    }
    expect(services.filter((service) => service.deref()).length).toBe(0);
  });
});
