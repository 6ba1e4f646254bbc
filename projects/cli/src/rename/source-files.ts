import {
  type Place,
  type Splice,
  type TextFile,
  applySplices,
  locator,
  readText,
} from '@phrasebook/tooling';
import type { Span } from '@phrasebook/tooling/sources';

export function idOf({ file, start }: Span): string {
  return `${file}:${start}`;
}

/** Files of code, each read once, and the changes to them. */
export class SourceFiles {
  readonly #files = new Map<string, TextFile>();
  readonly #splices = new Map<string, Map<number, Splice>>();

  /** In Latin-1, any bytes are written back as they were read. */
  constructor(private readonly encoding = 'latin1') {}

  read(path: string): TextFile {
    const file = this.#files.get(path) ?? readText(path, this.encoding);
    this.#files.set(path, file);
    return file;
  }

  slice({ file, start, end }: Span): string {
    return this.read(file).text.slice(start, end);
  }

  placeOf(file: string, offset: number): Place {
    return locator(file, this.read(file).text)(offset);
  }

  canHold(file: string, text: string): boolean {
    return !!this.read(file).encoding?.startsWith('utf') || !/[^ -~]/.test(text);
  }

  replace({ file, start, end }: Span, text: string): void {
    const splices = this.#splices.get(file) ?? new Map<number, Splice>();
    this.#splices.set(file, splices.set(start, { start, end, text }));
  }

  isReplaced(file: string, offset: number): boolean {
    const splices = [...(this.#splices.get(file)?.values() ?? [])];
    return splices.some(({ start, end }) => start <= offset && offset < end);
  }

  render(): TextFile[] {
    return Array.from(this.#splices, ([path, splices]) => {
      const file = this.read(path);
      return { ...file, text: applySplices(file.text, [...splices.values()]) };
    });
  }
}
