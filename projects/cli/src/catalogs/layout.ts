import { type CatalogFile, type Entry, lineEndOf } from './catalog-file';

const BLANK = /(?:\s|\/\/.*|\/\*[^]*?\*\/)*/y;
const REST_OF_LINE = /(?:[ \t]|\/\/.*|\/\*[^]*?\*\/)*/y;

function skip(pattern: RegExp, text: string, offset: number): number {
  pattern.lastIndex = offset;
  pattern.test(text);
  return pattern.lastIndex;
}

/** How a file is written, so that what is added looks like the rest. */
export class Layout {
  readonly text: string;
  readonly eol: string;
  /** One level of indentation. */
  readonly unit: string;
  /** New keys go in whole, not into groups. */
  readonly isFlat: boolean;
  readonly #quote: string;
  readonly #bareNames: boolean;
  readonly #colon: string;
  readonly #asciiOnly: boolean;

  /** @param flatIfEmpty What to take where the file itself gives no sign. */
  constructor({ source, root, values, groups, model }: CatalogFile, flatIfEmpty = false) {
    const text = (this.text = source.text);
    const members = root.children ?? [];
    const first = members.at(0);
    this.eol = lineEndOf(text);
    this.unit = (first && this.indentOf(first)) ?? (model ? new Layout(model).unit : '  ');
    // A sentence as a key says nothing about nesting.
    const dotted = members.filter(({ name }) => /^\S+\.\S+$/.test(name)).length;
    const inGroups = [...values.values()].filter(({ parent }) => parent !== root).length;
    this.isFlat = dotted || groups.size ? dotted > inGroups : flatIfEmpty;
    const sample = [...values.values()].find(({ kind }) => kind === 'text');
    this.#quote = sample ? text[sample.valueStart] : '"';
    this.#bareNames = !!first && !/["']/.test(text[first.start]);
    this.#colon =
      (first && /[ \t]*:[ \t]?(?=[ \t]*$)/.exec(text.slice(first.start, first.valueStart))?.[0]) ??
      ': ';
    // A code page has no room for most scripts.
    this.#asciiOnly =
      !(source.encoding ?? 'utf').startsWith('utf') ||
      (/\\u[\da-f]{4}/i.test(text) && !/[\u0080-\uffff]/.test(text));
  }

  /** The white space before an entry, if it begins its line. */
  indentOf({ start }: Entry): string | undefined {
    let index = start;
    while (this.text[index - 1] === ' ' || this.text[index - 1] === '\t') index--;
    return /[\r\n]/.test(this.text[index - 1] ?? '') ? this.text.slice(index, start) : undefined;
  }

  commaAfter({ end }: Entry): number | undefined {
    const next = skip(BLANK, this.text, end);
    return this.text[next] === ',' ? next : undefined;
  }

  /** Past the comments that share the line, if nothing else follows on it. */
  endOfLine(offset: number): number {
    const end = skip(REST_OF_LINE, this.text, offset);
    return /[\r\n]/.test(this.text[end] ?? '') ? end : offset;
  }

  literal(value: string | null): string {
    if (value === null) return 'null';
    const escaped = this.#asciiOnly ? /[\u0080-\uffff]/g : /[\u2028\u2029]/g;
    const json = JSON.stringify(value).replace(
      escaped,
      (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`,
    );
    if (this.#quote === '"') return json;
    return `'${json.slice(1, -1).replace(/\\.|'/g, (piece) => ({ '\\"': '"', "'": "\\'" })[piece] ?? piece)}'`;
  }

  member(name: string, value: string): string {
    return (
      (this.#bareNames && /^[a-z_$][\w$]*$/i.test(name) ? name : this.literal(name)) +
      this.#colon +
      value
    );
  }
}
