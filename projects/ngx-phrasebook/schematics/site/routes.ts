import { SchematicsException } from '@angular-devkit/schematics';
import type TS from 'typescript';
import { ts } from '@phrasebook/tooling/sources';
import type { AppCode } from '../optimize/app-code';
import { ROUTER, type SiteApp } from './site-app';
import { angularCalls, exportedName, fileOf, itemsOf, listOf, metadataOf } from './syntax';

function findRouter({ code, project }: SiteApp): TS.CallExpression {
  const calls = angularCalls(code, 'provideRouter', 'RouterModule.forRoot');
  if (calls.length === 1 && calls[0].arguments.length) return calls[0];
  throw new SchematicsException(
    calls.length > 1
      ? `"${project.name}" sets up the router in ${calls.map(fileOf).join(' and ')}. Put languageRoutes() around the site's routes, and run this again.`
      : `"${project.name}" has no call of provideRouter or RouterModule.forRoot. A site needs the router for its URLs.`,
  );
}

/** The `RouterModule.forChild` calls of these imports, and of the modules that they import. */
export function childRouters(
  code: AppCode,
  imports: TS.Node[],
  seen = new Set<TS.Node>(),
): TS.CallExpression[] {
  return imports.flatMap((each) => {
    if (seen.has(each)) return [];
    seen.add(each);
    if (ts.isCallExpression(each))
      return exportedName(each.expression) === 'RouterModule.forChild' ? [each] : [];
    return childRouters(code, listOf(code, metadataOf(code, each), 'imports'), seen);
  });
}

/** A module that is not lazy adds its routes beside the root's, not below them. */
function eagerChildRouters(code: AppCode): TS.CallExpression[] {
  const ofModules = code
    .calls('NgModule')
    .filter(({ arguments: [metadata] }) => listOf(code, metadata, 'bootstrap').length)
    .flatMap(({ arguments: [metadata] }) => listOf(code, metadata, 'imports'));
  const ofProviders = code
    .calls('importProvidersFrom')
    .filter((call) => !ts.findAncestor(call, (node) => !!code.properties(node)?.has('path')))
    .flatMap((call) => call.arguments.flatMap((each) => itemsOf(code, each)));
  return childRouters(code, [...ofModules, ...ofProviders]);
}

function warnOfUrlReaders({ code, logger }: SiteApp): void {
  const list = (pattern: RegExp): string =>
    code
      .filesWith(pattern)
      .map((path) => `\n  ${path.slice(1)}`)
      .join('');
  const readers = list(/[rR]outer\.url\b|\burlAfterRedirects\b/);
  if (readers)
    logger.warn(`These files read the URL, which may now begin with a language:${readers}`);
  const switchers = list(/^(?=[^]*\bTranslateService\b)[^]*\.use\(/);
  if (switchers)
    logger.warn(
      `These files call use(). A call at start-up is no longer needed, and competes with the URL's language:${switchers}`,
    );
  if (list(/\bwithHashLocation\(|\buseHash:\s*true|\bHashLocationStrategy\b/))
    logger.warn('This app keeps its routes after a "#", where search engines do not look.');
}

export interface SiteRoutes {
  /** The lists of routes that are below the language. */
  lists: TS.Node[];
  /** Whether they were there before this run. */
  wereWrapped: boolean;
}

/** Puts the routes below the language. They are wrapped where the router gets them, wherever they are written. */
export function addLanguageRoutes(app: SiteApp): SiteRoutes {
  const { code, edits } = app;
  const wrapped = code.calls('languageRoutes');
  if (wrapped.length || code.filesWith(/\blanguageGuard\b[^]*['"]ngx-phrasebook\/router/).length)
    return { lists: wrapped.map((call) => call.arguments[0]), wereWrapped: true };
  const lists = [findRouter(app), ...eagerChildRouters(code)].map((call) => call.arguments[0]);
  for (const list of lists) edits.wrap(list, `${edits.use(list, 'languageRoutes', ROUTER)}(`, ')');
  warnOfUrlReaders(app);
  return { lists, wereWrapped: false };
}
