// What Angular's service worker does with the built files. Parts are named by content and good for
// ever. `<lang>.json` is not: an old tab recovers through it, so it must come from the network.
import type { FileView } from '../workspace/file-view';
import type { WorkspaceProject } from '../workspace/workspace';
import { BUILT_URL, readBuildTarget } from './build-target';

export const PARTS_GLOB = `/${BUILT_URL}/*/*.json`;
const A_PART = `/${BUILT_URL}/en.0a1b2c3d/all.json`;
const A_LANGUAGE = `/${BUILT_URL}/en.json`;

export interface AssetGroup {
  name: string;
  resources?: { files?: string[]; urls?: string[] };
}

export interface WorkerConfig {
  assetGroups?: AssetGroup[];
  dataGroups?: { name: string; urls?: string[]; cacheConfig?: { strategy?: string } }[];
}

/** As in Angular, `(a|b)` and whatever else is no wildcard goes into the expression as it is. */
function globSource(glob: string): string {
  const sources: Record<string, string> = {
    '**/': '(?:.+/)?',
    '**': '.*',
    '*': '[^/]*',
    '?': '[^/]',
  };
  return glob.replace(/(?<=^|\/)\*\*(\/|$)|[*?.+]/g, (mark) => sources[mark] ?? `\\${mark}`);
}

function matches(source: string, path: string): boolean {
  try {
    return new RegExp(source).test(path);
  } catch {
    // Angular's build reports the pattern.
    return false;
  }
}

/** The last pattern that matches decides. */
function hasFile({ resources }: AssetGroup, path: string): boolean {
  const matching = (resources?.files ?? []).filter((glob) =>
    matches(`^${globSource(glob.replace(/^!/, ''))}$`, path),
  );
  return matching.at(-1)?.startsWith('!') === false;
}

/** Unlike those of files, the patterns of URLs match anywhere, and cannot exclude. */
function hasUrl(urls: string[] = [], path: string): boolean {
  return urls.some((glob) => matches(globSource(glob), path));
}

export function listsParts(group: AssetGroup): boolean {
  return hasFile(group, A_PART);
}

export function listsWholeLanguages(group: AssetGroup): boolean {
  return hasFile(group, A_LANGUAGE);
}

/** Why a group's `urls` need a change that only the app's authors can make, if they do. */
export function urlWarning(file: string, config: WorkerConfig): string | undefined {
  const { assetGroups = [], dataGroups = [] } = config;
  const data = dataGroups.find(({ urls }) => hasUrl(urls, A_LANGUAGE));
  const group =
    assetGroups.find(({ resources }) => hasUrl(resources?.urls, A_LANGUAGE)) ??
    (data?.cacheConfig?.strategy === 'freshness' ? undefined : data);
  return (
    group &&
    `${file}: the "urls" of the group "${group.name}" match ${BUILT_URL}/<lang>.json, so an old tab could get old texts. Narrow them.`
  );
}

/** The service worker configs that the app's builds name, and that exist. */
export function workerConfigPaths(files: FileView, base: string, app: WorkspaceProject): string[] {
  const { options, configurations = {} } = readBuildTarget(files, app);
  const absolute = (path: string): string =>
    path.startsWith('{projectRoot}')
      ? files.join(app.root, path.replace('{projectRoot}', '.'))
      : files.join(base, path.replace('{workspaceRoot}', '.'));
  const paths = [{}, ...Object.values(configurations)].flatMap((configuration) => {
    const { serviceWorker, ngswConfigPath } = { ...options, ...configuration };
    if (!serviceWorker) return [];
    const named = typeof serviceWorker === 'string' ? serviceWorker : ngswConfigPath;
    return [absolute(named ?? '{projectRoot}/ngsw-config.json')];
  });
  return [...new Set(paths)].filter((path) => files.exists(path));
}
