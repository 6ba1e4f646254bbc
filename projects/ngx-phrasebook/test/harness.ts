import {
  ChangeDetectionStrategy,
  Component,
  EnvironmentInjector,
  type Provider,
  createEnvironmentInjector,
  inject,
} from '@angular/core';
import { TestBed } from '@angular/core/testing';
import {
  MissingTranslationHandler,
  type MissingTranslationHandlerParams,
  type TranslateConfig,
  type TranslateFeature,
  TranslateLoader,
  type TranslateLoaderContext,
  TranslateModule,
  TranslateService,
  provideTranslateCatalogLoader,
  provideTranslateService,
} from 'ngx-phrasebook';
import { type Observable, Subject } from 'rxjs';

export const CATALOGS = {
  en: { hi: 'Hello', bye: 'Goodbye', greet: 'Hello {{name}}', form: { title: 'Sign in' } },
  de: { hi: 'Hallo', greet: 'Hallo {{name}}', form: { title: 'Anmelden' } },
};

/** A loader whose answers the test gives. A request is named `de`, or `cart/de` for a scope. */
export class ManualLoader implements TranslateLoader {
  readonly requests: string[] = [];
  readonly provider = { provide: TranslateLoader, useValue: this };
  readonly #answers = new Map<string, Subject<object>>();

  getTranslation(lang: string, context?: TranslateLoaderContext) {
    const name = context?.scope ? `${context.scope}/${lang}` : lang;
    this.requests.push(name);
    this.#answers.set(name, new Subject());
    return this.answer(name);
  }

  answer(name: string) {
    const answer = this.#answers.get(name);
    if (!answer) throw new Error(`${name} was never requested.`);
    return answer;
  }

  give(name: string, catalog: object = CATALOGS[name]) {
    const answer = this.answer(name);
    answer.next(catalog);
    answer.complete();
  }

  fail(name: string, cause: unknown = new Error('offline')) {
    this.answer(name).error(cause);
  }
}

export function setup(config: TranslateConfig = {}, ...features: TranslateFeature[]) {
  const loader = provideTranslateCatalogLoader(CATALOGS);
  TestBed.configureTestingModule({
    providers: [provideTranslateService({ loader, ...config }, ...features)],
  });
  return TestBed.inject(TranslateService);
}

export function setupManual(config: TranslateConfig = {}, ...features: TranslateFeature[]) {
  const loader = new ManualLoader();
  const i18n = setup({ loader: loader.provider, ...config }, ...features);
  // The first read starts the configured loads.
  i18n.lang();
  return { i18n, loader };
}

export function setupWith(
  en: object,
  config: TranslateConfig = {},
  ...features: TranslateFeature[]
) {
  return setup(
    { lang: 'en', loader: provideTranslateCatalogLoader({ en }), ...config },
    ...features,
  );
}

/** What a lazy route with these providers gets. */
export function lazy(providers: Provider[], parent = TestBed.inject(EnvironmentInjector)) {
  const injector = createEnvironmentInjector(providers, parent);
  const i18n = injector.get(TranslateService);
  i18n.lang();
  return { injector, i18n };
}

/** Lets promises and zero-delay timers run. */
export function settle() {
  return new Promise((resolve) => setTimeout(resolve));
}

/** Installs Jasmine's clock for the current suite, and gives the function that moves it on. */
export function useClock() {
  beforeEach(() => void jasmine.clock().install());
  afterEach(() => jasmine.clock().uninstall());
  return async (ms: number) => {
    jasmine.clock().tick(ms);
    for (let turn = 0; turn < 20; turn++) await Promise.resolve();
  };
}

export function handler(handle: (params: MissingTranslationHandlerParams) => unknown) {
  return {
    missingTranslationHandler: { provide: MissingTranslationHandler, useValue: { handle } },
  };
}

export function record<T>(source: Observable<T>) {
  const log = { values: [] as T[], error: undefined as unknown, done: false };
  source.subscribe({
    next: (value) => log.values.push(value),
    error: (error) => (log.error = error),
    complete: () => (log.done = true),
  });
  return log;
}

let components = 0;

export function component(template: string, fields: object = {}, metadata: Component = {}) {
  return Component({
    template,
    changeDetection: ChangeDetectionStrategy.OnPush,
    host: { 'data-test': `${components++}` },
    ...metadata,
    imports: [TranslateModule, ...(metadata.imports ?? [])],
  })(
    class {
      i18n = inject(TranslateService);
      constructor() {
        Object.defineProperties(this, Object.getOwnPropertyDescriptors(fields));
      }
    },
  );
}

/** Shows a template under OnPush. Only Angular's own scheduling updates it. */
export async function render(template: string, fields: object = {}, metadata: Component = {}) {
  const fixture = TestBed.createComponent(component(template, fields, metadata));
  fixture.autoDetectChanges();
  const element: HTMLElement = fixture.nativeElement;
  const text = async () => {
    await fixture.whenStable();
    return element.textContent;
  };
  await text();
  return { fixture, element, text };
}

/** Counts the DOM changes that `action` makes below an element. */
export function countWrites(element: Element, action: () => void) {
  const observer = new MutationObserver(() => undefined);
  observer.observe(element, {
    subtree: true,
    childList: true,
    characterData: true,
    attributes: true,
  });
  action();
  const writes = observer.takeRecords().length;
  observer.disconnect();
  return writes;
}

export function nested(depth: number) {
  let catalog: object = { x: 'deep' };
  for (let level = 1; level < depth; level++) catalog = { x: catalog };
  return catalog;
}
