// The options of `languageServerRoutes`, as code.
import type TS from 'typescript';
import { ts } from '@phrasebook/tooling/sources';
import { type Pages, isWithin } from './pages';
import { type ServerEntry, covers, patternOf } from './server-entries';

/** What becomes of the server routes that the app has. */
export interface ServerPlan {
  /** The render mode of `**`. */
  rest: string;
  /** The entries that prerender, which `languageServerRoutes` takes over. */
  prerendered: ServerEntry[];
  /** The paths, without a language, of the entries that it must not prerender. */
  others: string[];
}

function quote(text: string): string {
  return `'${text.replace(/['\\]/g, '\\$&')}'`;
}

function testFor(paths: string[]): string {
  if (paths.some((path) => /[*:]/.test(path)))
    return `/^(${paths.map(patternOf).join('|')})$/.test(route)`;
  return `[${paths.map(quote).join(', ')}].includes(route)`;
}

/** Prerenders what the app prerendered before, and no more. */
export function prerenderOption({ rest, prerendered, others }: ServerPlan): string[] {
  const paths = prerendered.map(({ path }) => path);
  const isAll = rest === 'Prerender';
  if (!isAll && !paths.length) return ['prerender: () => false'];
  const needsExceptions = others.length > 0 && (isAll || paths.some((path) => path.includes('*')));
  const tests = [
    ...(isAll ? [] : [testFor(paths)]),
    ...(needsExceptions ? [`!${testFor(others)}`] : []),
  ];
  return tests.length ? [`prerender: (route) => ${tests.join(' && ')}`] : [];
}

/** Only the topmost, as the build does not look below those, and fails on a name that it has not seen. */
export function excludedRoutes({ guarded, unread }: Pages): string[] {
  const all = [...new Set([...guarded, ...unread.filter(Boolean)])];
  return all.filter((route) => !all.some((parent) => parent !== route && isWithin(route, parent)));
}

export function excludeOption(routes: string[]): string[] {
  return routes.length ? [`exclude: [${routes.map(quote).join(', ')}]`] : [];
}

export function hasParams(route: string): boolean {
  return /(^|\/):/.test(route);
}

export function paramsOf({ prerendered }: ServerPlan, route: string): TS.Node | undefined {
  return prerendered.find(({ path, params }) => params && covers(path, route))?.params;
}

/** A `getPrerenderParams`, be it a method, a property or a shorthand, under the route's name. */
function renamed(member: TS.Node, route: string): string {
  const key = quote(route);
  const code = ts.isShorthandPropertyAssignment(member)
    ? `${key}: ${member.getText()}`
    : member.getText().replace(/(['"]?)getPrerenderParams\1/, () => key);
  return code.includes('`') ? code : code.replace(/\n/g, '\n  ');
}

export function paramsOption(plan: ServerPlan, { open }: Pages, indent: string): string[] {
  const lines = open.filter(hasParams).map((route) => {
    const own = paramsOf(plan, route);
    return `${indent}  ${own ? renamed(own, route) : `${quote(route)}: []`},\n`;
  });
  return lines.length ? [`params: {\n${lines.join('')}${indent}}`] : [];
}
