import { type Splice, applySplices } from '../edits/splices';
import { Failure } from '../failure';
import { type Place, locator, shownPlace } from '../files/places';
import { type TextFile, readText } from '../files/text-file';
import { syntaxErrorOf, ts } from './typescript';
import type { Span } from './values';

/** What a file that is not Unicode is read as, if no code page is named. It writes any bytes back as they were. */
export const UNKNOWN_ENCODING = 'latin1';

function assertParses({ path, text }: TextFile): void {
  if (!/\.[cm]?tsx?$/.test(path)) return;
  const error = syntaxErrorOf(ts.createSourceFile(path, text, ts.ScriptTarget.Latest));
  if (error)
    throw new Failure(
      `${shownPlace(locator(path, text)(error.start))}: this file would not parse, so nothing was written. Correct it, or name it in "exclude".`,
    );
}

/** Source files, each read once, and the edits to them. All offsets are in the text as it was read. */
export class SourceEdits {
  readonly #files = new Map<string, TextFile>();
  readonly #locators = new Map<string, (offset: number) => Place>();
  readonly #splices = new Map<string, Splice[]>();

  constructor(private readonly encoding = UNKNOWN_ENCODING) {}

  read(path: string): TextFile {
    const file = this.#files.get(path) ?? readText(path, this.encoding);
    this.#files.set(path, file);
    return file;
  }

  slice({ file, start, end }: Span): string {
    return this.read(file).text.slice(start, end);
  }

  place(path: string, offset: number): Place {
    const locate = this.#locators.get(path) ?? locator(path, this.read(path).text);
    this.#locators.set(path, locate);
    return locate(offset);
  }

  /** Whether a file's encoding surely has all the letters of a text. */
  canHold(path: string, text: string): boolean {
    return !!this.read(path).encoding?.startsWith('utf') || !/[^ -~]/.test(text);
  }

  edit(path: string, splices: readonly Splice[]): void {
    this.#splices.set(path, [...(this.#splices.get(path) ?? []), ...splices]);
  }

  /** Several uses may lead to one string, so this takes the place of an earlier edit of the span. */
  replace({ file, start, end }: Span, text: string): void {
    const others = this.#splices.get(file)?.filter((old) => old.start !== start || old.end !== end);
    this.#splices.set(file, [...(others ?? []), { start, end, text }]);
  }

  /**
   * Whether an edit so far replaces a character from `start` to `end`. Without an `end`, it is
   * about the point between two characters, which stays at either edge of an edit.
   */
  isReplaced(path: string, start: number, end = start): boolean {
    return !!this.#splices.get(path)?.some((splice) => splice.start < end && start < splice.end);
  }

  /** The changed files. Code that would not parse stops the run. */
  render(): TextFile[] {
    const changed = [...this.#splices.keys()].flatMap((path) => {
      const file = this.read(path);
      const text = applySplices(file.text, this.splicesOf(path));
      return text === file.text ? [] : [{ ...file, text }];
    });
    changed.forEach(assertParses);
    return changed;
  }

  /** What `render` applies to a file. */
  protected splicesOf(path: string): Splice[] {
    return [...(this.#splices.get(path) ?? [])];
  }
}
