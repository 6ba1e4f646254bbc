import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import type TS from 'typescript';
import { ts } from './typescript';

const CONFIGS = ['tsconfig.app.json', 'tsconfig.lib.json', 'tsconfig.json', 'tsconfig.base.json'];

/** Where an import leads. `missing` is meant for a file of the workspace, and finds none. */
export type Target =
  | { readonly kind: 'source' | 'declaration' | 'script' | 'asset'; readonly path: string }
  | { readonly kind: 'package' | 'missing' };

interface Config {
  readonly options: TS.CompilerOptions;
  readonly cache: TS.ModuleResolutionCache;
}

function targetAt(path: string): Target {
  if (/[\\/]node_modules[\\/]/.test(path)) return { kind: 'package' };
  if (/\.d\.[cm]?ts$/.test(path)) return { kind: 'declaration', path };
  if (/\.[cm]?tsx?$/.test(path)) return { kind: 'source', path };
  return { kind: /\.[cm]?jsx?$/.test(path) ? 'script' : 'asset', path };
}

function* foldersAbove(file: string): Generator<string> {
  for (let path = file; dirname(path) !== path; path = dirname(path)) yield dirname(path);
}

/** The paths that a config's aliases give for a name, whether they exist or not. */
function aliased(
  name: string,
  { paths = {}, baseUrl, pathsBasePath }: TS.CompilerOptions,
): string[] {
  return Object.entries(paths).flatMap(([alias, targets]) => {
    const [head, tail = ''] = alias.split('*');
    const fits = alias.includes('*')
      ? alias !== '*' && name.startsWith(head) && name.endsWith(tail)
      : name === alias;
    const middle = name.slice(head.length, name.length - tail.length);
    const base = baseUrl ?? (pathsBasePath as string);
    return fits ? targets.map((each) => resolve(base, each.split('*').join(middle))) : [];
  });
}

/** How a package is installed or declared, if it is. */
function findPackage(name: string, from: string): string | undefined {
  for (const folder of foldersAbove(from)) {
    if (existsSync(join(folder, 'node_modules', name))) return 'installed';
    const path = join(folder, 'package.json');
    const { config = {} } = ts.readConfigFile(path, (each) => ts.sys.readFile(each)) as {
      config?: Record<string, Record<string, string> | undefined>;
    };
    const version = { ...config['devDependencies'], ...config['dependencies'] }[name];
    if (version) return version;
  }
  return undefined;
}

/** Resolves imports by the given tsconfig, then by those above the importing file, as in Nx. */
export class Resolver {
  readonly #configs = new Map<string, Config>();
  readonly #above = new Map<string, string[]>();
  readonly #targets = new Map<string, Target>();

  constructor(private readonly tsConfig?: string) {}

  resolve(specifier: string, from: string): Target {
    const name = specifier.replace(/\?.*/, '');
    const isRelative = name.startsWith('.');
    if (isRelative) {
      const plain = resolve(dirname(from), name);
      const path = [`${plain}.ts`, plain].find((each) => ts.sys.fileExists(each));
      if (path && !path.endsWith('js')) return targetAt(path);
    } else if (/^(@angular\/|rxjs(\/|$)|\w+:)/.test(name)) return { kind: 'package' };
    const configs = this.#configsAbove(dirname(resolve(from)));
    const id = [name, ...(isRelative ? [dirname(from)] : configs)].join('\0');
    const target = this.#targets.get(id) ?? this.#search(name, resolve(from), configs);
    this.#targets.set(id, target);
    return target;
  }

  #search(name: string, from: string, above: string[]): Target {
    // A library is compiled with the aliases of the app that imports it, so those seen so far come last.
    const paths = new Set([this.tsConfig ?? [], above, [...this.#configs.keys()], ''].flat());
    const configs = [...paths].map((path) => this.#config(path));
    for (const { options, cache } of configs) {
      const found = ts.resolveModuleName(name, from, options, ts.sys, cache).resolvedModule;
      if (found) return targetAt(resolve(found.resolvedFileName));
    }
    if (name.startsWith('.'))
      return { kind: name.includes('/node_modules/') ? 'package' : 'missing' };

    const [first, second] = name.split('/');
    const meant = configs.flatMap(({ options }) => aliased(name, options));
    const bases = configs.flatMap(({ options }) => options.baseUrl ?? []);
    const file = [...meant, ...bases.map((base) => join(base, name))].find((path) =>
      ts.sys.fileExists(path),
    );
    if (file) return targetAt(file);
    if (meant.length)
      return { kind: meant.some((path) => path.includes('node_modules')) ? 'package' : 'missing' };
    const version = findPackage(first.startsWith('@') ? `${first}/${second}` : first, from);
    if (version) return { kind: /^(workspace|link):/.test(version) ? 'missing' : 'package' };
    const isOurs =
      /^([@~]|src|apps?|libs?)$/.test(first) ||
      bases.some((base) => existsSync(join(base, first))) ||
      configs.some(({ options }) =>
        Object.keys(options.paths ?? {}).some((alias) => alias.startsWith(`${first}/`)),
      );
    return { kind: isOurs ? 'missing' : 'package' };
  }

  #configsAbove(folder: string): string[] {
    let paths = this.#above.get(folder);
    if (!paths) {
      const own = CONFIGS.map((name) => join(folder, name)).filter((path) => existsSync(path));
      paths = dirname(folder) === folder ? own : [...own, ...this.#configsAbove(dirname(folder))];
      this.#above.set(folder, paths);
    }
    return paths;
  }

  #config(path: string): Config {
    const known = this.#configs.get(path);
    if (known) return known;
    const host = {
      ...ts.sys,
      readDirectory: () => [],
      onUnRecoverableConfigFileDiagnostic: () => undefined,
    };
    const options = {
      ...(path ? ts.getParsedCommandLineOfConfigFile(path, {}, host)?.options : {}),
      module: ts.ModuleKind.ESNext,
      moduleResolution: ts.ModuleResolutionKind.Bundler,
    };
    const cache = ts.createModuleResolutionCache(process.cwd(), (name) => name, options);
    const config = { options, cache };
    this.#configs.set(path, config);
    return config;
  }
}
