import { posix } from 'node:path';
import type { Rule, Tree } from '@angular-devkit/schematics';
import type { Asset, WorkspaceProject } from '@phrasebook/tooling';
import { JSONFile } from '@schematics/angular/utility/json-file';
import { fromRoot } from '../workspace';
import { type App, CONFIGURATION } from './build-script';

export const OUT = 'phrasebook-build';
/** Where the built catalogs are, from the base href. */
export const SERVED = 'phrasebook';

interface Options {
  assets?: Asset[];
  fileReplacements?: { replace: string; with: string }[];
  serviceWorker?: string | boolean;
  ngswConfigPath?: string;
}

interface BuildTarget {
  options?: Options;
  configurations?: Record<string, Options | undefined>;
  defaultConfiguration?: string;
}

export function readTarget(tree: Tree, { declaredIn }: WorkspaceProject): BuildTarget {
  return new JSONFile(tree, declaredIn.file).get([...declaredIn.targets, 'build']) ?? {};
}

/** What some configurations set. As in Angular, a later list replaces an earlier one. */
export function merged({ configurations = {} }: BuildTarget, names: string[]): Options {
  return names.reduce<Options>((all, name) => ({ ...all, ...configurations[name] }), {});
}

/** Adds the configuration that swaps the stub, and the assets that it then loads. */
export function addConfiguration({ project, isNx }: App, bases: string[], stub: string): Rule {
  return (tree) => {
    const target = readTarget(tree, project);
    const file = new JSONFile(tree, project.declaredIn.file);
    const set = (path: (string | number)[], value: object): void =>
      file.modify([...project.declaredIn.targets, 'build', ...path], value as never, false);
    const out = posix.join(fromRoot(project.root), OUT);
    const asset = { glob: '**/*', input: `${out}/public`, output: SERVED };
    const addAsset = (path: string[], assets: Asset[]): void => {
      if (!assets.some((each) => typeof each === 'object' && each.input === asset.input))
        set([...path, 'assets'], [...assets, asset]);
    };

    addAsset(['options'], target.options?.assets ?? []);
    if (target.configurations?.[CONFIGURATION]) return;
    const base = merged(target, bases);
    const kept = base.fileReplacements ?? target.options?.fileReplacements ?? [];
    const swap = { replace: fromRoot(stub), with: `${out}/built-catalogs.ts` };
    set(['configurations', CONFIGURATION], {
      ...(isNx ? base : {}),
      fileReplacements: [...kept, swap],
    });
    if (base.assets) addAsset(['configurations', CONFIGURATION], base.assets);
  };
}

export function ignoreOutput(tree: Tree): void {
  const text = tree.read('.gitignore')?.toString();
  if (text === undefined) return tree.create('.gitignore', `${OUT}/\n`);
  if (text.split(/\r?\n/).some((line) => line.replace(/\/$/, '') === OUT)) return;
  const eol = text.includes('\r\n') ? '\r\n' : '\n';
  tree.overwrite('.gitignore', `${text}${/(^|\n)$/.test(text) ? '' : eol}${OUT}/${eol}`);
}
