import { isPlatformServer } from '@angular/common';
import {
  DebugElement,
  DestroyRef,
  Injector,
  PLATFORM_ID,
  type Renderer2,
  ViewContainerRef,
  inject,
} from '@angular/core';
import { type ShownText, type TextHost, isText } from './text-host';
import { TextViews } from './text-views';

const HANDOVER = 'translate-source:';

/** An `<ng-container>`: in the DOM, its children and then a comment. Needs an injection context. */
export class ContainerHost implements TextHost {
  readonly handover: string | null = null;
  readonly #anchor: Node;
  readonly #renderer: Renderer2;
  readonly #injector = inject(Injector);
  readonly #onServer = isPlatformServer(inject(PLATFORM_ID));
  /** The last node that the server rendered in the container, if it had text. */
  readonly #served: Node | null = null;
  /** A text node that Angular does not know of, and so neither moves nor removes. */
  #loose?: Node;

  constructor(anchor: Node, renderer: Renderer2) {
    this.#anchor = anchor;
    this.#renderer = renderer;
    if (anchor.nodeValue?.startsWith(HANDOVER)) {
      this.handover = anchor.nodeValue.slice(HANDOVER.length);
      if (this.handover !== '[]') this.#served = anchor.previousSibling;
    }
  }

  children(): Node[] {
    const anchor = this.#anchor;
    // The DOM does not tell children from neighbours. This is the only public way to ask the view
    // tree, and it works in production too. A marker would not do: at the root of an `@if` or in
    // projected content, the anchor has no parent until its neighbours are there as well. Nor would
    // `rootNodes` of the component's view, which does not look inside elements.
    const nodes = new DebugElement(anchor as Element)
      .queryAllNodes(({ nativeNode }) => nativeNode.parentNode === anchor.parentNode)
      .map(({ nativeNode }): Node => nativeNode);
    return this.#loose ? [...nodes, this.#loose] : nodes;
  }

  shows(texts: readonly ShownText[]): boolean {
    this.#placeLoose();
    const nodes = this.children().filter(isText);
    return (
      nodes.length === texts.length &&
      texts.every(({ node, shown }, index) => node === nodes[index] && shown === node.nodeValue)
    );
  }

  endsWith(node: Node): boolean {
    return node === this.children().at(-1);
  }

  addText(): boolean {
    // Angular cannot hydrate a container that has both children and views.
    const hasChildren = this.children().length > 0;
    if (hasChildren && this.#onServer) return false;
    if (hasChildren && this.handover) this.#addLoose();
    else this.#addView();
    return true;
  }

  save(handover: string): void {
    // A key may come later, and the browser can add a view only where the server could have.
    if (!this.children().length) this.#injector.get(ViewContainerRef);
    // A comment is written into the HTML as it is, so no text may close it.
    const safe = handover.replaceAll('<', '\\u003c').replaceAll('>', '\\u003e');
    this.#renderer.setValue(this.#anchor, HANDOVER + safe);
  }

  #addView(): void {
    const node = this.#injector.get(TextViews).addTo(this.#injector.get(ViewContainerRef));
    this.#renderer.setValue(node, '');
    // Hydration does not reuse the server's view, and removes it only once the app is stable.
    if (this.#served) this.#renderer.setValue(this.#served, '');
  }

  #addLoose(): void {
    const node: Text = this.#renderer.createText('');
    this.#loose = node;
    this.#placeLoose();
    this.#injector.get(DestroyRef).onDestroy(() => node.remove());
  }

  #placeLoose(): void {
    const anchor = this.#anchor;
    if (this.#loose && this.#loose.nextSibling !== anchor)
      this.#renderer.insertBefore(anchor.parentNode, this.#loose, anchor);
  }
}
