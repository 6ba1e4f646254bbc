// The app of responses.e2e.mjs. The query chooses the case, in the same way on both sides:
// `transfer`, `lenient`, `negotiate`, `alone` (one language, no fallback), `unprefixed`, and `fail` with
// the catalogs that the server cannot load.
const CATALOGS = {
  en: { title: 'Shop', onlyEnglish: 'Imprint', unused: 'Unused' },
  de: {
    title: 'Laden',
    onlyGerman: 'Pfand',
    unused: 'Unbenutzt',
    card: { name: 'Karte', pin: 'PIN {{pin}}' },
  },
  'cart/en': { title: 'Cart' },
  'cart/de': { title: 'Korb' },
  'admin/en': { title: 'Admin' },
  'admin/de': { title: 'Verwaltung' },
  'left/cart/en': { title: 'Left' },
  'left/cart/de': { title: 'Links' },
};

const config = `
import { isPlatformServer, PlatformLocation } from '@angular/common';
import { HttpClient, provideHttpClient, withFetch } from '@angular/common/http';
import { Component, ErrorHandler, PLATFORM_ID, inject } from '@angular/core';
import { provideClientHydration } from '@angular/platform-browser';
import { provideRouter } from '@angular/router';
import * as p from 'ngx-phrasebook';
import { languageRoutes, translationsGuard, withLanguageInUrl } from 'ngx-phrasebook/router';
import { withServerRendering, withTransferState } from 'ngx-phrasebook/ssr';
import { throwError } from 'rxjs';

const loader = (folder = '') => ({
  provide: p.TranslateLoader,
  useFactory: () => {
    const http = inject(HttpClient);
    const query = new URLSearchParams(inject(PlatformLocation).search);
    const failing = isPlatformServer(inject(PLATFORM_ID)) ? query.getAll('fail') : [];
    return {
      getTranslation(lang: string, { scope, addPreloadHint, transferCache }: p.TranslateLoaderContext = {}) {
        const name = folder + (scope ? scope + '/' : '') + lang;
        const status = Number(query.get('status') ?? 500);
        if (failing.includes(name)) return throwError(() => ({ status, message: 'Down.' }));
        addPreloadHint?.('i18n/' + name + '.json');
        return http.get<object>('i18n/' + name + '.json', { transferCache });
      },
    };
  },
});

const imports = [p.TranslatePipe];
@Component({ selector: 'app-home', template: '' })
class Home {}
@Component({ selector: 'app-english', imports, template: '<p>{{ "onlyEnglish" | translate }}</p>' })
class English {}
@Component({ selector: 'app-german', imports, template: '<p>{{ "onlyGerman" | translate }}</p>' })
class German {}
@Component({ selector: 'app-title', imports, template: '<p>{{ "title" | translate }}</p>' })
class Title {}
@Component({ selector: 'app-cart', imports, template: '<p>{{ "cart.title" | translate }}</p>' })
class Cart {}
@Component({
  selector: 'app-left',
  imports,
  providers: [p.provideChildTranslateService({ scope: 'cart', loader: loader('left/') })],
  template: '<p>{{ "cart.title" | translate }}</p>',
})
class Left {}
@Component({ selector: 'app-twins', imports: [Cart, Left], template: '<app-cart /><app-left />' })
class Twins {}
@Component({ selector: 'app-code', template: '<p>{{ text }}</p>' })
class Code {
  readonly text = inject(p.TranslateService).instant('onlyEnglish');
}
@Component({
  selector: 'app-complete',
  imports,
  template: \`<p>{{ x('title') }}</p><p>{{ i18n.hasTranslationKey('banner') }}</p>
    <p>{{ 'Add to cart' | translate }}</p><p>{{ 'OK' | translate }}</p>\`,
})
class Complete {
  readonly i18n = inject(p.TranslateService);
  readonly x = p.injectTranslations(p.defineTranslations('orders', { title: 'Orders' }));
}
@Component({ selector: 'app-unfilled', imports, template: '<p>{{ key | translate: { n: 1 } }}</p>' })
class Unfilled {
  readonly key = 'Add {{n}} more';
}
@Component({ selector: 'app-card', imports, template: '<p>{{ $any("card" | translate: { pin: 4711 }).name }}</p>' })
class Card {}

const cart = () => [p.provideChildTranslateService({ scope: 'cart' })];
const admin = (lang: string) => ({ lang, langs: ['en', 'de'], loader: loader('admin/') });
const routes = languageRoutes([
  { path: '', component: Home },
  { path: 'static', component: Home },
  { path: 'english', component: English },
  { path: 'german', component: German },
  { path: 'code', component: Code },
  { path: 'complete', component: Complete },
  { path: 'unfilled', component: Unfilled },
  { path: 'card', component: Card },
  { path: 'cart', component: Cart, providers: cart(), canActivate: [translationsGuard] },
  { path: 'twins', component: Twins, providers: cart() },
  { path: 'second', component: Title, providers: [p.provideTranslateService(admin('de'))] },
  { path: 'own', component: Title, providers: [p.provideTranslateService(admin('en'), withTransferState())] },
  {
    path: 'isolated',
    component: Cart,
    providers: [p.provideChildTranslateService({ isolate: true, lang: 'de', scope: 'cart', loader: loader('left/') })],
  },
]);

export function configFor(search: string) {
  const query = new URLSearchParams(search);
  const feature = query.has('transfer') ? withTransferState : withServerRendering;
  return {
    providers: [
      { provide: ErrorHandler, useValue: { handleError: (error: Error) => console.error('Handled: ' + error.message) } },
      provideHttpClient(withFetch()),
      provideClientHydration(),
      provideRouter(query.has('negotiate') ? [{ path: '**', component: Home }] : routes),
      p.provideTranslateService(
        query.has('alone')
          ? { lang: 'en', loader: loader() }
          : { langs: ['en', 'de'], fallbackLang: 'en', loader: loader() },
        query.has('negotiate') ? { providers: [] } : withLanguageInUrl(query.has('unprefixed') ? { unprefixed: 'de' } : undefined),
        p.withPersistence({ storage: 'cookie' }),
        p.withLanguageDetection(),
        p.withPreload(),
        feature(query.has('lenient') ? { allowIncompletePages: true } : {}),
      ),
    ],
  };
}
`;

