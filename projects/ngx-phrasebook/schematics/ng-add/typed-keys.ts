import { posix } from 'node:path';
import type { Rule, Tree } from '@angular-devkit/schematics';
import { matchVariety } from '@phrasebook/syntax';
import { type WorkspaceProject, catalogTexts, keyTypes } from '@phrasebook/tooling';
import { sourceFiles } from '../source-files';
import { typesSettings } from '../types-file';
import { fromRoot } from '../workspace';

/** The texts of a language: a scope's and the libraries' first, as the root's own outrank them. */
function textsOf(tree: Tree, dir: string, lang: string): Map<string, string> {
  const root = posix.join('/', dir);
  const own = posix.join(root, `${lang}.json`);
  const others = sourceFiles(tree.getDir(root), RegExp(`^${lang}(\\.vendor)?\\.json$`)).filter(
    (path) => path !== own,
  );
  return new Map(
    [...others, own].flatMap((path) => {
      const scope = posix.relative(root, posix.dirname(path));
      const isBlank = !tree.readText(path).trim();
      return isBlank ? [] : catalogTexts(tree.readJson(path) as object, scope && `${scope}.`);
    }),
  );
}

/** Writes what `phrasebook types` would, as `ng add` does not install that command. */
export function addTypedKeys(project: WorkspaceProject, dir: string, langs: string[]): Rule {
  return (tree, { logger }) => {
    const { path, icu, sourceLang = project.locale } = typesSettings(tree, project);
    if (tree.exists(path))
      return logger.warn(`${fromRoot(path)} is there already, and was left as it is.`);
    const lang = (sourceLang && matchVariety(sourceLang, langs)) || langs[0];
    tree.create(path, keyTypes(textsOf(tree, dir, lang), { icu }));
    logger.info(
      `A key that ${fromRoot(path)} lacks is a compile error. "phrasebook types", from ngx-phrasebook-cli, writes that file again.`,
    );
  };
}
