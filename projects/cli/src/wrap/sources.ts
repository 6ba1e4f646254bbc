import { resolve } from 'node:path';
import type TS from 'typescript';
import {
  Failure,
  type Place,
  type Splice,
  type TextFile,
  applySplices,
  locator,
  readText,
  shownPlace,
} from '@phrasebook/tooling';
import {
  DiskModules,
  Evaluator,
  type Modules,
  NewImports,
  syntaxErrorOf,
  ts,
} from '@phrasebook/tooling/sources';
import type { Project } from '../project/project';

/** What a file that is not Unicode is read as, if the project names no code page. */
const UNKNOWN_ENCODING = 'latin1';

function shifted(offset: number, splices: readonly Splice[]): number {
  return splices
    .filter(({ end }) => end <= offset)
    .reduce((moved, { start, end, text }) => moved + text.length - (end - start), offset);
}

/** The app's files, each read once so that a node stays itself, and the changes to them. */
export class Sources implements Modules {
  readonly evaluator = new Evaluator(this);
  readonly #disk: DiskModules;
  readonly #files = new Map<string, TextFile>();
  readonly #trees = new Map<string, TS.SourceFile>();
  readonly #locators = new Map<string, (offset: number) => Place>();
  readonly #offsets = new WeakMap<Place, number>();
  /** For each rendered file, where an offset of its old text has come to stand. */
  readonly #moves = new Map<string, (offset: number) => Place>();
  readonly #splices = new Map<string, Splice[]>();
  readonly #imports = new Map<string, NewImports>();

  constructor(private readonly project: Project) {
    this.#disk = new DiskModules(project.tsConfig, project.encoding);
  }

  read(path: string): TextFile {
    const file = this.#files.get(path) ?? readText(path, this.project.encoding ?? UNKNOWN_ENCODING);
    this.#files.set(path, file);
    return file;
  }

  get(path: string): TS.SourceFile {
    const tree = this.#trees.get(path) ?? this.#disk.get(path, this.read(path).text);
    this.#trees.set(path, tree);
    return tree;
  }

  find(specifier: string, from: string): string | undefined {
    return this.#disk.find(specifier, from);
  }

  pathOf(node: TS.Node): string {
    return resolve(node.getSourceFile().fileName);
  }

  place(path: string, offset: number): Place {
    const locate = this.#locators.get(path) ?? locator(path, this.read(path).text);
    this.#locators.set(path, locate);
    const place = locate(offset);
    this.#offsets.set(place, offset);
    return place;
  }

  /** The same place in what `render` gave. */
  placeAfter(place: Place): Place {
    const offset = this.#offsets.get(place);
    return offset === undefined ? place : (this.#moves.get(place.file)?.(offset) ?? place);
  }

  placeOf(node: TS.Node): Place {
    return this.place(this.pathOf(node), node.getStart());
  }

  /** Why no text can be taken from a file, if so. */
  obstacle(path: string): string | undefined {
    if (!this.project.encoding && this.read(path).encoding === UNKNOWN_ENCODING)
      return 'The file is not UTF-8. Name its code page with --encoding.';
    const tree = this.#trees.get(path);
    return tree && syntaxErrorOf(tree) ? 'The file has a syntax error.' : undefined;
  }

  edit(path: string, splices: readonly Splice[]): void {
    this.#splices.set(path, [...(this.#splices.get(path) ?? []), ...splices]);
  }

  /** Whether a change so far replaces what stands on both sides of an offset. */
  isReplaced(path: string, offset: number): boolean {
    return !!this.#splices.get(path)?.some(({ start, end }) => start < offset && offset < end);
  }

  /** Imports a symbol into a node's file, and gives its name there. */
  use(node: TS.Node, name: string, module: string, alias = `${name}FromPhrasebook`): string {
    const path = this.pathOf(node);
    const imports = this.#imports.get(path) ?? new NewImports(node.getSourceFile());
    this.#imports.set(path, imports);
    return imports.use(name, module, alias);
  }

  /** The changed files. Code that would no longer parse stops the run. */
  render(): TextFile[] {
    return [...this.#splices].flatMap(([path, splices]) => {
      const file = this.read(path);
      const imports = this.#imports.get(path)?.splices() ?? [];
      const all = [...imports, ...splices];
      const text = applySplices(file.text, all);
      const locate = locator(path, text);
      this.#moves.set(path, (offset) => locate(shifted(offset, all)));
      const error =
        this.#trees.has(path) &&
        syntaxErrorOf(ts.createSourceFile(path, text, ts.ScriptTarget.Latest));
      if (error)
        throw new Failure(
          `${shownPlace(locate(error.start))}: this file would not parse, so nothing was written. Correct it, or name it in "exclude".`,
        );
      return text === file.text ? [] : [{ ...file, text }];
    });
  }
}
