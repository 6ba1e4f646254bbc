import { isPlatformServer } from '@angular/common';
import {
  type AfterViewChecked,
  DestroyRef,
  Directive,
  ElementRef,
  HostAttributeToken,
  type InputSignal,
  PLATFORM_ID,
  Renderer2,
  inject,
  input,
} from '@angular/core';
import type { TranslationKey } from '../catalog/keys';
import { type Params, shownText } from '../service/read-keys';
import { TranslateService } from '../service/translate-service';
import { type TextSlot, TextSlots } from './text-slots';

/** Carries the keys from the server to the browser, which finds only their translations. */
const HANDOVER = 'data-translate-source';
const COMMENT_NODE = 8;

/**
 * Translates an element's text. Without a key, each piece of its text is one. Child elements stay.
 *
 * ```html
 * <h1 translate="home.title"></h1>
 * <p translate [translateParams]="{ name: user.name }">home.greeting</p>
 * ```
 */
@Directive({
  selector: '[translate]',
  // Lifecycle hooks are not tracked; a host binding makes the view follow the language.
  host: { '[attr.data-translate]': 'track()' },
})
export class TranslateDirective implements AfterViewChecked {
  /** The key. Left empty, the content is the key. */
  // Annotated, as an inferred type would be written into the declarations as `string`.
  readonly translate: InputSignal<TranslationKey | '' | 'yes' | 'no' | null | undefined> = input();
  /** The values for the message's placeholders. */
  readonly translateParams = input<Params>();

  readonly #service = inject(TranslateService);
  readonly #renderer = inject(Renderer2);
  readonly #host = inject<ElementRef<Element>>(ElementRef).nativeElement;
  readonly #onServer = isPlatformServer(inject(PLATFORM_ID));
  readonly #slots = new TextSlots(this.#host, this.#host.getAttribute?.(HANDOVER) ?? null);
  /** Set while a static `yes` or `no` may be HTML's own attribute. */
  #mayBeNative = /^(yes|no)$/i.test(
    inject(new HostAttributeToken('translate'), { optional: true }) ?? '',
  );
  #key: unknown = this;
  #params: unknown;
  #revision: number | undefined;

  constructor() {
    if (this.#service.compat?.syncDirective) this.#followEvents();
  }

  ngAfterViewChecked(): void {
    if (this.#mayBeNative) {
      if (this.#host.firstChild && !this.#host.hasAttribute?.(HANDOVER)) return;
      this.#mayBeNative = false;
    }
    const key = this.translate();
    const params = this.translateParams();
    const revision = this.#service.revision?.();
    const unchanged = key === this.#key && params === this.#params && revision === this.#revision;
    if (!this.#slots.scan() && unchanged) return;
    this.#key = key;
    this.#params = params;
    this.#revision = params && this.#service.purePipe === false ? -1 : revision;

    if (key) this.#renderKey(shownText(this.#service, key, params));
    else this.#renderContent(params);
    if (this.#onServer) this.#renderer.setAttribute(this.#host, HANDOVER, this.#slots.serialize());
  }

  protected track(): null {
    this.#service.revision?.();
    return null;
  }

  #followEvents(): void {
    const { onLangChange, onFallbackLangChange, onTranslationChange } = this.#service;
    for (const event of [onLangChange, onFallbackLangChange, onTranslationChange]) {
      // Until the first check, the inputs are not set.
      const watch = event.subscribe(() => this.#key === this || this.ngAfterViewChecked());
      inject(DestroyRef).onDestroy(() => watch.unsubscribe());
    }
  }

  /** The text takes the place of the first draft, or else follows the child elements. */
  #renderKey(text: string): void {
    const { slots } = this.#slots;
    const last = slots.at(-1);
    const target =
      slots.find((slot) => slot.source.trim()) ??
      (last?.node === this.#host.lastChild ? last : undefined);
    if (!target) {
      // An `<ng-container>` has no element to write into.
      if (this.#host.nodeType === COMMENT_NODE) return;
      this.#renderer.appendChild(this.#host, this.#renderer.createText(''));
      this.#slots.scan();
      return this.#renderKey(text);
    }
    for (const slot of slots) {
      if (slot === target) this.#show(slot, this.#padded(slot, text));
      else this.#show(slot, slot.source.trim() ? '' : slot.source);
    }
  }

  #renderContent(params: Params): void {
    for (const slot of this.#slots.slots) {
      const key = slot.source.trim();
      this.#show(
        slot,
        key ? this.#padded(slot, shownText(this.#service, key, params)) : slot.source,
      );
    }
  }

  /** Keeps the white space that sets the text apart from its neighbours. */
  #padded({ source }: TextSlot, text: string): string {
    return source.trim() ? source.replace(source.trim(), () => text) : source + text;
  }

  #show(slot: TextSlot, text: string): void {
    if (text !== slot.shown) this.#renderer.setValue(slot.node, (slot.shown = text));
  }
}
