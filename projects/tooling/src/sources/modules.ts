import type TS from 'typescript';
import { readBytes, decode } from '../files/text-file';
import { Resolver } from './resolver';
import { ts } from './typescript';

/** Syntax trees are large, so only the most recently used ones are kept: this many at first, and at most. */
const MIN_TREES = 50;
const MAX_TREES = 1000;

/** Keys are rarely more than ASCII, so a stray byte in a comment should not stop the run. */
export function readSource(path: string, encoding = 'latin1'): string {
  return decode(path, readBytes(path), encoding).text;
}

/** The app's TypeScript files, parsed when needed. No type checker runs. */
export interface Modules {
  get(path: string): TS.SourceFile;
  /** The app's own file that an import names. Installed packages are not followed. */
  find(specifier: string, from: string): string | undefined;
}

export class DiskModules implements Modules {
  readonly #trees = new Map<string, TS.SourceFile>();
  readonly #dropped = new Set<string>();
  #room = MIN_TREES;
  readonly resolver: Resolver;
  readonly #encoding?: string;

  constructor(tsConfig: string | undefined, encoding?: string) {
    this.resolver = new Resolver(tsConfig);
    this.#encoding = encoding;
  }

  get(path: string, text?: string): TS.SourceFile {
    const tree = this.#trees.get(path) ?? this.#parse(path, text);
    this.#trees.delete(path);
    this.#trees.set(path, tree);
    if (this.#trees.size > this.#room) {
      const [oldest] = this.#trees.keys();
      this.#trees.delete(oldest);
      this.#dropped.add(oldest);
    }
    return tree;
  }

  find(specifier: string, from: string): string | undefined {
    const target = this.resolver.resolve(specifier, from);
    return target.kind === 'source' ? target.path : undefined;
  }

  #parse(path: string, text = readSource(path, this.#encoding)): TS.SourceFile {
    // A look into a barrel passes all its files. If they did not fit, each look would parse them all again.
    if (this.#dropped.has(path)) this.#room = Math.min(this.#room + 1, MAX_TREES);
    const options = {
      languageVersion: ts.ScriptTarget.Latest,
      jsDocParsingMode: ts.JSDocParsingMode.ParseNone,
    };
    return ts.createSourceFile(path, text, options, true);
  }
}
