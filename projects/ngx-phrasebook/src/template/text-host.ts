import type { Renderer2 } from '@angular/core';

/** The part of the DOM whose text a directive translates. */
export interface TextHost {
  /** What the server saved: the browser finds only translations, and needs the keys. */
  readonly handover: string | null;
  /** The direct children, in order. */
  children(): Node[];
  /** Whether the text nodes are just these, and still show the same. */
  shows(texts: readonly ShownText[]): boolean;
  /** Whether this is the last child. */
  endsWith(node: Node): boolean;
  /** Adds an empty text node after the children, and tells whether it could. */
  addText(): boolean;
  /** Leaves a handover in the server's HTML. */
  save(handover: string): void;
}

export interface ShownText {
  readonly node: Node;
  /** What the node held after the last render. Anything else was written by Angular since. */
  shown: string;
}

const TEXT_NODE = 3;
const HANDOVER = 'data-translate-source';

export function isText(node: Node): boolean {
  return node.nodeType === TEXT_NODE;
}

export class ElementHost implements TextHost {
  readonly handover: string | null;
  readonly #element: Element;
  readonly #renderer: Renderer2;
  /** It had no node of Angular's, not even an anchor, so Angular will never write into it. */
  #isOurs = false;

  constructor(element: Element, renderer: Renderer2) {
    this.#element = element;
    this.#renderer = renderer;
    this.handover = element.getAttribute(HANDOVER);
  }

  children(): Node[] {
    const nodes: Node[] = [];
    for (let node = this.#element.firstChild; node; node = node.nextSibling) nodes.push(node);
    return nodes;
  }

  /** Runs on every check, so it builds no list. */
  shows(texts: readonly ShownText[]): boolean {
    if (this.#isOurs) return true;
    let count = 0;
    for (let node = this.#element.firstChild; node; node = node.nextSibling) {
      if (!isText(node)) continue;
      const text: ShownText | undefined = texts[count++];
      if (text?.node !== node || text.shown !== node.nodeValue) return false;
    }
    return count === texts.length;
  }

  endsWith(node: Node): boolean {
    return node === this.#element.lastChild;
  }

  addText(): boolean {
    this.#isOurs = !this.#element.firstChild;
    this.#renderer.appendChild(this.#element, this.#renderer.createText(''));
    return true;
  }

  save(handover: string): void {
    this.#renderer.setAttribute(this.#element, HANDOVER, handover);
  }
}
