import { posix } from 'node:path';
import { SchematicsException, type Tree } from '@angular-devkit/schematics';
import { type WorkspaceProject, findUp } from '@phrasebook/tooling';
import { JSONFile } from '@schematics/angular/utility/json-file';
import { readCode } from '../../optimize/app-code';
import type { Locales } from './locales';
import { startSource } from './start-source';

const POLYFILL = '@angular/localize/init';

function importOf(path: string, from: string): string {
  return posix.relative(posix.dirname(from), path).replace(/^(?!\.\.\/)/, './');
}

/** Angular's files are named `en-GB`, also for an app that writes `en-gb`. */
function canonical(lang: string): string {
  try {
    return new Intl.Locale(lang).baseName;
  } catch {
    return lang;
  }
}

/** As Angular's build does, it takes the base language's where a locale has none. */
function localeDataOf(langs: readonly string[]): Map<string, string> {
  const exists = (name: string): boolean =>
    !!findUp(`node_modules/@angular/common/locales/${name}.js`, process.cwd());
  return new Map(
    langs.flatMap((lang) => {
      const file = [canonical(lang), lang.split('-')[0]].find(exists);
      // Angular has English built in.
      return file && file !== 'en' ? [[lang, file] as const] : [];
    }),
  );
}

function addToTsConfig(tree: Tree, path: string | undefined, start: string): void {
  if (!path || !tree.exists(path)) return;
  const json = new JSONFile(tree, path);
  const files = json.get(['files']);
  if (Array.isArray(files) && files.length)
    json.modify(['files', files.length], posix.relative(posix.dirname(path), `/${start}`), false);
}

function addPolyfill(tree: Tree, project: WorkspaceProject): void {
  const { file, targets } = project.declaredIn;
  const polyfills = [project.targets['build']?.options['polyfills'] ?? []].flat();
  const isImported = readCode(tree, project).filesWith(/@angular\/localize\/init/).length > 0;
  if (isImported || polyfills.includes(POLYFILL)) return;
  const path = [...targets, 'build', 'options', 'polyfills'];
  new JSONFile(tree, file).modify(path, [...(polyfills as string[]), POLYFILL], false);
}

/**
 * Makes a new file the app's entry, and gives its path. A `$localize` at the top of a module runs
 * when that is imported, so its translation has to be there before the old entry is.
 */
export function addStart(
  tree: Tree,
  project: WorkspaceProject,
  locales: Locales,
  { dir, hasMessages }: { dir: string; hasMessages: boolean },
): string {
  const options = project.targets['build']?.options ?? {};
  const option = options.browser ? 'browser' : 'main';
  const main = options[option];
  if (!main) throw new SchematicsException(`The build of "${project.name}" names no entry file.`);
  const start = posix.join(posix.dirname(main), 'start.ts');
  if (tree.exists(start))
    throw new SchematicsException(
      `The move needs the name ${start}. Rename that file, and run this again.`,
    );
  tree.create(
    start,
    startSource({
      locales,
      hasMessages,
      dir: importOf(dir, start),
      main: importOf(main, start).replace(/\.ts$/, ''),
      localeData: localeDataOf(locales.langs),
    }),
  );
  const { file, targets } = project.declaredIn;
  new JSONFile(tree, file).modify([...targets, 'build', 'options', option], start, false);
  addToTsConfig(tree, project.tsConfig, start);
  if (hasMessages) addPolyfill(tree, project);
  return start;
}
