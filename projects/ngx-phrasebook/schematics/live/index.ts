import { posix } from 'node:path';
import type { Rule, Tree } from '@angular-devkit/schematics';
import type TS from 'typescript';
import { matchVariety } from '@phrasebook/syntax';
import { CONFIG_FILE, TYPES_FILE, type WorkspaceProject } from '@phrasebook/tooling';
import { keepFileForms } from '../keep-file-forms';
import { type AppCode, readCode } from '../optimize/app-code';
import { appRoots } from '../optimize/app-roots';
import { chooseApp, fromRoot } from '../workspace';
import { withoutCatalogs } from './assets';
import { findLoader, textOf } from './find-loader';
import { planHttp } from './plan-http';
import { planImports } from './plan-imports';
import { proxyModuleText } from './proxy-module';
import { ServedBuild } from './served-build';
import { Unfit } from './unfit';

interface Options {
  project?: string;
}

const PROXY_MODULE = 'proxy.live.mjs';

function readJson<T>(tree: Tree, path: string): Partial<T> {
  return tree.exists(path) ? (tree.readJson(path) as Partial<T>) : {};
}

/** Such a flag would take the place of the module that serves the catalogs. */
function assertNoProxyFlag(tree: Tree): void {
  const { scripts = {} } = readJson<{ scripts: Record<string, string> }>(tree, 'package.json');
  const name = Object.keys(scripts).find((each) => /--proxy-?config\b/i.test(scripts[each]));
  if (name)
    throw new Unfit(
      `the script "${name}" passes --proxy-config. Make that the option "proxyConfig" of the target "serve", and run this again`,
    );
}

function fallbackLang(code: AppCode, [root]: TS.CallExpression[]): string | undefined {
  const config = root.arguments.length ? code.properties(root.arguments[0]) : undefined;
  return ['fallbackLang', 'defaultLanguage', 'lang']
    .map((name) => textOf(code, config?.get(name)))
    .find(Boolean);
}

/** An app that is written in `en` may have only `en-US.json`. */
function asInFiles(tree: Tree, folder: string, lang: string): string {
  const ids = tree
    .getDir(folder)
    .subfiles.flatMap((name) => /([\w-]+)\.json$/.exec(name)?.[1] ?? []);
  return matchVariety(lang, ids) ?? lang;
}

function addLiveTexts(tree: Tree, project: WorkspaceProject, served: ServedBuild): void {
  const path = posix.join(project.root, PROXY_MODULE);
  served.assertFits();
  assertNoProxyFlag(tree);
  if (tree.exists(path)) throw new Unfit(`${fromRoot(path)} is in the way`);

  const code = readCode(tree, project);
  const roots = appRoots(code, project);
  if (!roots.length) throw new Unfit('it does not set up ngx-phrasebook');
  const loader = findLoader(code, roots);
  const plan =
    loader.kind === 'http'
      ? planHttp(tree, project, served, loader.prefix)
      : planImports(tree, code, served, loader.load);
  const config = readJson<{ types: string; sourceLang: string }>(tree, CONFIG_FILE);
  const sourceLang = config.sourceLang ?? fallbackLang(code, roots) ?? project.locale ?? 'en';
  const { proxyConfig } = served.serve;
  const text = proxyModuleText({
    ...plan,
    path,
    types: posix.join('/', config.types ?? posix.join(project.sourceRoot, TYPES_FILE)),
    sourceLang: asInFiles(tree, plan.folder, sourceLang),
    own: proxyConfig && posix.join('/', proxyConfig),
  });

  tree.create(path, text);
  plan.editSources?.(tree);
  const assets = withoutCatalogs(served.build.assets ?? [], plan.folder, project);
  served.addConfigurations({ assets, fileReplacements: plan.fileReplacements }, fromRoot(path));
}

export function live(options: Options): Rule {
  return keepFileForms((tree, { logger }) => {
    const project = chooseApp(tree, options.project);
    const served = new ServedBuild(tree, project);
    if (served.isLive()) return logger.info('Live texts are set up already. Nothing was changed.');
    try {
      addLiveTexts(tree, project, served);
      logger.info('Under "ng serve", a saved catalog shows in the page without a reload.');
    } catch (error) {
      if (!(error instanceof Unfit)) throw error;
      logger.warn(`Live texts were not added to ${project.name}: ${error.message}.`);
    }
  });
}
