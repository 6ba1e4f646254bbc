import { FORMAT, type LanguageFiles } from './language-files';
import type { Page } from './pages';
import type { Part } from './parts';

export interface RouteEntry extends Page {
  readonly parts: number[];
}

/** The pages that have parts, or lead to one that has. */
export function routeEntries(pages: readonly Page[], parts: readonly Part[]): RouteEntry[] {
  const all = pages.map((page, index) => ({
    ...page,
    parts: parts.flatMap((part, number) => (number && part.pages.has(index) ? [number] : [])),
  }));
  const kept = new Set<number>();
  for (let index = all.length - 1; index >= 0; index--) {
    const { within, parts: own } = all[index];
    if (own.length) kept.add(index);
    if (kept.has(index) && within !== undefined) kept.add(within);
  }
  const order = [...kept].sort((a, b) => a - b);
  return order.map((index) => {
    const { path, within, parts: own } = all[index];
    return { path, within: within === undefined ? within : order.indexOf(within), parts: own };
  });
}

export interface Manifest {
  readonly langs: readonly Pick<LanguageFiles, 'lang' | 'folder' | 'chain'>[];
  readonly isSplit: boolean;
  /** Absent in an app without lazy routes, which may have no router either. */
  readonly routes?: readonly RouteEntry[];
  /** How the app's server imports the whole files, if there is a server. */
  readonly serverDir?: string;
}

export function manifest({ langs, isSplit, routes, serverDir }: Manifest): string {
  const json = JSON.stringify;
  const server = [
    '  server:',
    "    typeof ngServerMode !== 'undefined' && ngServerMode",
    '      ? (lang) => {',
    '          // The casts keep the type checker from reading the files.',
    '          switch (lang) {',
    ...langs.map(
      ({ lang }) =>
        `            case ${json(lang)}: return import(${json(`${serverDir}/${lang}.json`)} as string);`,
    ),
    '            default: return Promise.reject(new Error(`No catalog was built for "${lang}".`));',
    '          }',
    '        }',
    '      : undefined,',
  ];
  return [
    '// Written by "phrasebook build". Do not edit.',
    "import { ɵwithBuiltCatalogs as withBuiltCatalogs } from 'ngx-phrasebook';",
    ...(routes ? ["import { ɵpartsByRoute as partsByRoute } from 'ngx-phrasebook/router';"] : []),
    ...(serverDir ? ['', 'declare const ngServerMode: boolean | undefined;'] : []),
    '',
    'export const builtCatalogs = withBuiltCatalogs({',
    `  format: ${FORMAT}, // If this is refused, install ngx-phrasebook and its CLI in the same version.`,
    "  url: 'phrasebook/',",
    `  isSplit: ${isSplit},`,
    '  langs: {',
    ...langs.map(({ lang, folder, chain }) => `    ${json(lang)}: ${json({ folder, chain })},`),
    '  },',
    ...(serverDir ? server : []),
    ...(routes
      ? ['  routes: partsByRoute([', ...routes.map((each) => `    ${json(each)},`), '  ]),']
      : []),
    '});',
    '',
  ].join('\n');
}
