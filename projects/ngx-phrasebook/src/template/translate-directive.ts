import { isPlatformServer } from '@angular/common';
import {
  type AfterViewChecked,
  ChangeDetectorRef,
  DestroyRef,
  Directive,
  ElementRef,
  HostAttributeToken,
  type InputSignal,
  PLATFORM_ID,
  Renderer2,
  TemplateRef,
  inject,
  input,
} from '@angular/core';
import type { TranslationKey } from '../catalog/keys';
import type { Params } from '../service/read-keys';
import { textViewOf } from '../service/text-view';
import { TranslateService } from '../service/translate-service';
import { type StillHolds, outdated } from '../state/tracker';
import { ContainerHost } from './container-host';
import { TextFollowers } from './text-followers';
import { ElementHost, type TextHost } from './text-host';
import { type TextSlot, TextSlots } from './text-slots';

const COMMENT_NODE = 8;

/**
 * A `template` shows nothing where it stands. While `maybeNative`, a static `yes` or `no` may be
 * HTML's own attribute.
 */
type Status = 'template' | 'maybeNative' | 'new' | 'following';

function allOf(checks: readonly StillHolds[]): StillHolds {
  return () => checks.every((stillHolds) => stillHolds());
}

function injectHost(renderer: Renderer2): TextHost {
  const node = inject<ElementRef<Element>>(ElementRef).nativeElement;
  return node.nodeType === COMMENT_NODE
    ? new ContainerHost(node, renderer)
    : new ElementHost(node, renderer);
}

function injectStatus(host: TextHost): Status {
  if (host instanceof ContainerHost && inject(TemplateRef, { self: true, optional: true }))
    return 'template';
  const attribute = inject(new HostAttributeToken('translate'), { optional: true }) ?? '';
  return !host.handover && /^(yes|no)$/i.test(attribute) ? 'maybeNative' : 'new';
}

/**
 * Translates the text of an element or an `<ng-container>`. Without a key, each piece of its text
 * is one. Child elements stay.
 *
 * ```html
 * <h1 translate="home.title"></h1>
 * <p translate [translateParams]="{ name: user.name }">home.greeting</p>
 * ```
 */
@Directive({ selector: '[translate]' })
export class TranslateDirective implements AfterViewChecked {
  /** The key. Left empty, the content is the key. */
  // Annotated, as an inferred type would be written into the declarations as `string`.
  readonly translate: InputSignal<TranslationKey | '' | 'yes' | 'no' | null | undefined> = input();
  /** The values for the message's placeholders. */
  readonly translateParams = input<Params>();

  readonly #service = inject(TranslateService);
  readonly #view = textViewOf(this.#service);
  readonly #renderer = inject(Renderer2);
  readonly #changeDetector = inject(ChangeDetectorRef);
  readonly #followers = inject(TextFollowers);
  readonly #onServer = isPlatformServer(inject(PLATFORM_ID));
  readonly #host = injectHost(this.#renderer);
  readonly #slots = new TextSlots(this.#host);
  #status = injectStatus(this.#host);
  #key: unknown;
  #params: unknown;
  #stillHolds = outdated;

  constructor() {
    // Not in `ngOnDestroy`, which a subclass's own hook would replace.
    inject(DestroyRef).onDestroy(() => this.#followers.remove(this.#service, this));
  }

  ngAfterViewChecked(): void {
    if (this.#status === 'following' || this.#start()) this.#refresh();
  }

  /** Makes the reactive context that calls it follow the language. */
  protected track(): null {
    this.#service.revision?.();
    return null;
  }

  /** Waits for the first check, before which the inputs and the content are not there. */
  #start(): boolean {
    if (this.#status === 'template') return false;
    if (this.#status === 'maybeNative' && this.#host.children().length) return false;
    this.#status = 'following';
    this.#followers.add(this.#service, this);
    return true;
  }

  #refresh(): void {
    const key = this.translate();
    const params = this.translateParams();
    const rewritten = this.#slots.scan();
    const isSame = !rewritten && key === this.#key && params === this.#params;
    if (isSame && this.#stillHolds()) return;
    this.#key = key;
    this.#params = params;
    try {
      if (key) this.#renderKey(key, params);
      else this.#renderContent(params);
    } catch (error) {
      // To throw again on every check would keep the rest of the view from being checked.
      const revision = this.#service.revision?.();
      this.#stillHolds = () => this.#service.revision?.() === revision;
      throw error;
    }
    if (this.#onServer) this.#host.save(this.#slots.serialize());
  }

  #renderKey(key: string, params: Params): void {
    const { text, stillHolds } = this.#view.read(key, params);
    this.#stillHolds = stillHolds;
    const target = this.#slots.target();
    for (const slot of this.#slots.slots) {
      if (slot === target) this.#show(slot, this.#padded(slot, text));
      else this.#show(slot, slot.source.trim() ? '' : slot.source);
    }
  }

  #renderContent(params: Params): void {
    const checks: StillHolds[] = [];
    for (const slot of this.#slots.slots) {
      const key = slot.source.trim();
      const read = key ? this.#view.read(key, params) : undefined;
      this.#show(slot, read ? this.#padded(slot, read.text) : slot.source);
      if (read) checks.push(read.stillHolds);
    }
    // Nearly every element has one text, and then needs no closure of its own.
    this.#stillHolds = checks.length === 1 ? checks[0] : allOf(checks);
  }

  /** Keeps the white space that sets the text apart from its neighbours. */
  #padded({ source }: TextSlot, text: string): string {
    return source.trim() ? source.replace(source.trim(), () => text) : source + text;
  }

  #show(slot: TextSlot, text: string): void {
    if (text === slot.shown) return;
    slot.shown = text;
    this.#renderer.setValue(slot.node, text);
    // A component around the text, such as `mat-option`, reads it only when its view is checked.
    if (this.#followers.isRefreshing()) this.#changeDetector.markForCheck();
  }
}
