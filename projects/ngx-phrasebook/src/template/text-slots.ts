import { type ShownText, type TextHost, isText } from './text-host';

/** A text node that the directive writes to. */
export interface TextSlot extends ShownText {
  /** What the template put there. */
  readonly source: string;
}

/** Remembers the template's own text for each text node of a host, beneath its translation. */
export class TextSlots {
  /** The text nodes in order, as of the last scan. */
  slots: readonly TextSlot[] = [];

  readonly #host: TextHost;
  /** The slots as the server left them, until the first scan. */
  #inherited?: Omit<TextSlot, 'node'>[];
  /** The slots of nodes that left, as a view may be attached again. */
  #away?: WeakMap<Node, TextSlot>;

  constructor(host: TextHost) {
    this.#host = host;
    if (host.handover) this.#inherited = JSON.parse(host.handover);
  }

  /** Takes in what Angular has written, and tells whether there was anything. */
  scan(): boolean {
    if (this.#host.shows(this.slots)) return false;
    this.#read();
    return true;
  }

  /** The slot for a key's text: the first draft, or else one that follows the child elements. */
  target(): TextSlot | undefined {
    const draft = this.slots.find((slot) => slot.source.trim());
    if (draft) return draft;
    const last = this.slots.at(-1);
    if (last && this.#host.endsWith(last.node)) return last;
    if (!this.#host.addText()) return undefined;
    this.#read();
    return this.slots.at(-1);
  }

  serialize(): string {
    return JSON.stringify(this.slots, ['source', 'shown']);
  }

  #read(): void {
    const nodes = this.#host.children().filter(isText);
    const slots = nodes.map((node, index) => {
      const shown = node.nodeValue ?? '';
      // Hydration keeps static text as the server translated it.
      const known =
        this.slots.find((slot) => slot.node === node) ??
        this.#away?.get(node) ??
        this.#inherited?.[index];
      return { node, source: known?.shown === shown ? known.source : shown, shown };
    });
    for (const slot of this.slots) {
      if (!nodes.includes(slot.node)) (this.#away ??= new WeakMap()).set(slot.node, slot);
    }
    this.slots = slots;
    this.#inherited = undefined;
  }
}
