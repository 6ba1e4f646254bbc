import { posix } from 'node:path';
import {
  type Rule,
  type SchematicContext,
  SchematicsException,
  type Tree,
  chain,
  noop,
  schematic,
} from '@angular-devkit/schematics';
import type { LocalizePlan, WorkspaceProject } from '@phrasebook/tooling';
import { catalogFolder } from '../../ng-add/catalog-folder';
import { readCode } from '../../optimize/app-code';
import { AppEdits } from '../../site/app-edits';
import { assertNoRival, rootCalls } from '../../site/find-root';
import { sourceFiles } from '../../source-files';
import { chooseApp, fromRoot, listProjects, rendersOnServer } from '../../workspace';
import { addStart } from './add-start';
import { type Locales, dropLocales, readLocales } from './locales';
import { askForPlan } from './plan';
import { routesByLanguage, wire } from './wiring';

type Logger = SchematicContext['logger'];

/** What shows or reads Angular's own locale. */
const READS_LOCALE =
  /\|\s*(date|number|currency|percent|i18nPlural)\b|\b(LOCALE_ID|ngPlural|(Date|Decimal|Currency|Percent)Pipe|\w+DateAdapter|Mat\w+DateModule)\b|\$localize\.locale/;

/** Any library of the workspace counts, as the app may show its components. */
function readsLocale(tree: Tree, app: WorkspaceProject): boolean {
  return [app, ...listProjects(tree).filter(({ isLibrary }) => isLibrary)]
    .flatMap(({ sourceRoot }) => sourceFiles(tree.getDir(fromRoot(sourceRoot))))
    .some((path) => READS_LOCALE.test(tree.read(path)?.toString() ?? ''));
}

/** Angular's JSON files would be taken for catalogs, or be written over. */
function assertFree(dir: string, { files }: Locales): void {
  const [, path] =
    files.find(
      ([, each]) => each.endsWith('.json') && posix.dirname(posix.normalize(each)) === dir,
    ) ?? [];
  if (path)
    throw new SchematicsException(
      `The catalogs go into ${dir}, which has Angular's ${posix.basename(path)}. Move Angular's files to a folder such as src/locale, correct angular.json, and run this again.`,
    );
}

function writePlan(tree: Tree, { files }: LocalizePlan): void {
  for (const { path, base64 } of files) {
    const content = Buffer.from(base64, 'base64');
    if (tree.exists(path)) tree.overwrite(path, content);
    else tree.create(path, content);
  }
}

function warnOf(logger: Logger, title: string, lines: readonly string[]): void {
  if (lines.length) logger.warn(`${title}\n${lines.map((line) => `  ${line}`).join('\n')}`);
}

function report(logger: Logger, plan: LocalizePlan, { prefixes }: Locales, start?: string): void {
  logger.info(plan.summary);
  if (start)
    logger.info(
      `The app now starts in ${start}, which gives Angular the language that a page opens in.`,
    );
  logger.info(
    prefixes
      ? "One build now has all languages. Have the server answer each language's paths with its index.html."
      : `One build now has all languages, and takes the browser's. To choose otherwise, change firstLang in ${start}.`,
  );
  warnOf(
    logger,
    'These stay with @angular/localize, and show the language that the page opened in:',
    plan.remaining,
  );
  warnOf(logger, 'These translations are faulty, and could not be carried over:', plan.problems);
  warnOf(logger, 'Tests to look at:', plan.todo);
}

function finish(name: string, locales: Locales, plan: LocalizePlan): Rule {
  return (tree, { logger }) => {
    const project = chooseApp(tree, name);
    const code = readCode(tree, project);
    const isRouted = routesByLanguage(code, locales);
    const hasMessages = plan.remaining.length > 0;
    const needsStart = hasMessages || !isRouted || readsLocale(tree, project);
    wire({ tree, project, logger, code, edits: new AppEdits() }, locales, plan.needsIcu);
    const withOwnBase = dropLocales(tree, project, locales);
    const start = needsStart
      ? addStart(tree, project, locales, { dir: plan.dir, hasMessages })
      : undefined;
    report(logger, plan, locales, start);
    warnOf(
      logger,
      'These configurations built one locale under a baseHref of its own. Remove them:',
      withOwnBase,
    );
    if (rendersOnServer(project))
      logger.warn(
        `The server's routes have to know of the languages. Before you build, run: ng generate ngx-phrasebook:site${locales.prefixes?.[locales.langs[0]] === '' ? ' --unprefixed' : ''}`,
      );
  };
}

export function fromLocalize(wanted?: string): Rule {
  return (tree, { logger }) => {
    const project = chooseApp(tree, wanted);
    const locales = readLocales(tree, project);
    if (!locales)
      return logger.info(
        `"${project.name}" has no "locales" under "i18n" in ${fromRoot(project.declaredIn.file)}, so nothing was changed.`,
      );
    const code = readCode(tree, project);
    assertNoRival(tree, code);
    const isSetUp = rootCalls(code).length > 0;
    const dir = isSetUp ? undefined : catalogFolder(tree, project);
    if (dir) assertFree(dir, locales);

    const plan = askForPlan(project.name, locales, dir);
    writePlan(tree, plan);
    const setUp = {
      project: project.name,
      langs: locales.langs.join(),
      material: false,
      typedKeys: false,
    };
    return chain([
      isSetUp ? noop() : schematic('ng-add', setUp),
      finish(project.name, locales, plan),
    ]);
  };
}
