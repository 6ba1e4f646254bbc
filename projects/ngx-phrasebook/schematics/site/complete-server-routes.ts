// For an app that calls `languageServerRoutes` already.
import type TS from 'typescript';
import { appendTo, findMember, gapBefore, ts } from '@phrasebook/tooling/sources';
import { withPath } from './server-entries';
import type { ServerSetup } from './server-routes';
import type { SiteApp } from './site-app';
import { objectOf, stringOf } from './syntax';

/** The `sitemap` option, or the options that may hold one. */
export function sitemapOf({ code }: SiteApp, call: TS.CallExpression): TS.Node | undefined {
  const argument = call.arguments.at(0);
  const options = argument && code.properties(argument);
  return options ? options.get('sitemap') : argument;
}

/** Once a language has no prefix, a path that begins with `*` misses its pages. */
function addBarePaths({ code, edits }: SiteApp, list: TS.ArrayLiteralExpression): void {
  const entries = list.elements
    .filter(ts.isObjectLiteralExpression)
    .filter((node) => findMember(node, 'path'));
  const paths = entries.map((node) => stringOf(code, code.properties(node)?.get('path')));
  entries.forEach((node, index) => {
    const bare = /^\*\/(?!\*\*$)(.+)/.exec(paths[index] ?? '')?.[1];
    if (bare && !paths.includes(bare))
      edits.insert(node, node.getStart(), `${withPath(node, bare)},${gapBefore(node)}`);
  });
}

export function completeServerRoutes(
  app: SiteApp,
  call: TS.CallExpression,
  list: TS.Node,
  setup: ServerSetup,
): void {
  if (setup.isUnprefixed && ts.isArrayLiteralExpression(list)) addBarePaths(app, list);
  if (sitemapOf(app, call)) return;
  const option = `sitemap: '${setup.sitemap}'`;
  const options = objectOf(app.code, call.arguments.at(0));
  if (options) app.edits.splice(options, appendTo(options.properties, [option]));
  else app.edits.insert(call, call.arguments.pos, `{ ${option} }`);
}
