import type TS from 'typescript';
import { ts } from '@phrasebook/tooling/sources';
import { MAIN } from './code-edit';
import type { Migration } from './migration';
import type { TreeModules } from './tree-modules';

const TEST_GLOBALS = ['@types/jasmine/index', '@types/jest/index', 'vitest/globals'].map(
  (name) => `/node_modules/${name}.d.ts`,
);

/** Enough of a package that is not installed to tell where its service goes. */
function standIn(service: string, members: readonly string[] = []): string {
  const fields = ['standIn', ...members].map((name) => `${name}: any;`);
  return `export declare class ${service} { ${fields.join(' ')} }`;
}

/** Makes type checkers for the workspace, whatever is installed in it. They share the packages' files. */
export class TreePrograms {
  readonly #installed = new Map<string, TS.SourceFile | undefined>();
  readonly #standIns = new Map<string, string>();
  /** Files that are read from the disk, as they may lie above the workspace. */
  readonly #outside = new Set<string>();

  constructor(private readonly migration: Migration) {}

  create(modules: TreeModules, paths: readonly string[]): TS.Program {
    const options: TS.CompilerOptions = {
      ...modules.options,
      target: ts.ScriptTarget.ES2022,
      module: ts.ModuleKind.ESNext,
      strict: true,
      experimentalDecorators: true,
      types: [],
    };
    const own = new Set(paths);
    const lib = ts.getDefaultLibFilePath(options).replaceAll('\\', '/');
    const libs = lib.slice(0, lib.lastIndexOf('/'));
    const cache = ts.createModuleResolutionCache('/', (path) => path, options);
    const read = (path: string): string | undefined =>
      this.#standIns.get(path) ??
      (path.startsWith(libs) || this.#outside.has(path)
        ? ts.sys.readFile(path)
        : modules.has(path)
          ? modules.read(path)
          : undefined);
    const host: TS.CompilerHost = {
      fileExists: (path) => modules.has(path),
      readFile: read,
      getSourceFile: (path) => (own.has(path) ? modules.get(path) : this.#parse(path, read)),
      getDefaultLibFileName: () => lib,
      getDefaultLibLocation: () => libs,
      getCurrentDirectory: () => '/',
      getCanonicalFileName: (path) => path,
      useCaseSensitiveFileNames: () => true,
      getNewLine: () => '\n',
      writeFile: () => undefined,
      resolveModuleNameLiterals: (names, from) =>
        names.map(({ text }) => ({
          resolvedModule:
            (this.#outside.has(from)
              ? undefined
              : ts.resolveModuleName(text, from, options, host, cache).resolvedModule) ??
            this.#substitute(text, from, options),
        })),
    };
    const globals = TEST_GLOBALS.filter((path) => modules.has(path));
    return ts.createProgram([...paths, ...globals], options, host);
  }

  #parse(path: string, read: (path: string) => string | undefined): TS.SourceFile | undefined {
    if (!this.#installed.has(path)) {
      const text = read(path);
      this.#installed.set(
        path,
        text === undefined ? text : ts.createSourceFile(path, text, ts.ScriptTarget.Latest, true),
      );
    }
    return this.#installed.get(path);
  }

  #substitute(
    name: string,
    from: string,
    { moduleResolution }: TS.CompilerOptions,
  ): TS.ResolvedModuleFull | undefined {
    const { packages, service, members } = this.migration;
    if (name === MAIN || packages.test(name)) {
      const path = `/node_modules/${name}/stand-in.d.ts`;
      this.#standIns.set(path, standIn(name === MAIN ? 'TranslateService' : service, members));
      return { resolvedFileName: path, extension: ts.Extension.Dts };
    }
    const isOutside = this.#outside.has(from);
    // Our peers are found from here, also where they are hoisted.
    if (!isOutside && !/^(@angular\/core|rxjs)(\/|$)/.test(name)) return undefined;
    const { resolvedModule } = ts.resolveModuleName(
      name,
      isOutside ? from : __filename,
      { moduleResolution },
      ts.sys,
    );
    if (resolvedModule) this.#outside.add(resolvedModule.resolvedFileName);
    return resolvedModule;
  }
}
