import { Location } from '@angular/common';
import { SpyLocation, provideLocationMocks } from '@angular/common/testing';
import { TestBed } from '@angular/core/testing';
import { Router, type Routes, provideRouter } from '@angular/router';
import { RouterTestingHarness } from '@angular/router/testing';
import {
  type TranslateConfig,
  type TranslateFeature,
  TranslateService,
  provideChildTranslateService,
  provideTranslateCatalogLoader,
  provideTranslateService,
  ɵwithBuiltCatalogs as withBuiltCatalogs,
  withDebug,
} from 'ngx-phrasebook';
import { withIcu } from 'ngx-phrasebook/icu';
import {
  languageRoutes,
  ɵpartsByRoute as partsByRoute,
  withLanguageInUrl,
} from 'ngx-phrasebook/router';
import { component, lazy, record } from '../test/harness';

const FILES = '{n, plural, one {# plik} few {# pliki} other {# plików}}';
const index = { shop: [1], item: [2] };

function deployment() {
  return {
    'de.1/0.json': { texts: { de: { hi: 'Hallo' }, pl: { files: FILES } }, index },
    'de.1/1.json': { texts: { de: { shop: { title: 'Laden' } }, pl: { shop: { gap: 'Luka' } } } },
    'de.1/2.json': { texts: { de: { item: { title: 'Ding' } } } },
    'pl.1/0.json': { texts: { pl: { hi: 'Cześć', files: FILES } }, index },
    'pl.1/1.json': { texts: { pl: { shop: { title: 'Sklep', gap: 'Luka' } } } },
    'pl.1/2.json': { texts: { pl: { item: { title: 'Rzecz' } } } },
  } as Record<string, object | number>;
}

async function open(config: TranslateConfig = {}, ...features: TranslateFeature[]) {
  const server = { files: deployment(), requests: [] as string[] };
  spyOn(console, 'warn');
  spyOn(window, 'fetch').and.callFake(async (url) => {
    const name = `${url}`.replace(/^built\/|\?.*/g, '');
    server.requests.push(name);
    const file = server.files[name] ?? 404;
    return typeof file === 'number' ? new Response('', { status: file }) : Response.json(file);
  });
  const page = (template: string) => async () => component(template);
  const item = { path: ':id', loadComponent: page(`{{ i18n.instant('item.title') }}`) };
  const shop = page(`{{ i18n.instant('shop.title') }} {{ 'shop.gap' | translate }}`);
  const routes: Routes = [
    { path: '', component: component(`{{ 'hi' | translate }}`) },
    { path: 'shop', loadChildren: async () => [{ path: '', loadComponent: shop }, item] },
  ];
  const built = withBuiltCatalogs({
    url: 'built/',
    langs: { de: { folder: 'de.1', chain: ['de', 'pl'] }, pl: { folder: 'pl.1', chain: ['pl'] } },
    parts: partsByRoute([
      { path: 'shop', parts: [1] },
      { path: ':id', within: 0, parts: [2] },
    ]),
  });
  const loader = provideTranslateCatalogLoader({
    fr: { hi: 'Salut' },
    'cart/de': { title: 'Korb' },
  });
  TestBed.configureTestingModule({
    providers: [
      provideRouter(routes),
      provideLocationMocks(),
      provideTranslateService(
        { lang: 'de', fallbackLang: 'pl', loader, ...config },
        ...features,
        built,
      ),
    ],
  });
  const i18n = TestBed.inject(TranslateService);
  await i18n.whenReady();
  const harness = await RouterTestingHarness.create('/');
  const visit = async (url: string) => {
    await harness.navigateByUrl(url);
    return harness.fixture.nativeElement.textContent as string;
  };
  const use = (lang: string) => (i18n.use(lang), i18n.whenReady().then(() => i18n.getAsync('hi')));
  return { i18n, server, visit, use };
}

