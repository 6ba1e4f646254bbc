import { posix } from 'node:path';
import { type Rule, SchematicsException, type Tree, chain } from '@angular-devkit/schematics';
import type { WorkspaceProject } from '@phrasebook/tooling';
import { JSONFile } from '@schematics/angular/utility/json-file';
import type TS from 'typescript';
import { TreeModules } from '../migrate/tree-modules';
import { sourceFiles } from '../source-files';
import { chooseApp, fromRoot, listApps } from '../workspace';
import { FEATURE, addFeature, hasFeature, stubPath } from './add-feature';
import { AppCode } from './app-code';
import { CONFIGURATION, planScript } from './build-script';
import { addConfiguration, ignoreOutput, merged, readTarget } from './build-target';
import { cacheParts, revalidateWholeLanguages } from './caches';
import { judgeLoader } from './judge-loader';

const COMMAND = 'ngx-phrasebook-cli';

interface Options {
  project?: string;
  ignoreLoader?: boolean;
}

function readCode(tree: Tree, { sourceRoot }: WorkspaceProject): AppCode {
  const files = sourceFiles(tree.getDir(fromRoot(sourceRoot))).filter((path) =>
    /(?<!\.(spec|test|stories|cy)|\/test(-setup)?)\.ts$/.test(path),
  );
  return new AppCode(new TreeModules(tree), files);
}

function findRoot(code: AppCode, { name }: WorkspaceProject): TS.CallExpression {
  const all = code.calls('provideTranslateService', 'TranslateModule.forRoot');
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
  if (hasFeature(root)) return;
  const stub = stubPath(code, root);
  if (tree.exists(stub) && !tree.readText(stub).includes(`const ${FEATURE}: TranslateFeature`))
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

export function optimize(options: Options): Rule {
  return (tree, { logger }) => {
    const project = chooseApp(tree, options.project);
    const code = readCode(tree, project);
    const root = findRoot(code, project);
    const reason = options.ignoreLoader || hasFeature(root) ? undefined : judgeLoader(code, root);
    if (reason)
      throw new SchematicsException(
        `"${project.name}" was not changed, because ${reason}. The optimized build would show the texts of the workspace's catalog files instead. If those are the same, run this again with --ignore-loader.`,
      );
    assertFits(tree, project, code, root);

    const target = readTarget(tree, project);
    const app = {
      project,
      isNx: project.declaredIn.file.endsWith('project.json'),
      isOnlyApp: listApps(tree).length === 1,
      defaultConfiguration: target.defaultConfiguration,
    };
    const script = planScript(tree, app);
    const manifest = new JSONFile(tree, 'package.json');
    if (manifest.get(['scripts', script.name]) !== script.text)
      manifest.modify(['scripts', script.name], script.text, false);
    const { serviceWorker, ngswConfigPath } = {
      ...target.options,
      ...merged(target, script.bases),
    };
    const workerConfig = typeof serviceWorker === 'string' ? serviceWorker : ngswConfigPath;

    return chain([
      addFeature(code, root),
      addConfiguration(app, script.bases, stubPath(code, root)),
      ignoreOutput,
      cacheParts(workerConfig ?? posix.join(project.root, 'ngsw-config.json')),
      revalidateWholeLanguages(code.files),
      () => {
        logger.info(`"npm run ${script.name}" makes the optimized build.`);
        if (!hasCommand(tree))
          logger.warn(`It needs the phrasebook command. Install it with: ${installCommand(tree)}`);
      },
    ]);
  };
}
