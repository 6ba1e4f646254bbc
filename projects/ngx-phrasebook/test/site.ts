import { Location } from '@angular/common';
import { SpyLocation, provideLocationMocks } from '@angular/common/testing';
import { APP_BOOTSTRAP_LISTENER, ApplicationRef, NgZone } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import {
  Router,
  type RouterFeatures,
  RouterLink,
  RouterOutlet,
  type Routes,
  provideRouter,
} from '@angular/router';
import {
  type TranslateFeature,
  TranslateLoader,
  TranslateService,
  provideTranslateService,
} from 'ngx-phrasebook';
import {
  LanguageLinkPipe,
  type LanguageUrls,
  languageRoutes,
  withLanguageInUrl,
} from 'ngx-phrasebook/router';
import { of } from 'rxjs';
import { component } from './harness';
import { idle } from './running-app';

export interface SiteOptions {
  /** `null` for `withLanguageInUrl()` without options. */
  urls?: LanguageUrls | null;
  langs?: string[];
  /** The routes that have no language. */
  outside?: Routes;
  /** What the shell shows before its outlets. It can use `router`. */
  shell?: string;
  features?: TranslateFeature[];
  router?: RouterFeatures[];
}

const PAGES = new Map<string, ReturnType<typeof component>>();

/** A route whose page shows its path. */
export function page(path: string, rest: object = {}) {
  if (!PAGES.has(path)) PAGES.set(path, component(`[${path}]`));
  return { path, component: PAGES.get(path), ...rest };
}

/** Starts a site with the language in its URLs, as bootstrapping does. Its shell is OnPush. */
export async function openSite(url: string, routes: Routes, options: SiteOptions = {}) {
  const { urls = { unprefixed: 'en' }, langs = ['en', 'fi', 'sv'], outside = [] } = options;
  const address = new SpyLocation();
  address.replaceState(url);
  const getTranslation = (lang: string) => of({ title: `{{name}} ${lang}` });
  const loader = { provide: TranslateLoader, useValue: { getTranslation } };
  TestBed.configureTestingModule({
    providers: [
      provideRouter([...outside, ...languageRoutes(routes)], ...(options.router ?? [])),
      provideLocationMocks(),
      { provide: Location, useValue: address },
      provideTranslateService(
        { langs, fallbackLang: langs[0], loader },
        withLanguageInUrl(urls ?? undefined),
        ...(options.features ?? []),
      ),
    ],
  });
  const [router, i18n] = [TestBed.inject(Router), TestBed.inject(TranslateService)];
  const shell = component(
    `${options.shell ?? ''}<router-outlet /><router-outlet name="side" />`,
    { router },
    { imports: [LanguageLinkPipe, RouterLink, RouterOutlet] },
  );
  const fixture = TestBed.createComponent(shell);
  fixture.autoDetectChanges();
  const element: HTMLElement = fixture.nativeElement;

  const now = async () => {
    await idle();
    await idle();
    return `${decodeURI(address.path()) || '/'} ${element.textContent}`;
  };
  const after = (action: () => unknown) => (TestBed.inject(NgZone).run(action), now());
  await after(() => {
    TestBed.inject(ApplicationRef).components.push(fixture.componentRef);
    for (const listener of TestBed.inject(APP_BOOTSTRAP_LISTENER)) listener(fixture.componentRef);
  });
  const params = () => {
    let route = router.routerState.snapshot.root;
    while (route.firstChild) route = route.firstChild;
    return route.params;
  };
  return {
    router,
    i18n,
    element,
    location: address,
    now,
    after,
    params,
    use: (lang: string) => after(() => i18n.use(lang)),
    visit: (target: string) => after(() => router.navigateByUrl(target)),
    hrefs: () => Array.from(element.querySelectorAll('a'), (a) => a.getAttribute('href')),
  };
}
