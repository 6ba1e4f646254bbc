/** A text node that the directive writes to. */
export interface TextSlot {
  readonly node: Node;
  /** What the template put there. */
  readonly source: string;
  /** What the node held after the last render. Anything else was written by Angular since. */
  shown: string;
}

const TEXT_NODE = 3;

/** Remembers the template's own text for each text node of an element, beneath its translation. */
export class TextSlots {
  /** The text nodes in order, as of the last scan. */
  slots: readonly TextSlot[] = [];

  readonly #host: Element;
  /** The slots as the server left them, until the first scan. */
  #inherited?: Omit<TextSlot, 'node'>[];
  /** The slots of nodes that left, as a view may be attached again. */
  #away?: WeakMap<Node, TextSlot>;

  constructor(host: Element, serialized: string | null) {
    this.#host = host;
    if (serialized) this.#inherited = JSON.parse(serialized);
  }

  /** Takes in what Angular has written, and tells whether there was anything. */
  scan(): boolean {
    let count = 0;
    let same = true;
    for (let node = this.#host.firstChild; node && same; node = node.nextSibling) {
      if (node.nodeType !== TEXT_NODE) continue;
      const slot: TextSlot | undefined = this.slots[count++];
      same = slot?.node === node && slot.shown === node.nodeValue;
    }
    if (same && count === this.slots.length) return false;
    this.#read();
    return true;
  }

  serialize(): string {
    return JSON.stringify(this.slots, ['source', 'shown']);
  }

  #read(): void {
    const slots: TextSlot[] = [];
    for (let node = this.#host.firstChild; node; node = node.nextSibling) {
      if (node.nodeType !== TEXT_NODE) continue;
      const shown = node.nodeValue ?? '';
      // Hydration keeps static text as the server translated it.
      const known =
        this.slots.find((slot) => slot.node === node) ??
        this.#away?.get(node) ??
        this.#inherited?.[slots.length];
      slots.push({ node, source: known?.shown === shown ? known.source : shown, shown });
    }
    for (const slot of this.slots) {
      if (slot.node.parentNode !== this.#host) (this.#away ??= new WeakMap()).set(slot.node, slot);
    }
    this.slots = slots;
    this.#inherited = undefined;
  }
}
