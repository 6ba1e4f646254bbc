import { join } from 'node:path';
import { runInNewContext } from 'node:vm';
import { buildSync } from 'esbuild';
import { ROOT } from '../../../scripts/lib/workspace.mjs';

const { outputFiles } = buildSync({
  stdin: {
    contents: "export * from './find'; export * from './merge';",
    resolveDir: join(ROOT, 'projects/ngx-phrasebook/src/catalog'),
  },
  bundle: true,
  format: 'esm',
  write: false,
});
/** The library's own ways to find a key and to join parts. */
const { findValue, mergeCatalogs } = await import(
  `data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`
);

export const MALFORMED = '{n, plural, one {#}';

export function project(root = '') {
  const options = { browser: join(root, 'src/main.ts'), assets: [join(root, 'public')] };
  return { root, projectType: 'application', architect: { build: { options } } };
}

/** The first language of a chain that answers, and its answer. */
export function lookUp(texts, chain, key, emptyIsMissing) {
  for (const lang of chain) {
    const value = findValue(texts[lang] ?? {}, key);
    if (value !== undefined && value !== MALFORMED && !(emptyIsMissing && value === ''))
      return `${lang}: ${JSON.stringify(value)}`;
  }
  return undefined;
}

/** Reads what the command wrote, as the runtime does. */
export function readBuilt(workspace, root = '') {
  const read = (path) => workspace.read(join(root, 'phrasebook-build', path));
  const code = read('built-catalogs.ts').replace(/^import .*|export const builtCatalogs =/gm, '');
  const options = runInNewContext(code, {
    withBuiltCatalogs: (all) => all,
    partsByRoute: (all) => all,
  });
  const { langs, isSplit, routes = [] } = JSON.parse(JSON.stringify(options));
  const file = (lang, part) => JSON.parse(read(`public/${langs[lang].folder}/${part}.json`));

  /** The parts that are loaded after these lazy routes, each within the last. */
  const partsAt = (paths) => {
    const entered = new Set([undefined]);
    const parts = new Set([0]);
    for (const path of paths) {
      for (const route of routes.filter((each) => each.path === path && entered.has(each.within))) {
        entered.add(routes.indexOf(route));
        route.parts.forEach((part) => parts.add(part));
      }
    }
    return [...parts];
  };
  const textsAt = (lang, ...paths) => {
    const files = [...(isSplit ? [] : ['all']), ...partsAt(paths)].map((part) => file(lang, part));
    const merged = (each) => mergeCatalogs(...files.flatMap(({ texts }) => texts[each] ?? []));
    return Object.fromEntries(langs[lang].chain.map((each) => [each, merged(each)]));
  };
  const whole = (lang) => JSON.parse(read(`public/${lang}.json`)).texts;
  return { langs, routes, file, partsAt, textsAt, whole };
}
