import { posix } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import {
  type Asset,
  BUILT_FOLDER,
  BUILT_URL,
  type BuildOptions,
  type BuildTarget,
  usesBuiltCatalogs,
} from '@phrasebook/tooling';
import { fromRoot } from '../workspace';
import type { App } from './build-command';

export const CONFIGURATION = 'phrasebook';

/**
 * The build configurations that swap the stub. Angular does not merge lists, so each holds a copy
 * of those of its _bases_, the configurations that a script had; other lists need another one.
 */
export class Configurations {
  readonly added = new Map<string, BuildOptions>();
  readonly #out: string;

  constructor(
    private readonly app: App,
    private readonly target: BuildTarget,
    private readonly stub: string,
  ) {
    this.#out = posix.join(fromRoot(app.project.root), BUILT_FOLDER);
  }

  isOurs(name: string): boolean {
    return name === CONFIGURATION || usesBuiltCatalogs(this.#get(name));
  }

  /** The configuration to name after these, which is added if there is none. */
  nameFor(bases: string[]): string {
    const wanted = this.#optionsFor(bases);
    const names = [...Object.keys(this.target.configurations ?? {}), ...this.added.keys()];
    const same = names.find((name) => isDeepStrictEqual(this.#get(name), wanted));
    if (same) return same;
    const stem = `${CONFIGURATION}-${bases.join('-') || 'default'}`;
    let name = names.includes(CONFIGURATION) ? stem : CONFIGURATION;
    for (let number = 2; names.includes(name); number++) name = `${stem}-${number}`;
    this.added.set(name, wanted);
    return name;
  }

  /** For a script that names the configuration already. */
  ensure(name: string, bases: string[]): void {
    if (!this.#get(name)) this.added.set(name, this.#optionsFor(bases));
  }

  withBuiltAssets(assets: Asset[]): Asset[] {
    const asset = { glob: '**/*', input: `${this.#out}/public`, output: BUILT_URL };
    const has = assets.some((each) => typeof each === 'object' && each.input === asset.input);
    return has ? assets : [...assets, asset];
  }

  #get(name: string): BuildOptions | undefined {
    return this.added.get(name) ?? this.target.configurations?.[name];
  }

  #optionsFor(bases: string[]): BuildOptions {
    const base = bases.reduce<BuildOptions>((all, name) => ({ ...all, ...this.#get(name) }), {});
    const kept = base.fileReplacements ?? this.target.options?.fileReplacements ?? [];
    const swap = { replace: fromRoot(this.stub), with: `${this.#out}/built-catalogs.ts` };
    return {
      ...(this.app.isNx ? base : {}),
      fileReplacements: [...kept, swap],
      ...(base.assets && { assets: this.withBuiltAssets(base.assets) }),
    };
  }
}
