import { angularNames } from './angular-names';
import { runsOf } from './inline';
import { type Element, attribute, children, mixedText, textOf, unindent } from './parse-xml';

type Pair = readonly [start: string, end: string];

/** The tags of a message that enclose something, in the order in which they open. */
function pairsOf(message: string): Pair[] {
  const codes = runsOf(message).flatMap(({ kind, text }) => (kind === 'code' ? text : []));
  return codes.flatMap((start, index) => {
    const name = /^<([^\s/>]+)(?![^]*\/>$)/.exec(start)?.[1];
    const end = `</${name}>`;
    return name && codes.includes(end, index) ? [[start, end] as const] : [];
  });
}

/** Turns the inline elements of one unit back into text. Read the source first. */
export class InlineReader {
  readonly placeholders: Record<string, string> = {};
  fault?: string;

  /** A tool may leave a target's code only its id. */
  readonly #codes = new Map<string, string>();
  readonly #data: Map<string | undefined, string>;
  readonly #isAngular: boolean;
  readonly #known: string | undefined;
  /** The tags that the source's `<g>` and bare `<pc>` stand for, by id. */
  readonly #pairs = new Map<string | undefined, Pair | undefined>();

  /** @param known The catalog's source text. */
  constructor(unit: Element, isAngular: boolean, known: string | undefined) {
    this.#known = known;
    const data = children(children(unit, 'originalData')[0], 'data');
    this.#data = new Map(data.map((each) => [attribute(each, 'id'), mixedText(each, charOf)]));
    this.#isAngular = isAngular;
  }

  read(container: Element): string {
    const nameOf = angularNames(this.placeholders);
    const code = (element: Element, edge: '' | 'Start' | 'End'): string => {
      const get = (name: string): string | undefined => attribute(element, name + edge);
      const name = this.#isAngular && (element.localName === 'x' ? get('id') : get('equiv'));
      if (name) return nameOf(name, get('disp') ?? get('equiv-text'));
      const id = `${attribute(element, 'id') ?? attribute(element, 'startRef')} ${edge} ${/^e/.test(element.localName)}`;
      const own =
        this.#data.get(get('dataRef')) ?? (edge ? undefined : textOf(element) || undefined);
      const text = own ?? this.#codes.get(id) ?? get('equiv-text') ?? get('disp') ?? get('equiv');
      if (text !== undefined) this.#codes.set(id, text);
      else if (!edge)
        this.fault = `has the placeholder "${attribute(element, 'id')}", which the file does not explain`;
      return text ?? '';
    };
    const inline = (element: Element): string => {
      const name = element.localName;
      if (name === 'cp' || attribute(element, 'ctype') === 'x-char') return charOf(element);
      if (name === 'pc' || name === 'g') {
        const start = name === 'pc' ? code(element, 'Start') : '';
        const pair = start ? undefined : this.#pairOf(element, container.localName === 'source');
        const text = mixedText(element, inline);
        return pair ? pair[0] + text + pair[1] : start + text + code(element, 'End');
      }
      if (/^(x|bx|ex|ph|bpt|ept|it|sc|ec)$/.test(name)) return code(element, '');
      if (name === 'mrk')
        return /deleted/.test(attribute(element, 'mtype') ?? '') ? '' : mixedText(element, inline);
      // Markup that was pasted in unescaped would be lost without a word.
      if (name !== 'sm' && name !== 'em')
        this.fault = `has the element <${name}>, which is not XLIFF; write it as &lt;${name}&gt;`;
      return '';
    };
    return unindent(mixedText(container, inline), container);
  }

  /** Tags are told by their order, which proves nothing unless it gives the catalog's own text. */
  checkSource(source: string | undefined): void {
    if ([...this.#pairs.values()].some(Boolean) && source !== this.#known)
      this.fault ??= 'has tags that the file does not explain, and its source text has changed';
  }

  /** Such an element says where a pair of tags was, and not which. */
  #pairOf(element: Element, isSource: boolean): Pair | undefined {
    const id = attribute(element, 'id');
    const known = this.#known;
    // Around plain text, it is a tool's own formatting.
    if (known !== undefined && !known.includes('<')) return undefined;
    const pairs = pairsOf(known ?? '');
    if (isSource) this.#pairs.set(id, pairs[this.#pairs.size]);
    const start = this.#codes.get(`${id}  false`);
    const pair = this.#pairs.get(id) ?? pairs.find((each) => each[0] === start);
    if (!pair)
      this.fault = `has the tag <${element.localName} id="${id}">, which the file does not explain`;
    return pair;
  }
}

function charOf(element: Element): string {
  const point = parseInt(attribute(element, 'hex') ?? attribute(element, 'equiv-text') ?? '', 16);
  return point <= 0x10ffff ? String.fromCodePoint(point) : '';
}
