import {
  type HttpInterceptorFn,
  provideHttpClient,
  withInterceptors,
  withRequestsMadeViaParent,
} from '@angular/common/http';
import { HttpTestingController, provideHttpClientTesting } from '@angular/common/http/testing';
import { signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { type Route, provideRouter } from '@angular/router';
import { RouterTestingHarness } from '@angular/router/testing';
import {
  type TranslateChildConfig,
  TranslateService,
  provideChildTranslateService,
  provideTranslateCatalogLoader,
  provideTranslateService,
} from 'ngx-phrasebook';
import { type TranslateHttpLoaderConfig, provideTranslateHttpLoader } from 'ngx-phrasebook/http';
import { component, record, render, settle } from '../test/harness';

const loader = (config: TranslateHttpLoaderConfig = {}) =>
  provideTranslateHttpLoader({ prefix: 'i/', ...config });
const child = (config: TranslateChildConfig = {}) =>
  provideChildTranslateService({ loader: loader(), ...config });
const rewrite =
  (prefix: string): HttpInterceptorFn =>
  (request, next) =>
    next(request.clone({ url: prefix + request.url }));

async function answer(url: string, hi: string) {
  await settle();
  TestBed.inject(HttpTestingController).expectOne(url).flush({ hi });
  await settle();
}

function start(root = loader(), routes: Route[] = [], interceptors: HttpInterceptorFn[] = []) {
  TestBed.configureTestingModule({
    providers: [
      provideTranslateService({ loader: root }),
      provideRouter(routes),
      provideHttpClient(withInterceptors(interceptors)),
      provideHttpClientTesting(),
    ],
  });
  const i18n = TestBed.inject(TranslateService);
  i18n.use('en');
  return i18n;
}

const page = (...providers: NonNullable<Route['providers']>): Route[] => [
  { path: 'page', providers, component: component(`{{ 'hi' | translate }}`) },
];

async function visit() {
  const harness = await RouterTestingHarness.create('/page');
  return () => (harness.detectChanges(), harness.routeNativeElement?.textContent);
}

describe('HTTP loaders', () => {
  afterEach(() => TestBed.inject(HttpTestingController).verify());

  it('make their own request through a client of their own', async () => {
    const client = provideHttpClient(
      withInterceptors([rewrite('cdn/')]),
      withRequestsMadeViaParent(),
    );
    start(loader(), page(client, child()));
    await answer('i/en.json', 'root');
    const text = await visit();
    await answer('cdn/i/en.json', 'own');
    expect(text()).toBe('own');
  });

  it('make their own request past the interceptors', async () => {
    start(loader(), page(child({ loader: loader({ useHttpBackend: true }) })), [rewrite('api/')]);
    await answer('api/i/en.json', 'root');
    const text = await visit();
    await answer('i/en.json', 'own');
    expect(text()).toBe('own');
  });

  it('make their own request when no cache may answer', async () => {
    spyOn(Date, 'now').and.returnValue(42);
    start(loader(), page(child({ loader: loader({ enforceLoading: true }) })));
    await answer('i/en.json', 'root');
    const text = await visit();
    await answer('i/en.json?enforceLoading=42', 'own');
    expect(text()).toBe('own');
  });

  for (const useHttpBackend of [false, true]) {
    it(`share a load and a reload on one ${useHttpBackend ? 'backend' : 'client'}`, async () => {
      const same = () => loader({ useHttpBackend });
      const i18n = start(same(), page(child({ loader: same() })));
      await answer('i/en.json', 'old');
      const text = await visit();
      expect(text()).toBe('old');
      i18n.reloadLang('en');
      await answer('i/en.json', 'new');
      expect(text()).toBe('new');
    });
  }

  it('do not answer a reload with a request from before it', async () => {
    const i18n = start();
    const view = await render('', {}, { providers: [child()] });
    const http = TestBed.inject(HttpTestingController);
    await answer('i/en.json', 'root');
    const loaders = [i18n.currentLoader, view.fixture.componentInstance.i18n.currentLoader];
    const calls = loaders.map((each) => each.getTranslation('de').subscribe());
    const early = http.expectOne('i/de.json');
    const results = loaders.map((each, index) => {
      calls[index].unsubscribe();
      return record(each.getTranslation('de')).values;
    });
    await answer('i/de.json', 'new');
    expect([early.cancelled, results.flat()]).toEqual([true, [{ hi: 'new' }, { hi: 'new' }]]);
  });

  it("do not answer one loader's reload with another's earlier one", async () => {
    const i18n = start();
    await answer('i/en.json', 'first');
    const view = await render('', {}, { providers: [child({ isolate: true, lang: 'en' })] });
    const isolated = view.fixture.componentInstance.i18n;
    expect(isolated.instant('hi')).toBe('first');
    i18n.reloadLang('en');
    await answer('i/en.json', 'second');
    isolated.reloadLang('en');
    await answer('i/en.json', 'third');
    expect(isolated.instant('hi')).toBe('third');
  });

  it('do not give a component that returns after a reload its old texts', async () => {
    const i18n = start(provideTranslateCatalogLoader({ en: {} }));
    const on = signal(true);
    const widget = component(
      `{{ 'hi' | translate }}`,
      {},
      { selector: 'app-widget', providers: [child()] },
    );
    const view = await render('@if (on()) {<app-widget />}', { on }, { imports: [widget] });
    await answer('i/en.json', 'old');
    on.set(false);
    await view.text();
    i18n.reloadLang('en');
    on.set(true);
    await view.text();
    await answer('i/en.json', 'new');
    expect(await view.text()).toBe('new');
  });

  it("fetch a scope's file anew, even while the loader that first had it lives", async () => {
    const i18n = start();
    await answer('i/en.json', 'root');
    record(i18n.currentLoader.getTranslation('en', { scope: 'cart' }));
    await answer('i/cart/en.json', 'old');
    const view = await render('', {}, { providers: [child()] });
    const { currentLoader } = view.fixture.componentInstance.i18n;
    const again = record(currentLoader.getTranslation('en', { scope: 'cart' }));
    await answer('i/cart/en.json', 'new');
    expect(again.values).toEqual([{ hi: 'new' }]);
  });
});
