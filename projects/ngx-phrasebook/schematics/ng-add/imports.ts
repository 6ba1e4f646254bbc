import { posix } from 'node:path';
import type { Rule } from '@angular-devkit/schematics';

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
