import { provideLocationMocks } from '@angular/common/testing';
import { Location } from '@angular/common';
import {
  ApplicationInitStatus,
  Component,
  PLATFORM_ID,
  type Provider,
  inject,
  provideEnvironmentInitializer,
} from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { type Route, Router, type Routes, provideRouter } from '@angular/router';
import {
  type ɵPageTexts as PageTexts,
  type TranslateFeature,
  TranslateLoader,
  provideTranslateService,
  withPreload,
} from 'ngx-phrasebook';
import {
  languageRoutes,
  withLanguageInUrl,
  withInitialRoutePreload,
  ɵpartsByRoute as partsByRoute,
} from 'ngx-phrasebook/router';
import { NEVER } from 'rxjs';

@Component({ template: '' })
class Page {}

describe('withInitialRoutePreload', () => {
  let requested: string[];
  beforeEach(() => (requested = []));

  const request = <T>(name: string, code: T): Promise<T> => {
    requested.push(name);
    return Promise.resolve(code);
  };
  const page = (path: string, more?: Route): Route => ({
    path,
    loadComponent: () => request(path, Page),
    ...more,
  });
  const section = (path: string, routes: Routes, more?: Route): Route => ({
    path,
    loadChildren: () => request(path, { default: routes }),
    ...more,
  });

  /** Starts an app whose catalog never comes. */
  async function open(
    url: string,
    routes: Routes,
    features: TranslateFeature[] = [],
    providers: Provider[] = [],
  ): Promise<void> {
    const loader = { provide: TranslateLoader, useValue: { getTranslation: () => NEVER } };
    TestBed.configureTestingModule({
      providers: [
        provideRouter(routes),
        provideLocationMocks(),
        provideEnvironmentInitializer(() => inject(Location).replaceState(url)),
        provideTranslateService(
          { lang: 'en', langs: ['en', 'de'], loader },
          withPreload(),
          withInitialRoutePreload(),
          ...features,
        ),
        providers,
      ],
    });
    const status = TestBed.inject(ApplicationInitStatus);
    await new Promise((resolve) => setTimeout(resolve));
    expect(status.done).toBeFalse();
  }

  it("asks for the first page's code while the catalog loads, and for no other", async () => {
    await open('/cart?a=1', [page('home'), page('cart'), page('**')]);
    expect(requested).toEqual(['cart']);
  });

  it('goes on through lazy routes as they arrive, and past their redirects', async () => {
    const orders = section('orders', [
      { path: '', pathMatch: 'full', redirectTo: 'open' },
      page('done'),
      page('open'),
    ]);
    await open('/admin/orders', [section('admin', [page('users'), orders])]);
    expect(requested).toEqual(['admin', 'orders', 'open']);
  });

  it('tries the next route when the loaded ones do not match', async () => {
    await open('/cart', [section('', [page('home')]), page('cart')]);
    expect(requested).toEqual(['', 'cart']);
  });

  it('reads a translated path below lazy routes', async () => {
    const routes = languageRoutes([section('shop', [page('cart'), page(':id')])]);
    await open('/de/laden/korb', routes, [
      withLanguageInUrl({ paths: { de: { shop: 'laden', cart: 'korb' } } }),
    ]);
    expect(requested).toEqual(['shop', 'cart']);
  });

  for (const [guard, expected] of [
    ['canMatch', []],
    ['canActivate', ['admin']],
    ['canActivateChild', ['admin']],
  ] as const) {
    it(`asks for no code that ${guard} may keep from loading`, async () => {
      const check = jasmine.createSpy(guard);
      await open('/admin/users', [section('admin', [page('users')], { [guard]: [check] })]);
      expect(requested).toEqual(expected);
      expect(check).not.toHaveBeenCalled();
    });
  }

  it('leaves a failure to the router, which asks again', async () => {
    const loadComponent = jasmine.createSpy().and.throwError('offline');
    await open('/cart', [{ path: 'cart', loadComponent }]);
    expect(loadComponent).toHaveBeenCalledTimes(1);
    loadComponent.and.resolveTo(Page);
    expect(await TestBed.inject(Router).navigateByUrl('/cart')).toBeTrue();
  });

  it('asks for nothing on a server', async () => {
    await open('/cart', [page('cart')], [], [{ provide: PLATFORM_ID, useValue: 'server' }]);
    expect(requested).toEqual([]);
  });

  it('does not ask again for what an optimized app has asked for', async () => {
    const texts = { approach: () => undefined } as unknown as PageTexts;
    const optimized = { providers: [provideEnvironmentInitializer(() => partsByRoute([])(texts))] };
    await open('/admin/users', [section('admin', [page('users')])], [optimized]);
    expect(requested).toEqual(['admin', 'users']);
  });
});
