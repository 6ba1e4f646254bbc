import type { FileView } from '../workspace/file-view';
import { type Asset, type WorkspaceProject, readTargetJson } from '../workspace/workspace';

/** The folder, in an app's own, that `phrasebook build` writes. */
export const BUILT_FOLDER = 'phrasebook-build';
/** Where the built catalogs are, from the base href. */
export const BUILT_URL = 'phrasebook';

export interface BuildOptions {
  assets?: Asset[];
  fileReplacements?: { replace?: string; with?: string }[];
  serviceWorker?: string | boolean;
  ngswConfigPath?: string;
}

/** An app's `build` target as it is written, with its configurations. */
export interface BuildTarget {
  options?: BuildOptions;
  configurations?: Record<string, BuildOptions | undefined>;
  defaultConfiguration?: string;
}

export function readBuildTarget(files: FileView, app: WorkspaceProject): BuildTarget {
  return readTargetJson(files, app, 'build');
}

export function usesBuiltCatalogs({ fileReplacements = [] }: BuildOptions = {}): boolean {
  return fileReplacements.some((each) => each.with?.endsWith(`${BUILT_FOLDER}/built-catalogs.ts`));
}

/** Whether any of the app's builds takes what `phrasebook build` writes. */
export function isOptimized({ options, configurations = {} }: BuildTarget): boolean {
  return [options, ...Object.values(configurations)].some((each) => usesBuiltCatalogs(each));
}

export function isNxProject({ declaredIn }: WorkspaceProject): boolean {
  return declaredIn.file.endsWith('project.json');
}

export function optimizeCommand(app: WorkspaceProject): string {
  return `${isNxProject(app) ? 'nx' : 'ng'} generate ngx-phrasebook:optimize --project ${app.name}`;
}
