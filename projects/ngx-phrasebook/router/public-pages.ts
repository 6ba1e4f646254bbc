import { type EnvironmentInjector, runInInjectionContext } from '@angular/core';
import { LanguageSite } from './language-site';
import { type PageAlternates, readAlternates } from './page-alternates';
import { type PagePattern, pagePatterns } from './page-patterns';

type Params = Readonly<Record<string, string | number>>;
type PageList = readonly (Params | PageAlternates)[];

export interface PageOptions {
  params?: Readonly<Record<string, PageList | (() => PageList | Promise<PageList>)>>;
  exclude?: readonly string[];
}

export interface PublicPage {
  readonly route: string;
  /** The languages that the page exists in, each with its segments in code's spelling. */
  readonly paths: ReadonlyMap<string, readonly string[]>;
}

function failure(message: string): Error {
  return new Error(`languageServerRoutes: ${message}`);
}

function fill(route: string, values: Readonly<Record<string, unknown>>): string[] {
  return (route ? route.split('/') : []).map((part) => {
    if (!part.startsWith(':')) return part;
    const value = values[part.slice(1)];
    if (typeof value === 'number' && Number.isFinite(value)) return String(value);
    // A URL cannot hold `.` or `..` as a segment.
    if (typeof value === 'string' && !/^\.{0,2}$/.test(value)) return value;
    throw failure(`${JSON.stringify(values)} has no usable value for "${part}" of "${route}".`);
  });
}

function pageOf(
  pattern: PagePattern,
  entry: PageList[number],
  langs: readonly string[],
): PublicPage {
  const own = readAlternates(entry);
  const all = own ? [...pattern.alternates, own] : pattern.alternates;
  const paths = new Map<string, string[]>();
  for (const lang of langs) {
    if (!all.every((alternates) => Object.hasOwn(alternates, lang))) continue;
    const values = [own ? {} : entry, ...all.map((alternates) => alternates[lang])];
    paths.set(lang, fill(pattern.route, Object.fromEntries(values.flatMap(Object.entries))));
  }
  return { route: pattern.route, paths };
}

async function includedPatterns(
  injector: EnvironmentInjector,
  { params = {}, exclude = [] }: PageOptions,
): Promise<PagePattern[]> {
  const used = new Set<string>();
  const top = { routes: injector.get(LanguageSite).pages(), injector };
  const patterns = await pagePatterns(top, (route) => {
    const names = exclude.filter((name) => `${route}/`.startsWith(`${name}/`));
    for (const name of names) used.add(name);
    return names.length > 0;
  });
  const routes = patterns.map(({ route }) => route);
  const unknown =
    exclude.find((name) => !used.has(name)) ??
    Object.keys(params).find((name) => !routes.includes(name));
  if (unknown === undefined) return patterns;
  throw failure(`"${unknown}" is not a page's route. The routes are ${JSON.stringify(routes)}.`);
}

async function entriesOf(
  { route, alternates }: PagePattern,
  params: NonNullable<PageOptions['params']>,
  injector: EnvironmentInjector,
): Promise<PageList> {
  if (!Object.hasOwn(params, route)) {
    if (alternates.length || !/(^|\/):/.test(route)) return [{}];
    throw failure(`list the values of "${route}" in "params", or put it in "exclude".`);
  }
  const given = params[route];
  const list = typeof given === 'function' ? await runInInjectionContext(injector, given) : given;
  if (Array.isArray(list)) return list as PageList;
  throw failure(`the "params" of "${route}" must be a list.`);
}

/** Leaves each URL to the first page that has it, as the router does. */
function withoutRepeats(pages: readonly PublicPage[]): PublicPage[] {
  const seen = new Set<string>();
  return pages.flatMap(({ route, paths }) => {
    const fresh = [...paths].filter((path) => !seen.has(JSON.stringify(path)));
    for (const path of fresh) seen.add(JSON.stringify(path));
    return fresh.length ? { route, paths: new Map(fresh) } : [];
  });
}

/** Each page of the language routes once, with its params filled in. */
export async function publicPages(
  injector: EnvironmentInjector,
  langs: readonly string[],
  options: PageOptions,
): Promise<PublicPage[]> {
  if (!langs.length) throw failure('list the languages in "langs" of provideTranslateService().');
  const lists: PublicPage[][] = [];
  for (const pattern of await includedPatterns(injector, options)) {
    const entries = await entriesOf(pattern, options.params ?? {}, injector);
    const pages = entries.map((entry) => pageOf(pattern, entry, langs));
    // An API may know more languages than the site, but no match at all is a mistake.
    if (pages.length && pages.every(({ paths }) => !paths.size)) {
      throw failure(
        `no page of "${pattern.route}" is in one of ${JSON.stringify(langs)}. Correct its languages, or put it in "exclude".`,
      );
    }
    lists.push(pages);
  }
  return withoutRepeats(lists.flat());
}
