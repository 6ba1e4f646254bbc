import type { Tree } from '@angular-devkit/schematics';
import { type BuildOptions, type WorkspaceProject, isNxProject } from '@phrasebook/tooling';
import { JSONFile } from '@schematics/angular/utility/json-file';
import { Unfit } from './unfit';

export const CONFIGURATION = 'live';

interface Target<Options> {
  options?: Options;
  configurations?: Record<string, Options | undefined>;
  defaultConfiguration?: string;
}

interface ServeOptions {
  buildTarget?: string;
  proxyConfig?: string;
  servePath?: string;
}

export interface LiveBuildOptions extends BuildOptions {
  define?: Record<string, string>;
  baseHref?: string;
  index?: string | { input: string } | false;
  optimization?: boolean | { scripts?: boolean };
}

function merged<Options>({ configurations }: Target<Options>, names: string[]): Options {
  return Object.assign({}, ...names.map((name) => configurations?.[name])) as Options;
}

function namesIn(list = ''): string[] {
  return list.split(',').filter(Boolean);
}

/** What a bare `ng serve` runs, and the configurations `live` that are added on top of it. */
export class ServedBuild {
  readonly serve: ServeOptions;
  readonly build: LiveBuildOptions;
  readonly #file: JSONFile;
  readonly #project: WorkspaceProject;
  readonly #serveTarget: Target<ServeOptions>;
  readonly #buildTarget: Target<LiveBuildOptions>;
  /** The build's configurations that are served. */
  readonly #bases: string[];

  constructor(tree: Tree, project: WorkspaceProject) {
    this.#project = project;
    this.#file = new JSONFile(tree, project.declaredIn.file);
    this.#serveTarget = this.#file.get([...project.declaredIn.targets, 'serve']) ?? {};
    this.#buildTarget = this.#file.get([...project.declaredIn.targets, 'build']) ?? {};
    this.serve = { ...this.#serveTarget.options, ...this.#serveConfiguration() };
    // Without a build target, the dev server takes "development".
    const [, , names] = (this.serve.buildTarget ?? '::development').split(':');
    this.#bases = namesIn(names ?? this.#buildTarget.defaultConfiguration);
    this.build = { ...this.#buildTarget.options, ...merged(this.#buildTarget, this.#bases) };
  }

  isLive(): boolean {
    const configurations = Object.values(this.#buildTarget.configurations ?? {});
    return configurations.some((each) => each?.define?.['ngPhrasebookLive']);
  }

  assertFits(): void {
    const { name, targets } = this.#project;
    const builder = targets['build']?.builder ?? '';
    if (!/:(application|browser-esbuild)$/.test(builder))
      throw new Unfit(`it is built with "${builder}", and they need the application builder`);
    if (!targets['serve']?.builder?.endsWith('dev-server'))
      throw new Unfit(`it has no target "serve" with Angular's dev server`);
    const [project, target] = (this.serve.buildTarget ?? '').split(':');
    if ((project || name) !== name || (target || 'build') !== 'build')
      throw new Unfit(`it serves "${this.serve.buildTarget}", and not its own target "build"`);
    const { optimization = true } = this.build;
    if (typeof optimization === 'object' ? optimization.scripts !== false : optimization)
      throw new Unfit('it serves an optimized build, which drops the code for development');
    if ([this.#serveTarget, this.#buildTarget].some((each) => each.configurations?.[CONFIGURATION]))
      throw new Unfit(`it has a configuration "${CONFIGURATION}" of its own`);
  }

  /** Tests build with "development", so that stays as it is. */
  addConfigurations(options: LiveBuildOptions, proxyConfig: string): void {
    // Nx takes only one configuration at a time.
    const isNx = isNxProject(this.#project);
    const names = [...(isNx ? [] : this.#bases), CONFIGURATION];
    this.#set(['build', 'configurations', CONFIGURATION], {
      ...(isNx && merged(this.#buildTarget, this.#bases)),
      define: { ...this.build.define, ngPhrasebookLive: 'true' },
      ...options,
    });
    this.#set(['serve', 'configurations', CONFIGURATION], {
      ...this.#serveConfiguration(),
      buildTarget: `${this.#project.name}:build:${names.join()}`,
      proxyConfig,
    });
    this.#set(['serve', 'defaultConfiguration'], CONFIGURATION);
  }

  #serveConfiguration(): ServeOptions {
    return merged(this.#serveTarget, namesIn(this.#serveTarget.defaultConfiguration));
  }

  #set(path: string[], value: object | string): void {
    this.#file.modify([...this.#project.declaredIn.targets, ...path], value as never, false);
  }
}
