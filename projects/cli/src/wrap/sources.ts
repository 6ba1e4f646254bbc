import { resolve } from 'node:path';
import type TS from 'typescript';
import { type Place, type Splice, type TextFile, locator } from '@phrasebook/tooling';
import {
  DiskModules,
  Evaluator,
  type Modules,
  NewImports,
  SourceEdits,
  UNKNOWN_ENCODING,
  syntaxErrorOf,
} from '@phrasebook/tooling/sources';
import type { Project } from '../project/project';

function shifted(offset: number, splices: readonly Splice[]): number {
  return splices
    .filter(({ end }) => end <= offset)
    .reduce((moved, { start, end, text }) => moved + text.length - (end - start), offset);
}

/** The app's files, each parsed once so that a node stays itself, and the changes to them. */
export class Sources extends SourceEdits implements Modules {
  readonly evaluator = new Evaluator(this);
  readonly #disk: DiskModules;
  readonly #trees = new Map<string, TS.SourceFile>();
  readonly #offsets = new WeakMap<Place, number>();
  /** For each rendered file, where an offset of its old text has come to stand. */
  readonly #moves = new Map<string, (offset: number) => Place>();
  readonly #imports = new Map<string, NewImports>();

  constructor(private readonly project: Project) {
    super(project.encoding);
    this.#disk = new DiskModules(project.tsConfig, project.encoding);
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

  override place(path: string, offset: number): Place {
    const place = super.place(path, offset);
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

  /** Imports a symbol into a node's file, and gives its name there. */
  use(node: TS.Node, name: string, module: string, alias = `${name}FromPhrasebook`): string {
    const path = this.pathOf(node);
    const imports = this.#imports.get(path) ?? new NewImports(node.getSourceFile());
    this.#imports.set(path, imports);
    return imports.use(name, module, alias);
  }

  override render(): TextFile[] {
    const files = super.render();
    for (const { path, text } of files) {
      const [locate, splices] = [locator(path, text), this.splicesOf(path)];
      this.#moves.set(path, (offset) => locate(shifted(offset, splices)));
    }
    return files;
  }

  protected override splicesOf(path: string): Splice[] {
    return [...(this.#imports.get(path)?.splices() ?? []), ...super.splicesOf(path)];
  }
}
