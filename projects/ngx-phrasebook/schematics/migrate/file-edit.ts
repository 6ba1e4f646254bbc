import { type Splice, applySplices, locator } from '@phrasebook/tooling';

/** The changes to one file, and what is left in it for a person. */
export class FileEdit {
  readonly notes = new Set<string>();
  readonly #splices = new Map<string, Splice>();

  constructor(
    readonly path: string,
    readonly text: string,
  ) {}

  /** A template that two components share is seen twice, so the same change counts once. */
  splice(start: number, end: number, text: string): void {
    this.#splices.set(`${start} ${end} ${text}`, { start, end, text });
  }

  note(offset: number, message: string): void {
    this.notes.add(
      `${this.path.slice(1)}:${locator(this.path, this.text)(offset).line}: ${message}`,
    );
  }

  /** Whether a change replaces what stands at this offset. */
  covers(offset: number): boolean {
    return [...this.#splices.values()].some(({ start, end }) => start <= offset && offset < end);
  }

  result(): string {
    const eol = this.text.includes('\r\n') ? '\r\n' : '\n';
    const outermost: Splice[] = [];
    for (const { start, end, text } of [...this.#splices.values()].sort(
      (a, b) => a.start - b.start || a.end - b.end,
    )) {
      // A change within one that rewrites the place is void.
      if (start < (outermost.at(-1)?.end ?? 0)) continue;
      outermost.push({ start, end, text: text.replace(/\r?\n/g, eol) });
    }
    return applySplices(this.text, outermost);
  }
}
