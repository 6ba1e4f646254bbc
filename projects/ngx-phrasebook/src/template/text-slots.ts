/** A text node that the directive writes to. */
export interface TextSlot {
  /** What the template put there. */
  source: string;
  /** What the node held after the last render. Anything else was written by Angular since. */
  shown: string;
}

const TEXT_NODE = 3;

/** Remembers the template's own text for each text node of an element, beneath its translation. */
export class TextSlots {
  readonly #host: Element;
  readonly #slots = new WeakMap<Node, TextSlot>();
  /** The slots as the server left them, until the first scan. */
  #inherited: TextSlot[];
  #count = 0;

  constructor(host: Element, serialized: string | null) {
    this.#host = host;
    this.#inherited = serialized ? (JSON.parse(serialized) as TextSlot[]) : [];
  }

  /** Takes in what Angular has written, and tells whether there was anything. */
  scan(): boolean {
    let changed = false;
    let count = 0;
    for (let node = this.#host.firstChild; node; node = node.nextSibling) {
      if (node.nodeType !== TEXT_NODE) continue;
      const text = node.nodeValue ?? '';
      if (this.#slots.get(node)?.shown !== text) {
        // Hydration keeps static text as the server translated it.
        const inherited = this.#inherited[count];
        this.#slots.set(
          node,
          inherited?.shown === text ? inherited : { source: text, shown: text },
        );
        changed = true;
      }
      count++;
    }
    changed ||= count !== this.#count;
    this.#count = count;
    if (changed) this.#inherited = [];
    return changed;
  }

  /** The text nodes in order, as of the last scan. */
  entries(): [Node, TextSlot][] {
    return Array.from(this.#host.childNodes).flatMap((node) => {
      const slot = this.#slots.get(node);
      return slot ? [[node, slot]] : [];
    });
  }

  serialize(): string {
    return JSON.stringify(this.entries().map(([, slot]) => slot));
  }
}
