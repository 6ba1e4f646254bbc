import { posix } from 'node:path';
import { type Rule, type Tree, chain, noop, schematic } from '@angular-devkit/schematics';
import { CONFIG_FILE, FIRST_CONFIG, type WorkspaceProject } from '@phrasebook/tooling';
import { addRootProvider } from '@schematics/angular/utility';
import { keepFileForms } from '../keep-file-forms';
import { hasMaterial } from '../material/installed';
import { sourceFiles } from '../source-files';
import { chooseApp, fromRoot, rendersOnServer, withAngularJson } from '../workspace';
import { addProvider, addServerProvider } from './add-provider';
import { keepOffline, revalidateCatalogs } from './caches';
import { catalogFolder } from './catalog-folder';
import {
  FOLDER,
  addServerImport,
  allowJsonImports,
  canImportUrls,
  fillInFolder,
  importer,
} from './imports';
import { mentionOptimize } from './mention-optimize';
import { readLangs } from './read-langs';
import { servedFolder } from './served-folder';
import { addTypedKeys } from './typed-keys';

interface Options {
  project?: string;
  langs: string;
  loader?: 'import' | 'http';
  typedKeys?: boolean;
  live?: boolean;
  material?: boolean;
}

interface App {
  project: WorkspaceProject;
  langs: string[];
  /** Its source files, without the tests. */
  files: string[];
  hasServer: boolean;
  typedKeys?: boolean;
  /** The file with the server's own providers. */
  serverConfig?: string;
  has: (pattern: RegExp) => boolean;
}

interface LoaderCall {
  name: string;
  from: string;
  args: string;
}

function addCatalogs(dir: string, langs: string[]): Rule {
  return (tree, { logger }) => {
    logger.info(
      `The catalogs are in ${dir}. Import TranslatePipe in a component, and write: {{ 'hello' | translate: { name: 'Ada' } }}`,
    );
    const isFirstRun = !tree.getDir(dir).subfiles.length;
    langs.forEach((lang, index) => {
      const path = `${dir}/${lang}.json`;
      // Marked, so that a switch can be seen before anything is translated.
      const catalog = isFirstRun ? { hello: `${index ? `[${lang}] ` : ''}Hello, {{name}}!` } : {};
      if (!tree.exists(path)) tree.create(path, `${JSON.stringify(catalog, null, 2)}\n`);
    });
  };
}

function setUpCatalogs(dir: string, { project, langs, typedKeys }: App): Rule {
  return chain([addCatalogs(dir, langs), typedKeys ? addTypedKeys(project, dir, langs) : noop()]);
}

