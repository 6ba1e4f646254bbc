import { posix } from 'node:path';
import type { Rule } from '@angular-devkit/schematics';
import { JSONFile } from '@schematics/angular/utility/json-file';

/** Stands for the catalogs' folder until the file that imports them is known. */
const FOLDER = 'PHRASEBOOK_CATALOGS';

/** The argument of `provideTranslateCatalogLoader`. */
export function importers(langs: readonly string[]): string {
  const lines = langs.map((lang) => {
    const name = lang.includes('-') ? `'${lang}'` : lang;
    return `          ${name}: () => import('${FOLDER}/${lang}.json'),\n`;
  });
  return `{\n${lines.join('')}        }`;
}

function relativeFolder(file: string, dir: string): string {
  const path = posix.relative(posix.dirname(file), posix.join('/', dir));
  return path.startsWith('../') ? path : `./${path}`;
}

export function fillInFolder(files: string[], dir: string): Rule {
  return (tree) => {
    for (const file of files) {
      const text = tree.read(file)?.toString();
      if (text?.includes(FOLDER))
        tree.overwrite(file, text.replaceAll(FOLDER, relativeFolder(file, dir)));
    }
  };
}

/** TypeScript imports JSON unasked only under `bundler` resolution, which older apps do not have. */
export function allowJsonImports(tsConfig: string | undefined): Rule {
  return (tree, context) => {
    if (!tsConfig || !tree.exists(tsConfig)) return;
    const file = new JSONFile(tree, tsConfig);
    const isOn = file.get(['compilerOptions', 'resolveJsonModule']);
    const resolution = file.get(['compilerOptions', 'moduleResolution']);
    const parent = file.get(['extends']);
    if (isOn === undefined && resolution === undefined) {
      if (typeof parent === 'string')
        allowJsonImports(posix.join(posix.dirname(tsConfig), parent))(tree, context);
    } else if (!(isOn ?? /^bundler$/i.test(String(resolution)))) {
      file.modify(['compilerOptions', 'resolveJsonModule'], true, false);
    }
  };
}
