import { posix } from 'node:path';
import { type Rule, type Tree, chain, noop } from '@angular-devkit/schematics';
import type { WorkspaceProject } from '@phrasebook/tooling';
import { JSONFile } from '@schematics/angular/utility/json-file';
import { setOption } from '../workspace';
import { addServerProvider } from './add-provider';

/** Stands for the catalogs' folder until the file that imports them is known. */
export const FOLDER = 'PHRASEBOOK_CATALOGS';

interface Target {
  builder?: string;
  executor?: string;
  options?: { outputHashing?: string; tsConfig?: string };
  configurations?: Record<string, { outputHashing?: string }>;
}

function buildTarget(tree: Tree, { declaredIn }: WorkspaceProject): Target {
  return new JSONFile(tree, declaredIn.file).get([...declaredIn.targets, 'build']) ?? {};
}

export function importer(folder: string, asUrl = false): string {
  const attributes = asUrl ? ", { with: { loader: 'file' } }" : '';
  return `(name) => import(\`${folder}/\${name}.json\`${attributes})`;
}

function relativeFolder(file: string, dir: string): string {
  const path = posix.relative(posix.dirname(file), posix.join('/', dir));
  return path.startsWith('../') ? path : `./${path}`;
}

export function fillInFolder(files: string[], dir: string): Rule {
  return (tree) => {
    for (const file of files) {
      const text = tree.read(file)?.toString();
      if (text?.includes(FOLDER))
        tree.overwrite(file, text.replace(FOLDER, relativeFolder(file, dir)));
    }
  };
}

/** TypeScript imports JSON unasked only under `bundler` resolution, which older apps do not have. */
export function allowJsonImports(tsConfig: string | undefined): Rule {
  return (tree, context) => {
    if (!tsConfig || !tree.exists(tsConfig)) return;
    const file = new JSONFile(tree, tsConfig);
    const isOn = file.get(['compilerOptions', 'resolveJsonModule']);
    const resolution = file.get(['compilerOptions', 'moduleResolution']);
    const parent = file.get(['extends']);
    if (isOn === undefined && resolution === undefined) {
      if (typeof parent === 'string')
        allowJsonImports(posix.join(posix.dirname(tsConfig), parent))(tree, context);
    } else if (!(isOn ?? /^bundler$/i.test(String(resolution)))) {
      file.modify(['compilerOptions', 'resolveJsonModule'], true, false);
    }
  };
}

function angularMajor(tree: Tree): number {
  const read = (path: string, ...keys: string[]): unknown =>
    tree.exists(path) ? new JSONFile(tree, path).get(keys) : undefined;
  const version =
    read('node_modules/@angular/core/package.json', 'version') ??
    read('package.json', 'dependencies', '@angular/core');
  return Number(/\d+/.exec(String(version))?.[0]);
}

/**
 * Only the application builder turns an import into a URL, and for a server only since Angular 20.
 * The URL must change with the file.
 */
export function canImportUrls(tree: Tree, project: WorkspaceProject): boolean {
  const { builder, executor, options, configurations = {} } = buildTarget(tree, project);
  return (
    angularMajor(tree) >= 20 &&
    /:application$/.test(builder ?? executor ?? '') &&
    [options, ...Object.values(configurations)].every((each) =>
      ['all', 'media'].includes(each?.outputHashing ?? 'media'),
    )
  );
}

/** An app that began before Angular 20 has `"module": "ES2022"`, under which TypeScript refuses import attributes. */
function allowImportAttributes(tree: Tree, path: string): void {
  if (!tree.exists(path)) return;
  const file = new JSONFile(tree, path);
  const module = file.get(['compilerOptions', 'module']);
  const parent = file.get(['extends']);
  if (typeof module === 'string') {
    if (/^es\d+$/i.test(module)) file.modify(['compilerOptions', 'module'], 'esnext', false);
  } else if (typeof parent === 'string') {
    allowImportAttributes(tree, posix.join(posix.dirname(path), parent));
  }
}

/** The browser imports URLs, so that a page can preload them, and the server the content. */
export function addServerImport(project: WorkspaceProject, config: string, dir: string): Rule {
  return (tree) => {
    const { options } = buildTarget(tree, project);
    if (options?.tsConfig) allowImportAttributes(tree, options.tsConfig);
    return chain([
      // Without a hash, `de.json` and a scope's `cart/de.json` would be one file in development.
      options?.outputHashing ? noop() : setOption(project, 'build', 'outputHashing', 'media'),
      addServerProvider(config, {
        name: 'provideTranslateServerImport',
        from: 'ngx-phrasebook/ssr',
        args: importer(relativeFolder(config, dir)),
      }),
    ]);
  };
}
