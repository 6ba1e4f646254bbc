import { locator } from '../../../cli/src/files/places';

interface Splice {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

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
    let result = '';
    let done = 0;
    for (const { start, end, text } of [...this.#splices.values()].sort(
      (a, b) => a.start - b.start || a.end - b.end,
    )) {
      if (start < done) continue;
      result += this.text.slice(done, start) + text.replace(/\r?\n/g, eol);
      done = end;
    }
    return result + this.text.slice(done);
  }
}
