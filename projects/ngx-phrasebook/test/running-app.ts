import { provideLocationMocks } from '@angular/common/testing';
import { ErrorHandler, NgZone, effect } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import {
  Router,
  type RouterFeatures,
  RouterOutlet,
  RouterPreloader,
  type Routes,
  provideRouter,
} from '@angular/router';
import {
  type TranslateChildConfig,
  type TranslateConfig,
  type TranslateFeature,
  provideChildTranslateService,
} from 'ngx-phrasebook';
import { type FileServer, shopServer } from './file-server';
import { component, render, settle, setup } from './harness';

/** Lets answers arrive and effects run, and then whatever those set off. */
export async function idle() {
  for (let turn = 0; turn < 3; turn++) {
    await settle();
    TestBed.inject(NgZone).run(() => TestBed.tick());
  }
}

/** Runs `read` in an effect, and gives what each run saw. */
export function watch<T>(read: () => T) {
  const seen: T[] = [];
  const run = () => (seen.length < 100 ? seen.push(read()) : fail('The effect runs without end.'));
  TestBed.runInInjectionContext(() => effect(() => void run()));
  TestBed.tick();
  return seen;
}

/** Gives what reaches the app's `ErrorHandler`. Call it before the set-up. */
export function collectErrors() {
  const errors: unknown[] = [];
  const useValue = { handleError: (error: unknown) => errors.push(error) };
  TestBed.configureTestingModule({
    providers: [{ provide: ErrorHandler, useValue }],
    rethrowApplicationErrors: false,
  });
  return errors;
}

/** A component that shows one key, from a child of its own if there is a `config`. */
export function showing(key: string, config?: TranslateChildConfig, ...more: TranslateFeature[]) {
  const providers = config ? provideChildTranslateService(config, ...more) : [];
  return component(`{{ '${key}' | translate }}`, {}, { providers });
}

export interface AppOptions {
  server?: FileServer;
  config?: TranslateConfig;
  features?: TranslateFeature[];
  router?: RouterFeatures[];
  /** What the shell shows before its outlet. */
  shell?: string;
  url?: string;
}

/** Opens an app in English with the real router. Its start page shows the key `hi`. */
export async function openApp(routes: Routes, options: AppOptions = {}) {
  const { server = shopServer(), config, features = [], shell = '', url = '/' } = options;
  const all = [...routes, { path: '', component: showing('hi') }];
  TestBed.configureTestingModule({
    providers: [provideRouter(all, ...(options.router ?? [])), provideLocationMocks()],
  });
  const i18n = setup({ lang: 'en', loader: server.provider, ...config }, ...features);
  const { element } = await render(`${shell}<router-outlet />`, {}, { imports: [RouterOutlet] });
  const router = TestBed.inject(Router);
  const text = async () => {
    await idle();
    return element.textContent;
  };
  const visit = async (target: string) => {
    await TestBed.inject(NgZone).run(() => router.navigateByUrl(target));
    return text();
  };
  const use = (lang: string) => {
    i18n.use(lang);
    return text();
  };
  /** What the router does after each navigation in an app that was bootstrapped. */
  const preload = () => {
    TestBed.inject(RouterPreloader).preload().subscribe();
    return text();
  };
  await visit(url);
  return { i18n, server, text, visit, use, preload };
}
