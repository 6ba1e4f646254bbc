import { assertDepth } from '@phrasebook/syntax';
import { Failure, type Place, type TextFile, locator, shownPlace } from '@phrasebook/tooling';
import { type JsonValue, scanJson } from './scan-json';

/** A member of an object, or an item of a list, with its offsets in the file's text. */
export interface Entry {
  readonly key: string;
  readonly name: string;
  readonly parent?: Entry;
  readonly start: number;
  readonly valueStart: number;
  readonly end: number;
  /** `other` is a number or a boolean. */
  readonly kind: 'text' | 'null' | 'other' | 'group' | 'list';
  readonly text?: string;
  readonly children?: Entry[];
}

const KINDS: Record<string, Entry['kind']> = {
  String: 'text',
  Null: 'null',
  Object: 'group',
  Array: 'list',
};

/** The library tries the shortest first name first; of two equal names, JSON keeps the later. */
function outranks(later: Entry, earlier: Entry): boolean {
  const path = (entry?: Entry): string[] =>
    entry?.parent ? [...path(entry.parent), entry.name] : [];
  const [a, b] = [path(later), path(earlier)];
  const index = a.findIndex((name, depth) => name !== b[depth]);
  return index < 0 || a[index].length < b[index].length;
}

export function lineEndOf(text: string): string {
  return /\r\n?|\n/.exec(text)?.[0] ?? '\n';
}

/** One catalog file: its text as saved, and what the library would find in it. */
export class CatalogFile {
  readonly root: Entry;
  /** All that is no group or list, by key. */
  readonly values = new Map<string, Entry>();
  readonly groups = new Map<string, Entry>();
  /** Each entry that another with the same key hides. */
  readonly hidden: { entry: Entry; by: Entry }[] = [];
  /** The file has no text at all, and is read as `{}`. */
  readonly isBlank: boolean;

  readonly #locate: (offset: number) => Place;

  /** @param model For a file that is yet to be written, the one whose line ends and indentation it takes. */
  constructor(
    readonly source: TextFile,
    readonly model?: CatalogFile,
  ) {
    // `touch de.json` is a fair way to begin a language.
    this.isBlank = !source.text.trim();
    if (this.isBlank) this.source = { ...source, text: `{}${lineEndOf(model?.source.text ?? '')}` };
    this.#locate = locator(source.path, this.source.text);
    const body = scanJson(this.source);
    if (body.type !== 'Object') this.#fail(body, 'A catalog must be an object of messages.');
    this.root = this.#build(body, body.start, '', undefined, 1);
    this.#index(this.root);
  }

  placeOf(entry: Entry): Place {
    return this.#locate(entry.start);
  }

  #fail(node: JsonValue, reason: string): never {
    throw new Failure(`${shownPlace(this.#locate(node.start))}: ${reason}`);
  }

  #build(
    node: JsonValue,
    start: number,
    name: string,
    parent: Entry | undefined,
    depth: number,
  ): Entry {
    const children = node.type === 'Object' || node.type === 'Array' ? ([] as Entry[]) : undefined;
    const entry = {
      key: parent?.parent ? `${parent.key}.${name}` : name,
      name,
      parent,
      start,
      valueStart: node.start,
      end: 0,
      kind: KINDS[node.type] ?? 'other',
      text: node.text,
      children,
    };
    try {
      if (children) assertDepth(depth);
    } catch (error) {
      this.#fail(node, (error as Error).message);
    }
    entry.end = node.read((childName, childStart, value) =>
      children?.push(this.#build(value, childStart, childName, entry, depth + 1)),
    );
    return entry;
  }

  #index({ children = [] }: Entry): void {
    const last = new Map(children.map((child) => [child.name, child]));
    for (const entry of children) {
      const twin = last.get(entry.name) as Entry;
      if (twin !== entry) this.hidden.push({ entry, by: twin });
      else if (entry.name === '__proto__') continue;
      else if (entry.children) {
        this.groups.set(entry.key, entry);
        this.#index(entry);
      } else this.#addValue(entry);
    }
  }

  #addValue(entry: Entry): void {
    const rival = this.values.get(entry.key);
    const wins =
      !rival || rival.kind === 'null' || (entry.kind !== 'null' && outranks(entry, rival));
    if (wins) this.values.set(entry.key, entry);
    if (rival) this.hidden.push(wins ? { entry: rival, by: entry } : { entry, by: rival });
  }
}
