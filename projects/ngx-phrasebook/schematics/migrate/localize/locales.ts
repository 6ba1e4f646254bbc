import { SchematicsException, type Tree } from '@angular-devkit/schematics';
import type { WorkspaceProject } from '@phrasebook/tooling';
import { JSONFile } from '@schematics/angular/utility/json-file';

interface Place {
  readonly subPath?: string;
  readonly baseHref?: string;
}

type Files = string | string[];

interface I18n {
  readonly sourceLocale?: string | (Place & { readonly code?: string });
  readonly locales?: Record<string, Files | (Place & { readonly translation?: Files })>;
}

/** What `i18n` in angular.json says. */
export interface Locales {
  /** The source language comes first. */
  readonly langs: string[];
  readonly files: readonly (readonly [lang: string, path: string])[];
  /** The segments that all the languages' URLs begin with. */
  readonly base: string;
  /** The segment that follows, by language; one may be empty. Absent if the languages share their paths. */
  readonly prefixes?: Readonly<Record<string, string>>;
}

const DEFAULT_SOURCE = 'en-US';

function i18nPath({ declaredIn }: WorkspaceProject): string[] {
  return [...declaredIn.targets.slice(0, -1), 'i18n'];
}

function segmentsOf(lang: string, { subPath, baseHref }: Place): string[] {
  const path = (baseHref ?? subPath ?? lang).replace(/^(https?:)?\/\/[^/]*/, '');
  return path.split('/').filter((segment) => segment && segment !== '.');
}

function readUrls(places: Map<string, Place>): Pick<Locales, 'base' | 'prefixes'> {
  const paths = Array.from(places, ([lang, place]) => segmentsOf(lang, place));
  const shared: string[] = [];
  while (paths.every(([first]) => first && first === paths[0][0])) {
    shared.push(paths[0][0]);
    for (const path of paths) path.shift();
  }
  const base = shared.join('/');
  if (paths.every((path) => !path.length)) return { base };

  const prefixes = paths.map((path) => path.join('/'));
  const langs = [...places.keys()];
  const odd = prefixes.findIndex(
    (prefix, index) =>
      prefix.includes('/') ||
      prefixes.indexOf(prefix) < index ||
      langs.some((lang) => lang === prefix && lang !== langs[index]),
  );
  if (odd >= 0)
    throw new SchematicsException(
      `"${langs[odd]}" is served under "/${[...shared, prefixes[odd]].join('/')}". Each language needs one segment of its own, so give it another subPath, and run this again.`,
    );
  return { base, prefixes: Object.fromEntries(langs.map((lang, at) => [lang, prefixes[at]])) };
}

/** Gives nothing for an app without translations. */
export function readLocales(tree: Tree, project: WorkspaceProject): Locales | undefined {
  const json = new JSONFile(tree, project.declaredIn.file);
  const { sourceLocale = DEFAULT_SOURCE, locales = {} } = (json.get(i18nPath(project)) ??
    {}) as I18n;
  if (!Object.keys(locales).length) return undefined;
  const source = typeof sourceLocale === 'string' ? { code: sourceLocale } : sourceLocale;
  const places = new Map<string, Place>([[source.code ?? DEFAULT_SOURCE, source]]);
  const files = Object.entries(locales).flatMap(([lang, given]) => {
    const locale =
      typeof given === 'string' || Array.isArray(given) ? { translation: given } : given;
    places.set(lang, locale as Place);
    return [locale.translation ?? []].flat().map((path) => [lang, path] as const);
  });
  return { langs: [...places.keys()], files, ...readUrls(places) };
}

type Options = Record<string, unknown>;
type Targets = Record<
  string,
  { options?: Options; configurations?: Record<string, Options> } | null
>;

/** Has Angular make one build for all languages. Gives the configurations that have a base of their own. */
export function dropLocales(tree: Tree, project: WorkspaceProject, locales: Locales): string[] {
  const { file, targets } = project.declaredIn;
  const json = new JSONFile(tree, file);
  const withOwnBase: string[] = [];
  json.modify(i18nPath(project), { sourceLocale: locales.langs[0] }, false);
  for (const [name, target] of Object.entries((json.get([...targets]) ?? {}) as Targets)) {
    if (target?.options?.['localize'] !== undefined)
      json.remove([...targets, name, 'options', 'localize']);
    for (const [configuration, options] of Object.entries(target?.configurations ?? {})) {
      if (options['localize'] === undefined) continue;
      json.remove([...targets, name, 'configurations', configuration, 'localize']);
      if (options['baseHref']) withOwnBase.push(`${name}:${configuration}`);
    }
  }
  if (locales.base) {
    const own = String(project.targets['build']?.options['baseHref'] ?? '').replace(/\/$/, '');
    json.modify([...targets, 'build', 'options', 'baseHref'], `${own}/${locales.base}/`, false);
  }
  return withOwnBase;
}
