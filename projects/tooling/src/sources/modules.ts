import type TS from 'typescript';
import { readBytes, decode } from '../files/text-file';
import { Resolver } from './resolver';
import { ts } from './typescript';

/** Syntax trees are large, so only the most recently used ones are kept. */
const MAX_TREES = 50;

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
  readonly resolver: Resolver;
  readonly #encoding?: string;

  constructor(tsConfig: string | undefined, encoding?: string) {
    this.resolver = new Resolver(tsConfig);
    this.#encoding = encoding;
  }

  get(path: string, text?: string): TS.SourceFile {
    const options = {
      languageVersion: ts.ScriptTarget.Latest,
      jsDocParsingMode: ts.JSDocParsingMode.ParseNone,
    };
    const tree =
      this.#trees.get(path) ??
      ts.createSourceFile(path, text ?? readSource(path, this.#encoding), options, true);
    this.#trees.delete(path);
    this.#trees.set(path, tree);
    if (this.#trees.size > MAX_TREES) this.#trees.delete(this.#trees.keys().next().value as string);
    return tree;
  }

  find(specifier: string, from: string): string | undefined {
    const target = this.resolver.resolve(specifier, from);
    return target.kind === 'source' ? target.path : undefined;
  }
}
