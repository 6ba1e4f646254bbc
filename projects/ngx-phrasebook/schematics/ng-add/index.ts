import { posix } from 'node:path';
import { type Rule, SchematicsException, type Tree, chain, noop } from '@angular-devkit/schematics';
import type { Asset } from '@phrasebook/tooling';
import { addRootProvider } from '@schematics/angular/utility';
import { sourceFiles } from '../source-files';
import { chooseApp, fromRoot, setOption, withAngularJson } from '../workspace';

interface Options {
  project?: string;
  langs: string;
}

function readLangs(text: string): string[] {
  const langs = [...new Set(text.split(/[\s,]+/).filter(Boolean))];
  const wrong = langs.find((lang) => !/^[a-z]{2,3}([-_][a-z\d]{2,8})*$/i.test(lang));
  if (wrong ?? !langs.length)
    throw new SchematicsException(
      `"${wrong ?? text}" is not a language id. Write them as in --langs en,pt-BR.`,
    );
  return langs;
}

/** A folder that the build serves whole, and the URL that it has. */
function findServed(
  tree: Tree,
  assets: Asset[],
  sourceRoot: string,
): { dir: string; url: string } | undefined {
  const folders = assets.flatMap((asset) => {
    if (typeof asset === 'string')
      return tree.exists(asset) || /\.\w+$/.test(asset)
        ? []
        : [{ dir: asset, url: posix.relative(sourceRoot, asset) }];
    return asset.glob === '**/*' && asset.input && !asset.input.includes('node_modules')
      ? [{ dir: asset.input, url: asset.output ?? '' }]
      : [];
  });
  return folders.find(({ dir }) => /(^|\/)(public|assets)\/?$/.test(dir));
}

function addCatalogs(dir: string, langs: string[]): Rule {
  return (tree) => {
    const isFirstRun = !tree.getDir(dir).subfiles.length;
    langs.forEach((lang, index) => {
      const path = `${dir}/${lang}.json`;
      // Marked, so that a switch can be seen before anything is translated.
      const catalog = isFirstRun ? { hello: `${index ? `[${lang}] ` : ''}Hello, {{name}}!` } : {};
      if (!tree.exists(path)) tree.create(path, `${JSON.stringify(catalog, null, 2)}\n`);
    });
  };
}

function addProviders(name: string, langs: string[], prefix: string, hasServer: boolean): Rule {
  return addRootProvider(name, ({ code, external }) => {
    const main = (symbol: string): string => external(symbol, 'ngx-phrasebook');
    const features = [
      main('withPreload'),
      main('withDocumentLanguage'),
      ...(hasServer ? [external('withTransferState', 'ngx-phrasebook/ssr')] : []),
    ];
    return code`${main('provideTranslateService')}(
      {
        lang: '${langs[0]}',
        fallbackLang: '${langs[0]}',
        langs: [${langs.map((lang) => `'${lang}'`).join(', ')}],
        loader: ${external('provideTranslateHttpLoader', 'ngx-phrasebook/http')}({ prefix: '${prefix}' }),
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

export function ngAdd(options: Options): Rule {
  return (tree, { logger }) => {
    const langs = readLangs(options.langs);
    const project = chooseApp(tree, options.project);
    const { name, targets } = project;
    const sourceRoot = fromRoot(project.sourceRoot);
    const sources = sourceFiles(tree.getDir(sourceRoot))
      .filter((path) => !path.endsWith('.spec.ts'))
      .map((path) => tree.read(path)?.toString() ?? '');
    const has = (pattern: RegExp): boolean => sources.some((text) => pattern.test(text));
    const rival = has(/['"]@ngx-translate\/core['"]/)
      ? 'ngx-translate'
      : has(/['"]@(jsverse|ngneat)\/transloco['"]/) && 'transloco';
    if (rival)
      return void logger.info(
        `This app uses ${rival}. Move it with: ng generate ngx-phrasebook:migrate --from ${rival}`,
      );
    if (has(/provideTranslateService\(|TranslateModule\.forRoot\(/))
      return void logger.info('Translation is set up already. Nothing was changed.');

    const build = targets['build']?.options ?? {};
    const assets = build.assets ?? [];
    const served = findServed(tree, assets, sourceRoot);
    const { dir, url } = served ?? { dir: posix.join(fromRoot(project.root), 'public'), url: '' };
    const hasServer = !!(build.server ?? targets['server']);
    const hasHttp = has(/provideHttpClient\(|HttpClientModule/);
    if (hasServer && hasHttp && !has(/withFetch\(/))
      logger.warn('For prerendering to load the catalogs, add withFetch() to provideHttpClient().');
    logger.info(
      `The catalogs are in ${posix.join(dir, 'i18n')}. Import TranslatePipe in a component, and write: {{ 'hello' | translate: { name: 'Ada' } }}`,
    );

    logger.info(
      'A test of such a component needs provideTranslateTesting() from ngx-phrasebook/testing.',
    );

    return chain([
      served
        ? noop()
        : setOption(project, 'build', 'assets', [...assets, { glob: '**/*', input: dir }]),
      addCatalogs(posix.join(dir, 'i18n'), langs),
      withAngularJson(
        project,
        chain([
          hasHttp ? noop() : addHttp(name),
          addProviders(name, langs, posix.join('/', url, 'i18n/').slice(1), hasServer),
        ]),
      ),
    ]);
  };
}