function addProviders({ project, langs, hasServer, has }: App, loader: LoaderCall): Rule {
  // In any other app, the feature would bring the router into the bundle.
  const hasRouter = has(/provideRouter\(|RouterModule\.forRoot\(/);
  return addRootProvider(project.name, ({ code, external }) => {
    const main = (symbol: string): string => external(symbol, 'ngx-phrasebook');
    const features = [
      main('withPreload'),
      ...(hasRouter ? [external('withInitialRoutePreload', 'ngx-phrasebook/router')] : []),
      main('withDocumentLanguage'),
      ...(hasServer ? [external('withServerRendering', 'ngx-phrasebook/ssr')] : []),
    ];
    return code`${main('provideTranslateService')}(
      {
        lang: '${langs[0]}',
        fallbackLang: '${langs[0]}',
        langs: [${langs.map((lang) => `'${lang}'`).join(', ')}],
        loader: ${external(loader.name, loader.from)}(${loader.args}),
        retry: 2,
      },
      ${features.map((feature) => `${feature}(),`).join('\n      ')}
    )`;
  });
}

/** Prerendering can read the app's own files only through `fetch`. */
function addHttp(name: string): Rule {
  const from = '@angular/common/http';
  return addRootProvider(
    name,
    ({ code, external }) =>
      code`${external('provideHttpClient', from)}(${external('withFetch', from)}())`,
  );
}

function setUpHttp(tree: Tree, app: App): Rule {
  const { project, hasServer, has } = app;
  const { dir, url, serve } = servedFolder(tree, project);
  const prefix = posix.join('/', url, 'i18n/').slice(1);
  const hasHttp = has(/provideHttpClient\(|HttpClientModule/);
  const loader = {
    name: 'provideTranslateHttpLoader',
    from: 'ngx-phrasebook/http',
    args: `{ prefix: '${prefix}' }`,
  };
  return chain([
    (_, { logger }) => {
      if (hasServer && hasHttp && !has(/withFetch\(/))
        logger.warn(
          'For prerendering to load the catalogs, add withFetch() to provideHttpClient().',
        );
    },
    serve,
    setUpCatalogs(posix.join(dir, 'i18n'), app),
    withAngularJson(
      project,
      chain([hasHttp ? noop() : addHttp(project.name), addProviders(app, loader)]),
    ),
    app.serverConfig
      ? addServerProvider(app.serverConfig, {
          name: 'provideTranslateFiles',
          from: 'ngx-phrasebook/node',
        })
      : noop(),
    hasServer ? revalidateCatalogs(app.files, prefix) : noop(),
    keepOffline(project.root, 'dataGroups', `/${prefix}**`),
  ]);
}

function setUpImports(tree: Tree, app: App): Rule {
  const { project, files } = app;
  const dir = catalogFolder(tree, project);
  const serverConfig = canImportUrls(tree, project) ? app.serverConfig : undefined;
  const loader = {
    name: 'provideTranslateCatalogLoader',
    from: 'ngx-phrasebook',
    args: importer(FOLDER, !!serverConfig),
  };
  return chain([
    setUpCatalogs(dir, app),
    withAngularJson(project, addProviders(app, loader)),
    fillInFolder(files, dir),
    allowJsonImports(project.tsConfig),
    ...(serverConfig
      ? [
          addServerImport(project, serverConfig, dir),
          keepOffline(project.root, 'assetGroups', '/media/*.json'),
        ]
      : []),
  ]);
}

function setUpRootTest(sources: string[]): Rule {
  const call = { name: 'provideTranslateTesting', from: 'ngx-phrasebook/testing' };
  return chain([
    ...sources
      .filter((path) => /\/app(\.component)?\.spec\.ts$/.test(path))
      .map((path) => addProvider(path, /(?<=configureTestingModule\(\{)/, call)),
    (_, { logger }) =>
      logger.info(`A test of such a component needs ${call.name}() from ${call.from}.`),
  ]);
}

function addConfig(tree: Tree): void {
  if (!tree.exists(CONFIG_FILE)) tree.create(CONFIG_FILE, FIRST_CONFIG);
}

export function ngAdd(options: Options): Rule {
  return keepFileForms((tree, { logger }) => {
    const langs = readLangs(options.langs);
    const project = chooseApp(tree, options.project);
    const sources = sourceFiles(tree.getDir(fromRoot(project.sourceRoot)));
    const files = sources.filter((path) => !path.endsWith('.spec.ts'));
    const texts = files.map((path) => tree.read(path)?.toString() ?? '');
    const has = (pattern: RegExp): boolean => texts.some((text) => pattern.test(text));
    const { typedKeys } = options;
    const isSetUp = has(/provideTranslateService\(|TranslateModule\.forRoot\(/);
    const rival = has(/['"]@ngx-translate\/core['"]/)
      ? 'ngx-translate'
      : has(/['"]@(jsverse|ngneat)\/transloco['"]/) && 'transloco';
    // Such an app's keys depend on its code, which only the command reads.
    if (typedKeys && (rival || isSetUp))
      logger.info(
        'For typed keys in this app, install ngx-phrasebook-cli and run: phrasebook types',
      );
    if (rival) {
      logger.info(
        `This app uses ${rival}. Move it with: ng generate ngx-phrasebook:migrate --from ${rival}`,
      );
      return mentionOptimize(project, 'For after the move: ');
    }
    // A schematic of its own, so that its question is asked only where Material is installed.
    const material = schematic('material', {
      project: project.name,
      ...(options.material && { confirm: true }),
    });
    if (isSetUp) {
      if (options.material) return material;
      logger.info('Translation is set up already. Nothing was changed.');
      return mentionOptimize(project);
    }

    const hasServer = rendersOnServer(project);
    const serverConfig = files.find(
      (_, index) =>
        hasServer && /providers:\s*\[[^]*provideServerR(endering|outing)\(/.test(texts[index]),
    );
    const setUp = options.loader === 'http' ? setUpHttp : setUpImports;
    return chain([
      setUp(tree, { project, langs, files, hasServer, serverConfig, has, typedKeys }),
      setUpRootTest(sources),
      addConfig,
      (options.material ?? hasMaterial(tree, project)) ? material : noop(),
      mentionOptimize(project),
      options.live ? schematic('live', { project: project.name }) : noop(),
    ]);
  });
}