export const FILES = {
  ...Object.fromEntries(
    Object.entries(CATALOGS).map(([name, texts]) => [
      `public/i18n/${name}.json`,
      JSON.stringify(texts),
    ]),
  ),
  'src/app/app.config.ts': config,
  'src/app/app.config.server.ts': '',
  'src/app/app.ts': `
import { Component } from '@angular/core';
import { RouterOutlet } from '@angular/router';
import { TranslatePipe } from 'ngx-phrasebook';

@Component({
  selector: 'app-root',
  imports: [RouterOutlet, TranslatePipe],
  template: '<h1>{{ "title" | translate }}</h1><router-outlet />',
})
export class App {}
`,
  'src/main.ts': `
import { ApplicationRef } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { App } from './app/app';
import { configFor } from './app/app.config';
import { detection } from './app/detection';

bootstrapApplication(App, { providers: [detection, configFor(location.search).providers] })
  .then((app: ApplicationRef) => app.whenStable())
  .then(() => document.body.classList.add('stable'));
`,
  'src/main.server.ts': `
import { PlatformLocation } from '@angular/common';
import { type BootstrapContext, bootstrapApplication } from '@angular/platform-browser';
import { RenderMode, provideServerRendering, withRoutes } from '@angular/ssr';
import { App } from './app/app';
import { configFor } from './app/app.config';
import { detection } from './app/detection';

const server = provideServerRendering(
  withRoutes([
    { path: '', renderMode: RenderMode.Server, headers: { Vary: 'Accept-Language, Cookie' } },
    { path: ':lang/static', renderMode: RenderMode.Prerender, getPrerenderParams: async () => [{ lang: 'de' }] },
    { path: '**', renderMode: RenderMode.Server, headers: { 'Cache-Control': 'public, max-age=60' } },
  ]),
);

export default (context: BootstrapContext) => {
  const { search } = context.platformRef.injector.get(PlatformLocation);
  return bootstrapApplication(App, { providers: [detection, configFor(search).providers, server] }, context);
};
`,
};
