import { Location } from '@angular/common';
import { SpyLocation, provideLocationMocks } from '@angular/common/testing';
import { DestroyRef, NgZone } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { Router, RouterOutlet, type Routes, provideRouter } from '@angular/router';
import {
  type TranslateConfig,
  type TranslateFeature,
  TranslateLoader,
  TranslateService,
  provideTranslateService,
} from 'ngx-phrasebook';
import { languageRoutes, withLanguageInUrl } from 'ngx-phrasebook/router';
import { defer } from 'rxjs';
import { component } from '../harness';
import { Deployment, LANGS, builtCatalogs } from './deployment';

export interface ShopOptions {
  /** Default: `true`. */
  optimized?: boolean;
  langInUrl?: boolean;
  url?: string;
  server?: Deployment;
  config?: TranslateConfig;
  features?: TranslateFeature[];
  routes?: Routes;
}

/** A page shows a text that it read once, when it was made, and one through the pipe. */
function page(once: string, piped: string) {
  const template = `{{ first() }} {{ '${piped}' | translate }}`;
  return component(template, {
    first(this: { i18n: TranslateService; text?: string }) {
      return (this.text ??= this.i18n.instant(once));
    },
  });
}

const SHELL = component(
  `{{ 'hi' | translate }} {{ 'gap' | translate }}|<router-outlet />`,
  {},
  { imports: [RouterOutlet] },
);
const HOME = component('home');
const [SHOP, ITEM, CART] = [
  page('shop.title', 'shop.gap'),
  page('item.title', 'shop.title'),
  page('cart.title', 'cart.title'),
];

function shopRoutes(): Routes {
  const below = [
    { path: '', loadComponent: async () => SHOP },
    { path: ':id', loadComponent: async () => ITEM },
  ];
  return [
    { path: '', component: HOME },
    { path: 'shop', loadChildren: async () => below },
    { path: 'cart', loadComponent: async () => CART },
  ];
}

async function loadPlain(name: string) {
  const response = await fetch(`plain/${name}.json`);
  if (!response.ok) throw { status: response.status };
  return response.json();
}

/** Moves Jasmine's clock on, and lets all that is due happen. */
export async function pass(ms = 0) {
  for (let round = 0; round < 5; round++) {
    jasmine.clock().tick(round === 2 ? ms : 0);
    for (let turn = 0; turn < 150; turn++) await Promise.resolve();
    TestBed.inject(NgZone).run(() => TestBed.tick());
  }
}

/** Opens a German shop with the real router. It needs Jasmine's clock, and a spy on `fetch`. */
export async function openShop(options: ShopOptions = {}) {
  const { optimized = true, langInUrl, url = '/', server = new Deployment() } = options;
  (window.fetch as jasmine.Spy).and.callFake(server.fetch);
  const routes = [...(options.routes ?? []), ...shopRoutes()];
  const getTranslation = (lang: string, context?: { scope?: string }) =>
    defer(() => loadPlain(context?.scope ? `${context.scope}/${lang}` : lang));
  const loader = { provide: TranslateLoader, useValue: { getTranslation } };
  TestBed.configureTestingModule({
    providers: [
      provideRouter(langInUrl ? languageRoutes(routes) : routes),
      provideLocationMocks(),
      { provide: Location, useFactory: () => locationAt(url) },
      provideTranslateService(
        { lang: 'de', langs: LANGS, fallbackLang: 'en', loader, ...options.config },
        ...(langInUrl ? [withLanguageInUrl()] : []),
        ...(options.features ?? []),
        ...(optimized ? [builtCatalogs()] : []),
      ),
    ],
  });
  const [i18n, router] = [TestBed.inject(TranslateService), TestBed.inject(Router)];
  const fixture = TestBed.createComponent(SHELL);
  fixture.autoDetectChanges();
  const zone = TestBed.inject(NgZone);
  let isOpen = true;
  TestBed.inject(DestroyRef).onDestroy(() => (isOpen = false));
  // As `withPreload` has it.
  void i18n.whenReady().then(() => isOpen && zone.run(() => router.initialNavigation()));
  await pass();

  const text = (): string => fixture.nativeElement.textContent;
  const after = async (action: () => unknown) => {
    zone.run(action);
    await pass();
    return text();
  };
  return {
    i18n,
    router,
    server,
    location: TestBed.inject(Location),
    text,
    after,
    visit: (target: string) => after(() => router.navigateByUrl(target)),
    use: (lang: string) => after(() => i18n.use(lang)),
  };
}

function locationAt(url: string) {
  const location = new SpyLocation();
  location.replaceState(url);
  return location;
}
