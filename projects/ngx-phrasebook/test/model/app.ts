import {
  ApplicationRef,
  ChangeDetectionStrategy,
  Component,
  type ComponentRef,
  EnvironmentInjector,
  InjectionToken,
  Injector,
  type Provider,
  createComponent,
  createEnvironmentInjector,
  effect,
  inject,
} from '@angular/core';
import { TestBed } from '@angular/core/testing';
import {
  type TranslateChildConfig,
  TranslateLoader,
  TranslatePipe,
  TranslateService,
  provideChildTranslateService,
  provideTranslateService,
} from 'ngx-phrasebook';
import { handler } from '../harness';
import type { Child } from './steps';

/** Something that stays on the page and shows a key. */
export interface Reader {
  readonly key: string;
  readonly lang?: string;
  /** How often it has read its text. */
  runs: number;
  text(): string;
  destroy(): void;
}

const READER = new InjectionToken<Reader>('Reader');
const OWN_LOADER = new InjectionToken<TranslateLoader>('OwnLoader');

@Component({
  imports: [TranslatePipe],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `{{ reader.key | translate: reader : reader.lang }}`,
})
class View {
  readonly reader = inject(READER);
}

/** A view passes its reader as the params, so that its calls of `instant` can be counted. */
function countReads(i18n: TranslateService) {
  i18n.instant = ((...args: [key: string, reader?: Reader, lang?: string]) => {
    if (args[1]) args[1].runs++;
    return Reflect.apply(TranslateService.prototype.instant, i18n, args);
  }) as never;
}

function host(name: string, config: TranslateChildConfig) {
  const providers = provideChildTranslateService(config);
  return Component({ selector: `x-${name}`, template: '', providers })(
    class {
      readonly i18n = inject(TranslateService);
    },
  );
}

const loader = { provide: TranslateLoader, useFactory: () => inject(OWN_LOADER) };
const HOSTS = {
  cart: host('cart', { scope: 'cart' }),
  own: host('own', { loader }),
  extend: host('extend', { loader, extend: true }),
};

/** The app under test. Its children are components, and its readers effects and OnPush views. */
export class App {
  readonly injector: EnvironmentInjector;
  readonly #components = new Set<ComponentRef<unknown>>();

  constructor(loader: Provider) {
    const providers = provideTranslateService({ loader, ...handler(({ key }) => `?${key}`) });
    this.injector = createEnvironmentInjector(providers, TestBed.inject(EnvironmentInjector));
  }

  mount(child: Child, loader: TranslateLoader) {
    return this.#create(HOSTS[child], this.injector, { provide: OWN_LOADER, useValue: loader });
  }

  effect(parent: Injector, key: string, lang?: string): Reader {
    const i18n = parent.get(TranslateService);
    let text: string;
    const run = () => {
      if (++reader.runs > 200) throw new Error(`The effect that reads ${key} runs without end.`);
      text = i18n.instant(key, undefined, lang);
    };
    const ref = effect(run, { injector: this.injector });
    const reader = { key, lang, runs: 0, text: () => text, destroy: () => ref.destroy() };
    return reader;
  }

  view(parent: Injector, key: string, lang?: string): Reader {
    countReads(parent.get(TranslateService));
    const text = () => ref.location.nativeElement.textContent;
    const reader: Reader = { key, lang, runs: 0, text, destroy: () => ref.destroy() };
    const ref = this.#create(View, parent, { provide: READER, useValue: reader });
    return reader;
  }

  destroy() {
    this.#components.forEach((ref) => ref.destroy());
    this.injector.destroy();
  }

  #create<T>(type: new () => T, parent: Injector, provider: Provider) {
    const elementInjector = Injector.create({ parent, providers: [provider] });
    const ref = createComponent(type, { environmentInjector: this.injector, elementInjector });
    TestBed.inject(ApplicationRef).attachView(ref.hostView);
    this.#components.add(ref);
    ref.onDestroy(() => this.#components.delete(ref));
    return ref;
  }
}
