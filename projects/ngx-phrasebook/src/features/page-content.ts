const ELEMENT_NODE = 1;
const TEXT_NODE = 3;
const UNSEEN = /^(script|style)$/i;
const WORD = /[a-z\d]/;

function piecesOf(node: Node): string[] {
  if (node.nodeType === TEXT_NODE) return [node.nodeValue ?? ''];
  if (node.nodeType !== ELEMENT_NODE || UNSEEN.test(node.nodeName)) return [];
  const attributes = Array.from((node as Element).attributes, ({ value }) => value);
  return [...attributes, ...Array.from(node.childNodes).flatMap(piecesOf)];
}

/** Whether `part` stands in `whole` other than within a word, as a small number often does. */
function standsIn(whole: string, part: string): boolean {
  const joins = (at: number): boolean =>
    WORD.test(whole.charAt(at - 1)) && WORD.test(whole.charAt(at));
  for (let at = whole.indexOf(part); at >= 0; at = whole.indexOf(part, at + 1)) {
    if (!joins(at) && !joins(at + part.length)) return true;
  }
  return false;
}

/** Tells which texts a rendered page has, in its content or an attribute. Case is ignored. */
export class PageContent {
  readonly #root: Element;
  #text?: string;
  #markup?: string;

  constructor(document: Document) {
    this.#root = document.documentElement;
  }

  shows(text: string): boolean {
    const wanted = text.trim().toLowerCase();
    if (!wanted) return false;
    this.#text ??= piecesOf(this.#root).join('\n').toLowerCase();
    if (standsIn(this.#text, wanted)) return true;
    // It may have been bound to `innerHTML`.
    if (!/[<&]/.test(wanted)) return false;
    this.#markup ??= this.#root.innerHTML.toLowerCase();
    return this.#markup.includes(wanted);
  }
}
