import {
  Directive,
  type OnChanges,
  type OnDestroy,
  type OnInit,
  TemplateRef,
  ViewContainerRef,
  inject,
  input,
} from '@angular/core';
import { Subscription } from 'rxjs';
import type { TranslateFunction } from '../catalog/keys';
import { type Params, shownText } from '../service/read-keys';
import { TranslateService } from '../service/translate-service';
import type { CatalogSource } from '../state/catalog-source';
import { type TranslateScope, mountScope, release } from '../state/scopes';
import { Translator } from '../state/translator';
import { whenReady } from '../state/when-ready';
import { LOADING_COMPONENT } from './loading-component';

/** What `*translateBlock` gives its template. */
export interface TranslateBlockContext<Prefix = undefined> {
  /** Translates a key below the block's prefix. */
  readonly $implicit: TranslateFunction<Prefix>;
}

/**
 * Gives a part of a template a function that translates.
 *
 * ```html
 * <form *translateBlock="let t; prefix: 'login'">{{ t('title') }}</form>
 * ```
 */
@Directive({ selector: '[translateBlock]' })
export class TranslateBlockDirective<Prefix extends string | undefined = undefined>
  implements OnChanges, OnInit, OnDestroy
{
  /** Put before each key, with a dot. */
  readonly translateBlockPrefix = input<Prefix>();
  /** A scope to load. Its keys still begin with its name, which `prefix` can supply. */
  readonly translateBlockScope = input<TranslateScope>();
  /** The language of `t`, in place of the current one. */
  readonly translateBlockLang = input<string>();
  /** Shown in place of the block until its catalogs are there. */
  readonly translateBlockLoading = input<TemplateRef<unknown>>();

  readonly #service = inject(TranslateService);
  /** A test double for the service comes without one. */
  readonly #translator = inject(Translator, { optional: true });
  readonly #template = inject<TemplateRef<unknown>>(TemplateRef);
  readonly #container = inject(ViewContainerRef);
  readonly #loadingComponent = inject(LOADING_COMPONENT, { optional: true });
  readonly #waiting = new Subscription();
  #scope?: CatalogSource;

  static ngTemplateContextGuard<Prefix extends string | undefined>(
    _directive: TranslateBlockDirective<Prefix>,
    _context: unknown,
  ): _context is TranslateBlockContext<Prefix> {
    return true;
  }

  ngOnChanges(): void {
    this.#hold(this.translateBlockScope());
  }

  ngOnInit(): void {
    const template = this.translateBlockLoading();
    const component = this.#loadingComponent;
    if (!this.#translator || !(template ?? component)) return this.#show();

    const { state, sources, pin } = this.#translator.started();
    const all = (): CatalogSource[] => [...sources, ...state.shared];
    const langs = (): readonly string[] => {
      const lang = this.translateBlockLang() || pin?.();
      const chain = state.chain(lang ? state.resolve(lang) : state.lang());
      for (const source of all()) {
        for (const id of chain) {
          if (!source.catalog(id).tried && state.live.has(source))
            state.write(() => source.load(id));
        }
      }
      return chain;
    };
    this.#waiting.add(whenReady(state, langs, all).subscribe(() => this.#show()));
    if (this.#container.length) return;
    if (template) this.#container.createEmbeddedView(template);
    else if (component) this.#container.createComponent(component);
  }

  ngOnDestroy(): void {
    this.#waiting.unsubscribe();
    this.#hold(undefined);
  }

  /** Once shown, the content stays, so that a form in it keeps its state. */
  #show(): void {
    const t = (key: string, params?: Params, lang?: string): string => {
      const prefix = this.translateBlockPrefix();
      const full = prefix && key ? `${prefix}.${key}` : key;
      return shownText(this.#service, full, params, lang ?? this.translateBlockLang());
    };
    const late = this.#container.length > 0;
    this.#container.clear();
    const view = this.#container.createEmbeddedView(this.#template, { $implicit: t });
    if (late) view.markForCheck();
  }

  #hold(scope: TranslateScope | undefined): void {
    const translator = this.#translator;
    const previous = this.#scope;
    if (!translator || !(scope ?? previous)) return;
    const { state } = translator.started();
    state.write(() => {
      // A name alone also finds a scope that was mounted under an alias.
      const mounted = [...state.shared].find((source) => source.scope === scope);
      this.#scope = scope ? (mounted ?? mountScope(translator, scope)) : undefined;
      if (this.#scope) {
        this.#scope.holders++;
        state.activate(this.#scope);
      }
      if (previous) release(state, previous);
    });
  }
}
