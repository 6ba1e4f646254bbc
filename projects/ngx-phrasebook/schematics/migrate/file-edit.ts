import { type Splice, applySplices, eolOf, locator } from '@phrasebook/tooling';

/** The changes to one file, and what is left in it for a person. */
export class FileEdit {
  readonly notes = new Set<string>();
  readonly #splices = new Map<string, Splice>();
  readonly #settled = new Set<number>();

  constructor(
    readonly path: string,
    readonly text: string,
  ) {}

  /** A template that two components share is seen twice, so the same change counts once. */
  splice(start: number, end: number, text: string): void {
    this.#splices.set(`${start} ${end} ${text}`, { start, end, text });
  }

  note(offset: number, message: string): void {
    this.settle(offset);
    this.notes.add(`${this.#place(offset)}${message}`);
  }

  /** Marks what stands at this offset as dealt with, though it keeps its name. */
  settle(offset: number): void {
    this.#settled.add(offset);
  }

  /** Notes an offset of the result, unless that place, or its line, is dealt with. */
  noteLeftover(offset: number, message: string, unless: 'place' | 'line' = 'place'): void {
    const origin = this.#origin(offset);
    const place = this.#place(origin);
    const isKnown =
      unless === 'line'
        ? [...this.notes].some((note) => note.startsWith(place))
        : this.#settled.has(origin);
    if (!isKnown) this.notes.add(place + message);
  }

  /** Whether a change replaces what stands at this offset. */
  covers(offset: number): boolean {
    return [...this.#splices.values()].some(({ start, end }) => start <= offset && offset < end);
  }

  result(): string {
    return applySplices(this.text, this.#outermost());
  }

  #place(offset: number): string {
    return `${this.path.slice(1)}:${locator(this.path, this.text)(offset).line}: `;
  }

  /** Where an offset of the result was. New text is placed where its change starts. */
  #origin(offset: number): number {
    let shift = 0;
    for (const { start, end, text } of this.#outermost()) {
      if (offset < start + shift) break;
      if (offset < start + shift + text.length) return start;
      shift += text.length - (end - start);
    }
    return offset - shift;
  }

  #outermost(): Splice[] {
    const eol = eolOf(this.text);
    const outermost: Splice[] = [];
    for (const { start, end, text } of [...this.#splices.values()].sort(
      (a, b) => a.start - b.start || a.end - b.end,
    )) {
      // A change within one that rewrites the place is void.
      if (start < (outermost.at(-1)?.end ?? 0)) continue;
      outermost.push({ start, end, text: text.replace(/\r?\n/g, eol) });
    }
    return outermost;
  }
}
