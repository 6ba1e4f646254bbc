import { isPlatformServer } from '@angular/common';
import {
  Directive,
  type OnChanges,
  type OnDestroy,
  type OnInit,
  PLATFORM_ID,
  Renderer2,
  TemplateRef,
  ViewContainerRef,
  inject,
  input,
} from '@angular/core';
import { Subscription } from 'rxjs';
import type { TranslateFunction } from '../catalog/keys';
import type { Params } from '../service/read-keys';
import { textViewOf } from '../service/text-view';
import { TranslateService } from '../service/translate-service';
import { type TranslateScope, holdScope } from '../state/scopes';
import { TRANSLATOR } from '../state/translator';
import { whenReady } from '../state/when-ready';
import { LOADING_COMPONENT } from './loading-component';

/** Left in a block's anchor by the server, once it has rendered the content. */
const SERVED = 'translate-block';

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

  readonly #view = textViewOf(inject(TranslateService));
  /** A test double for the service comes without one. */
  readonly #translator = inject(TRANSLATOR, { optional: true });
  readonly #template = inject<TemplateRef<unknown>>(TemplateRef);
  readonly #container = inject(ViewContainerRef);
  readonly #loadingComponent = inject(LOADING_COMPONENT, { optional: true });
  readonly #anchor: Node = this.#container.element.nativeElement;
  readonly #renderer = inject(Renderer2);
  readonly #onServer = isPlatformServer(inject(PLATFORM_ID));
  readonly #waiting = new Subscription();
  #release?: () => void;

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

    const translator = this.#translator;
    translator.firstLoads.begin();
    const langs = (): readonly string[] =>
      translator.engine.languages.chainToRead(translator.langOfRead(this.translateBlockLang()));
    // Hydration must claim the server's nodes now, or they are dropped with their events and state.
    if (this.#anchor.nodeValue === SERVED) return this.#show();
    this.#waiting.add(
      whenReady(translator, langs).subscribe(() => {
        this.#show();
        if (this.#onServer) this.#renderer.setValue(this.#anchor, SERVED);
      }),
    );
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
      return this.#view.read(full, params, lang ?? this.translateBlockLang()).text;
    };
    const late = this.#container.length > 0;
    this.#container.clear();
    const view = this.#container.createEmbeddedView(this.#template, { $implicit: t });
    if (late) view.markForCheck();
  }

  #hold(scope: TranslateScope | undefined): void {
    const releasePrevious = this.#release;
    const translator = this.#translator;
    this.#release = translator && scope ? holdScope(translator, scope) : undefined;
    releasePrevious?.();
  }
}
