import {
  type Rule,
  type SchematicContext,
  SchematicsException,
  type Tree,
  chain,
} from '@angular-devkit/schematics';
import { type WorkspaceProject, isNxProject, isOptimized } from '@phrasebook/tooling';
import { JSONFile } from '@schematics/angular/utility/json-file';
import type TS from 'typescript';
import { keepFileForms } from '../keep-file-forms';
import { chooseApp, fromRoot, listApps, listProjects, readTarget } from '../workspace';
import { FEATURE, addFeature, hasFeature, stubPath } from './add-feature';
import { type AppCode, readCode } from './app-code';
import { appRoots } from './app-roots';
import type { App } from './build-command';
import { type ScriptPlan, planScripts } from './build-script';
import { addConfigurations, ignoreOutput } from './build-target';
import { cacheParts, revalidateWholeLanguages } from './caches';
import { CONFIGURATION, Configurations } from './configurations';
import { type Gain, estimateGain } from './gain';
import { interceptorWarnings } from './interceptors';
import { judgeLoader } from './judge-loader';

type Logger = SchematicContext['logger'];

const COMMAND = 'ngx-phrasebook-cli';

interface Options {
  project?: string;
  ignoreLoader?: boolean;
  ignoreGain?: boolean;
}

function findRoot(all: TS.CallExpression[], { name }: WorkspaceProject): TS.CallExpression {
  const wired = all.filter(hasFeature);
  const roots = wired.length ? wired.slice(0, 1) : all;
  if (roots.length === 1) return roots[0];
  const places = roots.map((call) => fromRoot(call.getSourceFile().fileName));
  throw new SchematicsException(
    roots.length
      ? `"${name}" sets up translation in ${places.join(' and ')}. Add \`${FEATURE}\`, from './built-catalogs', as the last argument of the root's call, and run this again.`
      : `"${name}" has no call of provideTranslateService or TranslateModule.forRoot. Run "ng add ngx-phrasebook" first, or move the call from a library into the app.`,
  );
}

/** Refuses before anything is written. */
function assertFits(
  tree: Tree,
  project: WorkspaceProject,
  code: AppCode,
  root: TS.CallExpression,
): void {
  const stub = stubPath(code, root);
  if (tree.exists(stub) && !new RegExp(`const ${FEATURE}\\b`).test(tree.readText(stub)))
    throw new SchematicsException(`${fromRoot(stub)} is in the way. Rename it.`);
  const own = readTarget(tree, project).configurations?.[CONFIGURATION];
  if (own && !own.fileReplacements?.some(({ replace }) => replace === fromRoot(stub)))
    throw new SchematicsException(
      `The build configuration "${CONFIGURATION}" is in the way. Rename it.`,
    );
}

function hasCommand(tree: Tree): boolean {
  const manifest = new JSONFile(tree, 'package.json');
  return ['dependencies', 'devDependencies'].some((list) => manifest.get([list, COMMAND]));
}

function installCommand(tree: Tree): string {
  if (tree.exists('pnpm-lock.yaml')) return `pnpm add -D ${COMMAND}`;
  return tree.exists('yarn.lock') ? `yarn add -D ${COMMAND}` : `npm install -D ${COMMAND}`;
}

function showGain(
  { text, isTooSmall }: Gain,
  name: string,
  options: Options,
  logger: Logger,
): void {
  if (isTooSmall && !options.ignoreGain)
    throw new SchematicsException(
      `${text} That is not worth it, so "${name}" was not changed. To optimize it all the same, run this again with --ignore-gain.`,
    );
  logger.info(text);
}

/** Once the app is optimized, stopping would protect nothing, and hold back a service worker's group. */
function objectToLoader(reason: string, name: string, isFirstRun: boolean, logger: Logger): void {
  if (isFirstRun)
    throw new SchematicsException(
      `"${name}" was not changed, because ${reason}. The optimized build would show the texts of the workspace's catalog files instead. If those are the same, run this again with --ignore-loader.`,
    );
  logger.warn(
    `"${name}" is optimized, but ${reason}. The optimized build shows the texts of the workspace's catalog files instead.`,
  );
}

function describeApp(tree: Tree, project: WorkspaceProject): App {
  return {
    project,
    isNx: isNxProject(project),
    isOnlyApp: listApps(tree).length === 1,
    others: listProjects(tree)
      .map(({ name }) => name)
      .filter((name) => name !== project.name),
    defaultConfiguration: readTarget(tree, project).defaultConfiguration,
  };
}

function readScripts(tree: Tree): Record<string, string> {
  return (new JSONFile(tree, 'package.json').get(['scripts']) ?? {}) as Record<string, string>;
}

function writeScripts({ wired, left }: ScriptPlan): Rule {
  return (tree, { logger }) => {
    const manifest = new JSONFile(tree, 'package.json');
    for (const [name, text] of wired) {
      if (manifest.get(['scripts', name]) !== text) manifest.modify(['scripts', name], text, false);
      logger.info(`"npm run ${name}" makes the optimized build.`);
    }
    for (const [name, reason] of left)
      logger.info(`"npm run ${name}" is not optimized: ${reason}.`);
    if (!hasCommand(tree))
      logger.warn(
        `The optimized build needs the phrasebook command. Install it with: ${installCommand(tree)}`,
      );
  };
}

export function optimize(options: Options): Rule {
  return keepFileForms((tree, { logger }) => {
    const project = chooseApp(tree, options.project);
    const target = readTarget(tree, project);
    // The feature in the root's call does not tell, as the user may have been asked to add it.
    const isFirstRun = !isOptimized(target);
    const code = readCode(tree, project);
    if (isFirstRun) showGain(estimateGain(tree, project, code), project.name, options, logger);

    const roots = appRoots(code, project);
    const root = findRoot(roots, project);
    const reason = options.ignoreLoader ? undefined : judgeLoader(code, roots);
    if (reason) objectToLoader(reason, project.name, isFirstRun, logger);
    if (isFirstRun || !hasFeature(root)) assertFits(tree, project, code, root);
    for (const warning of interceptorWarnings(code)) logger.warn(warning);

    const app = describeApp(tree, project);
    const configurations = new Configurations(app, target, stubPath(code, root));
    const scripts = planScripts(readScripts(tree), app, configurations);
    return chain([
      addFeature(code, root, isFirstRun),
      addConfigurations(project, configurations),
      ignoreOutput,
      cacheParts(project),
      revalidateWholeLanguages(code.files),
      writeScripts(scripts),
    ]);
  });
}
