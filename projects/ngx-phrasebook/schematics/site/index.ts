import { type Rule, SchematicsException, chain, noop, schematic } from '@angular-devkit/schematics';
import { keepFileForms } from '../keep-file-forms';
import { readLangs } from '../ng-add/read-langs';
import { readCode } from '../optimize/app-code';
import { chooseApp, rendersOnServer } from '../workspace';
import { AppEdits } from './app-edits';
import { completeServerRoutes, sitemapOf } from './complete-server-routes';
import { addFeatures } from './features';
import { assertNoRival, findRoot, rootCalls } from './find-root';
import { listLanguages, mainLanguage } from './languages';
import { readOrigin } from './read-origin';
import { type SiteRoutes, addLanguageRoutes } from './routes';
import { CALL, addServerRoutes, findServerRoutes } from './server-routes';
import type { SiteApp } from './site-app';
import { addSitemap, allowHost, assertNoSitemap, sitemapFile } from './site-files';
import { addSwitcher } from './switcher';
import { stringOf } from './syntax';

interface Options {
  project?: string;
  origin?: string;
  unprefixed?: boolean;
  langs?: string;
}

interface Settings {
  project: string;
  origin: URL;
  isUnprefixed: boolean;
  langs?: string[];
}

function setUpServer(app: SiteApp, routes: SiteRoutes, { origin, isUnprefixed }: Settings): Rule {
  const { project, logger } = app;
  const list = findServerRoutes(app);
  if (!list) {
    logger.warn(
      rendersOnServer(project)
        ? `"${project.name}" has no server routes, so it gets no sitemap. Give it Angular's server routing, and run this again.`
        : `"${project.name}" has no server rendering, so it gets no prerendered pages and no sitemap. For those, run "ng add @angular/ssr", and then this again.`,
    );
    return noop();
  }
  const setup = { routes, isUnprefixed, sitemap: sitemapFile(app) };
  const call = app.code.calls(CALL).at(0);
  const sitemap = call && sitemapOf(app, call);
  if (!sitemap) assertNoSitemap(app);
  if (call) completeServerRoutes(app, call, list, setup);
  else addServerRoutes(app, list, setup);
  const isElsewhere = !!sitemap && stringOf(app.code, sitemap) !== setup.sitemap;
  return chain([isElsewhere ? noop() : addSitemap(app, origin), allowHost(project, origin)]);
}

function wire(settings: Settings): Rule {
  return (tree, { logger }) => {
    const project = chooseApp(tree, settings.project);
    const app = { tree, project, logger, code: readCode(tree, project), edits: new AppEdits() };
    const root = findRoot(app);
    const langs = listLanguages(app, root, settings.langs);
    const routes = addLanguageRoutes(app);
    addFeatures(app, root, {
      origin: settings.origin.origin,
      unprefixed: settings.isUnprefixed ? mainLanguage(app, root, langs) : undefined,
    });
    const server = setUpServer(app, routes, settings);
    addSwitcher(app);
    app.edits.write(tree);
    return server;
  };
}

export function site(options: Options): Rule {
  return keepFileForms((tree) => {
    const origin = readOrigin(options.origin);
    const langs = options.langs === undefined ? undefined : readLangs(options.langs);
    const project = chooseApp(tree, options.project);
    const code = readCode(tree, project);
    assertNoRival(tree, code);
    const wiring = wire({
      project: project.name,
      origin,
      langs,
      isUnprefixed: !!options.unprefixed,
    });
    if (rootCalls(code).length) return wiring;
    if (!langs)
      throw new SchematicsException(
        `"${project.name}" has no call of provideTranslateService or TranslateModule.forRoot. To set translation up too, name the languages, as in --langs en,de. If a library has the call, move it into the app.`,
      );
    return chain([schematic('ng-add', { project: project.name, langs: langs.join() }), wiring]);
  });
}