describe('built catalogs', () => {
  it("load one language's bytes, and each part with its route", async () => {
    const { server, visit } = await open();
    expect(server.requests).toEqual(['de.1/0.json']);
    expect([await visit('/shop'), await visit('/shop/7')]).toEqual(['Laden Luka', 'Ding']);
    expect(server.requests).toEqual(['de.1/0.json', 'de.1/1.json', 'de.1/2.json']);
  });

  it('request a part without waiting for the files that are on their way', async () => {
    const { i18n, server, visit } = await open();
    const answer = window.fetch as jasmine.Spy<typeof fetch>;
    const partAsked = new Promise<void>((resolve) => {
      answer.withArgs('built/pl.1/1.json', undefined).and.callFake(async () => {
        resolve();
        return Response.json(server.files['pl.1/1.json']);
      });
    });
    answer.withArgs('built/pl.1/0.json', undefined).and.callFake(async () => {
      await partAsked;
      return Response.json(server.files['pl.1/0.json']);
    });
    i18n.use('pl');
    expect(await visit('/shop')).toBe('Sklep Luka');
  });

  it("keep a filled text's own language", async () => {
    const { i18n } = await open({}, withIcu(), withDebug());
    expect(i18n.instant('files', { n: 3 })).toBe('[pl] 3 pliki');
  });

  it('switch at once with every part in use, also back to a language that lacks one', async () => {
    const { i18n, visit, use } = await open();
    await use('pl');
    await visit('/shop');
    const seen: string[] = [];
    i18n.onLangChange.subscribe(() => seen.push(i18n.instant('shop.title')));
    await use('de');
    await visit('/shop/7');
    i18n.onLangChange.subscribe(() => seen.push(i18n.instant('item.title')));
    await use('pl');
    expect(seen).toEqual(['Laden', 'Sklep', 'Rzecz']);
  });

  it('do not switch to a fallback whose own files fail', async () => {
    const { i18n, server, use } = await open();
    server.files['pl.1/0.json'] = 503;
    expect([await use('pl'), i18n.lang()]).toEqual(['Hallo', 'de']);
  });

  it('keep edits when a part arrives', async () => {
    const { i18n, visit } = await open();
    i18n.set('hi', 'Servus');
    i18n.set('only', 'Tylko', 'pl');
    await visit('/shop');
    expect(i18n.instant(['hi', 'only'])).toEqual({ hi: 'Servus', only: 'Tylko' });
  });

  it('hold a route until its texts are there, and let the next visit try after a failure', async () => {
    const { server, visit } = await open();
    server.files['de.1/1.json'] = 503;
    await expectAsync(TestBed.inject(Router).navigateByUrl('/shop')).toBeRejectedWithError(/503/);
    expect(TestBed.inject(Location).path()).not.toContain('shop');
    server.files = deployment();
    expect(await visit('/shop')).toBe('Laden Luka');
  });

  it('recover in a tab that has outlived its deployment', async () => {
    const { server, visit } = await open();
    const shop = { title: 'Neu', gap: 'Lücke' };
    server.files = { 'de.json': { texts: { de: { hi: 'Hallo', shop } } } };
    expect(await visit('/shop')).toBe('Neu Lücke');
  });

  it('find a key of a part that no route has wanted', async () => {
    const { i18n } = await open();
    const text = i18n.translate('item.title');
    const got = record(i18n.get('shop.title'));
    expect(text()).toBe('');
    expect([await i18n.getAsync('item.title'), text(), ...got.values]).toEqual([
      'Ding',
      'Ding',
      'Laden',
    ]);
  });

  it('load the fallback for a read in it, and for a language that was not built', async () => {
    const { i18n, use } = await open();
    expect(await use('fr')).toBe('Salut');
    expect(await i18n.getAsync('hi', {}, 'pl')).toBe('Cześć');
  });

  it('come up in the fallback when the first language fails', async () => {
    const { i18n } = await open({ lang: 'xx' });
    expect([i18n.lang(), i18n.instant('hi')]).toEqual(['pl', 'Cześć']);
  });

  it("leave scopes to the app's loader", async () => {
    await open();
    const { i18n } = lazy(provideChildTranslateService({ scope: 'cart' }));
    expect(i18n.instant('cart.title')).toBe('Korb');
  });
});

describe('a deep link under its public path', () => {
  for (const [url, folder] of [
    ['/de/laden/7', 'de.1'],
    ['/shop/7', 'pl.1'],
  ]) {
    it(`requests the code and texts of ${url} before the router starts`, async () => {
      const files = deployment();
      const fetched = spyOn(window, 'fetch').and.callFake(async (name) =>
        Response.json(files[`${name}`.replace(/^built\/|\?.*/g, '')]),
      );
      const loadChildren = jasmine.createSpy().and.resolveTo([]);
      const location = new SpyLocation();
      location.replaceState(url);
      const urls = { unprefixed: 'pl', paths: { de: { shop: 'laden' } } };
      const built = withBuiltCatalogs({
        url: 'built/',
        langs: { de: { folder: 'de.1', chain: ['de'] }, pl: { folder: 'pl.1', chain: ['pl'] } },
        parts: partsByRoute([{ path: 'shop', parts: [1] }]),
      });
      TestBed.configureTestingModule({
        providers: [
          provideRouter(languageRoutes([{ path: 'shop', loadChildren }])),
          { provide: Location, useValue: location },
          provideTranslateService({ langs: ['de', 'pl'] }, withLanguageInUrl(urls), built),
        ],
      });
      await TestBed.inject(TranslateService).whenReady();
      expect(loadChildren).toHaveBeenCalledTimes(1);
      expect(fetched.calls.allArgs().map(([name]) => name)).toContain(`built/${folder}/1.json`);
    });
  }
});
