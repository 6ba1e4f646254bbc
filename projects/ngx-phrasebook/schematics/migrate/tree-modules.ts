import { posix } from 'node:path';
import type { Tree } from '@angular-devkit/schematics';
import type TS from 'typescript';
import { type Modules, ts } from '@phrasebook/tooling/sources';

/** The workspace's files as they are when first asked for. */
export class TreeModules implements Modules {
  readonly #tree: Tree;
  readonly #files = new Map<string, TS.SourceFile>();
  readonly options: TS.CompilerOptions;

  constructor(tree: Tree) {
    this.#tree = tree;
    const config = ['/tsconfig.base.json', '/tsconfig.json'].find((path) => tree.exists(path));
    const { paths, baseUrl = '.' } =
      (config &&
        (tree.readJson(config) as { compilerOptions?: TS.CompilerOptions }).compilerOptions) ||
      {};
    this.options = {
      paths,
      baseUrl: posix.join('/', baseUrl),
      moduleResolution: ts.ModuleResolutionKind.Bundler,
    };
  }

  has(path: string): boolean {
    try {
      return this.#tree.exists(path);
    } catch {
      // A tree throws for a path that leads through a file, or above its root.
      return false;
    }
  }

  /** With its BOM, so that offsets fit what is written back. */
  read(path: string): string {
    return this.#tree.read(path)?.toString() ?? '';
  }

  get(path: string): TS.SourceFile {
    if (!this.#files.has(path))
      this.#files.set(
        path,
        ts.createSourceFile(path, this.read(path), ts.ScriptTarget.Latest, true),
      );
    return this.#files.get(path) as TS.SourceFile;
  }

  find(specifier: string, from: string): string | undefined {
    const host = {
      fileExists: (path: string) =>
        path.endsWith('.ts') && !path.includes('node_modules') && this.#tree.exists(path),
      readFile: () => undefined,
    };
    return ts.resolveModuleName(specifier, from, this.options, host).resolvedModule
      ?.resolvedFileName;
  }
}
