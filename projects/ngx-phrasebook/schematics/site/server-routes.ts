import type TS from 'typescript';
import { findMember, findNodes, ts } from '@phrasebook/tooling/sources';
import { type Pages, findPages } from './pages';
import type { SiteRoutes } from './routes';
import { type ServerEntry, cannotMove, covers, readEntry, withPath } from './server-entries';
import {
  type ServerPlan,
  excludeOption,
  excludedRoutes,
  hasParams,
  paramsOf,
  paramsOption,
  prerenderOption,
} from './server-options';
import { ROUTER, type SiteApp } from './site-app';
import { angularCalls, fileOf } from './syntax';

export interface ServerSetup {
  routes: SiteRoutes;
  isUnprefixed: boolean;
  /** The sitemap's file, from the workspace's root. */
  sitemap: string;
}

export const CALL = 'languageServerRoutes';

/** What the app gives to `withRoutes`, or on Angular 19 to `provideServerRouting`. */
export function findServerRoutes({ code }: SiteApp): TS.Node | undefined {
  const call = angularCalls(
    code,
    'withRoutes',
    'provideServerRouting',
    'provideServerRoutesConfig',
  ).at(0);
  return call && code.follow(call.arguments[0]);
}

/** Whether `languageServerRoutes` can prerender an entry's pages with nothing lost. */
function canTakeOver(entry: ServerEntry, all: ServerEntry[], { open }: Pages): boolean {
  const { path, mode, extras, params } = entry;
  const isException = all.some(
    (other) => other.mode !== 'Prerender' && other.path !== '**' && covers(other.path, path),
  );
  const isKnown = path.endsWith('**')
    ? !params
    : path === '' || open.some((route) => covers(path, route));
  return mode === 'Prerender' && !extras.length && !isException && isKnown;
}

/** The paths that an entry needs from now on. `*` stands for the language. */
function publicPaths(entry: ServerEntry, { routes, isUnprefixed }: ServerSetup): string[] {
  const { path, mode, extras, node } = entry;
  if (path === '') {
    // `languageServerRoutes` has a route for `/`, and the server renders what it does not prerender.
    if (routes.wereWrapped || (mode === 'Server' && !extras.length)) return [];
    if (isUnprefixed)
      throw cannotMove(
        node,
        `'' can only be prerendered or rendered on the server, without options`,
      );
    return ['*'];
  }
  if (routes.wereWrapped) return [path];
  return isUnprefixed ? [path, `*/${path}`] : [`*/${path}`];
}

function commentsOf(node: TS.Node): string[] {
  const lead = node.getSourceFile().text.slice(node.pos, node.getStart()).trim();
  return lead ? [lead] : [];
}

/** The headers of `**` applied to every page, so they go to every route of the call. */
function headersCode({ edits }: SiteApp, rest: ServerEntry | undefined): string {
  if (!rest) return '';
  const lost = rest.params ? 'getPrerenderParams' : rest.extras.find((name) => name !== 'headers');
  if (lost)
    throw cannotMove(rest.node, `the "${lost}" of ** would apply to pages and redirects too`);
  const member = findMember(rest.node, 'headers');
  if (!member) return '';
  const headers = ts.isPropertyAssignment(member) ? member.initializer.getText() : 'headers';
  const type = edits.use(member, 'ServerRoute', '@angular/ssr');
  return `.map((route: ${type}) => ({ ...route, headers: { ...${headers}, ...route.headers } }))`;
}

function callCode(
  app: SiteApp,
  list: TS.Node,
  plan: ServerPlan,
  pages: Pages,
  sitemap: string,
): string {
  const isStatic = app.project.targets['build']?.options?.['outputMode'] === 'static';
  const options = [
    `sitemap: '${sitemap}'`,
    ...paramsOption(plan, pages, '    '),
    ...excludeOption(excludedRoutes(pages)),
    ...prerenderOption(plan),
    ...(isStatic || plan.rest === 'Client' ? ['staticHost: true'] : []),
  ];
  return `${app.edits.use(list, CALL, ROUTER)}({\n${options.map((option) => `    ${option},\n`).join('')}  })`;
}

function report({ logger }: SiteApp, list: TS.Node, plan: ServerPlan, pages: Pages): void {
  const file = fileOf(list);
  const names = (routes: string[]): string => routes.map((route) => `/${route}`).join(', ');
  const empty = pages.open.filter((route) => hasParams(route) && !paramsOf(plan, route));
  if (empty.length)
    logger.info(
      `For the sitemap to list ${names(empty)}, give their values in "params", in ${file}.`,
    );
  if (pages.guarded.length)
    logger.info(
      `These routes have a guard, so ${file} excludes them from the sitemap: ${names(pages.guarded)}.`,
    );
  const unread = pages.unread.filter(Boolean);
  if (unread.length)
    logger.warn(
      `The routes below ${names(unread)} could not be read, so ${file} excludes them from the sitemap.`,
    );
  if (pages.unread.includes(''))
    logger.warn(
      `Some routes could not be read. If one has params, name it in "params" or "exclude", in ${file}.`,
    );
}

/** `noUnusedLocals` would stop the build. */
function dropRenderMode({ edits }: SiteApp, list: TS.Node, newCode: string): void {
  const file = list.getSourceFile();
  const uses = findNodes(file, ts.isIdentifier).filter(
    ({ text, pos }) => text === 'RenderMode' && (pos < list.pos || pos >= list.end),
  );
  const parent = uses.length === 1 ? uses[0].parent : undefined;
  if (!parent || !ts.isImportSpecifier(parent) || newCode.includes('RenderMode')) return;
  const after = /^\s*,?\s*/.exec(file.text.slice(parent.end))?.[0] ?? '';
  edits.splice(file, { start: parent.getStart(), end: parent.end + after.length, text: '' });
}

/** Ends the server routes with `languageServerRoutes`, and moves the app's own below the language. */
export function addServerRoutes(app: SiteApp, list: TS.Node, setup: ServerSetup): void {
  const { code, edits } = app;
  if (!ts.isArrayLiteralExpression(list)) throw cannotMove(list, 'they are not written as a list');
  const pages = findPages(code, setup.routes.lists);
  const entries = list.elements.map((each) => readEntry(code, each));
  const rest = entries.find(({ path }) => path === '**');
  const named = entries.filter((entry) => entry !== rest);
  const prerendered = named.filter(
    (entry) => !setup.routes.wereWrapped && canTakeOver(entry, entries, pages),
  );
  const kept = named.filter((entry) => !prerendered.includes(entry));
  const others = kept.map(({ path }) => path.replace(/^(:lang|\*)(\/|$)/, ''));
  const plan = { rest: rest?.mode ?? 'Server', prerendered, others };

  const lines = [
    ...kept.flatMap((entry) => [
      ...commentsOf(entry.node),
      ...publicPaths(entry, setup).map((path) => `${withPath(entry.node, path)},`),
    ]),
    ...entries.filter((entry) => !kept.includes(entry)).flatMap(({ node }) => commentsOf(node)),
    `...${callCode(app, list, plan, pages, setup.sitemap)}${headersCode(app, rest)},`,
  ];
  const newCode = `[\n${lines.map((line) => `  ${line}\n`).join('')}]`;
  edits.replace(list, newCode);
  dropRenderMode(app, list, newCode);
  report(app, list, plan, pages);
}
