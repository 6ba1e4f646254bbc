import { readFileSync, statSync } from 'node:fs';
import { basename, dirname, resolve } from 'node:path';
import { isInside, shownPath } from '@phrasebook/tooling';
import { readSource } from '@phrasebook/tooling/sources';
import type { Catalogs } from '../catalogs/catalogs';
import { findFiles } from '../project/find-files';
import type { Project } from '../project/project';
import type { Strings } from './strings';
import type { Usage } from './usage';

const DATA = '**/*.{json,json5,jsonc,yaml,yml}';
const PAGES = '*.{html,htm,svg,js,mjs,cjs,jsx,tsx}';
const NEVER = ['**/{node_modules,phrasebook-build}/**', '**/*.{spec,test}.*'];
const BUILT = ['**/{dist,coverage,out-tsc}/**', '{tmp,build,target,www,android,ios}/**'];
const TOOLS =
  /^(package(-lock)?|ng-package|angular|project|nx|tsconfig.*|phrasebook.*|pnpm-.*)\.\w+$/;
const CATALOG_PATH =
  /(^|\/)(i18n|l10n|locales?|langs?|languages|translations?)\/(.*[/._-])?[a-z]{2}([_-]\w+)*[/.]/;
/** An export in Angular's JSON, or a saved report or baseline of the command. */
const OUR_OUTPUT =
  /^\s*{\s*"(phrasebookBaseline"|locale"[^{]*"translations"\s*:|projects"\s*:\s*\[\s*{[^]*"(findings|removed)")/;
const JSON_STRING = /"([^"\\\n]*(?:\\.[^"\\\n]*)*)"(\s*:)?/g;

/** The files beside the code that the app may fetch. */
export function listAssets({ root, src, dir, exclude = [] }: Project, strings: Strings): string[] {
  const folders = src.filter((path) => statSync(path).isDirectory());
  const served = /^(.*[\\/](?:assets|public|static))([\\/]|$)/.exec(dir)?.[1];
  if (served && statSync(served, { throwIfNoEntry: false })) folders.push(served);
  const excluded = new Set(findFiles(root, exclude, NEVER));
  // Reports and settings lie at the top, so a file there counts only if the code names it.
  const isNamed = (path: string): boolean =>
    dirname(path) !== root ||
    [...strings.parts.keys()].some((each) => each.endsWith(basename(path)));
  const found = [
    ...findFiles(root, [DATA, `**/{assets,public,static}/**/${PAGES}`], [...NEVER, ...BUILT]),
    ...folders.flatMap((folder) =>
      findFiles(
        folder,
        [DATA, `**/${PAGES}`],
        isInside(root, folder) ? [...NEVER, ...BUILT] : NEVER,
      ),
    ),
  ];
  return found.filter(
    (path) => !excluded.has(path) && !TOOLS.test(basename(path)) && isNamed(path),
  );
}

function unescape(written: string): string {
  try {
    return written.includes('\\') ? (JSON.parse(`"${written}"`) as string) : written;
  } catch {
    return written;
  }
}

/** Whether most of a file's texts stand under the catalogs' keys, as in a copy or a backup. */
function isCopy(text: string, catalogs: Catalogs): boolean {
  let [all, same] = [0, 0];
  const visit = (value: unknown, key: string): void => {
    if (value && typeof value === 'object')
      for (const [name, each] of Object.entries(value)) visit(each, key ? `${key}.${name}` : name);
    else if (typeof value === 'string') {
      all++;
      if (value !== key && catalogs.langs.some((lang) => catalogs.text(lang, key) === value))
        same++;
    }
  };
  try {
    visit(JSON.parse(text), '');
  } catch {
    return false;
  }
  return same * 2 > all;
}

/** Adds the strings of the assets. Catalogs and what the command wrote name keys without using them. */
export function readAssets({ assets, strings, root }: Usage, catalogs: Catalogs): void {
  for (const { file } of catalogs.files) assets.delete(resolve(file.source.path));
  for (const path of assets) {
    const isData = /\.(json[5c]?|ya?ml)$/.test(path);
    if (isData && CATALOG_PATH.test(shownPath(path, root))) continue;
    // The limit on a catalog's size is no reason to stop at a large map or data set.
    const text = statSync(path).size > 1e7 ? readFileSync(path, 'utf8') : readSource(path);
    if (!isData) strings.add(text, path);
    else if (OUR_OUTPUT.test(text) || isCopy(text, catalogs)) continue;
    else if (path.endsWith('.json')) {
      for (const [, written, isName] of text.matchAll(JSON_STRING)) {
        if (isName)
          strings[written.includes('.') ? 'addWhole' : 'addName'](unescape(written), path);
        else strings.add(unescape(written), path);
      }
    } else {
      strings.add(text, path);
      for (const [, value] of text.matchAll(/[:-] +([\w.-]+) *$/gm)) strings.add(value, path);
    }
  }
  assets.clear();
}
