import assert from 'node:assert/strict';
import { createHash } from 'node:crypto';
import { test } from 'node:test';
import { runSchematic, treeOf } from './support.mjs';

const CONFIG = 'src/app/app.config.ts';
const STUB = 'src/app/built-catalogs.ts';
const SWAP = { replace: STUB, with: 'phrasebook-build/built-catalogs.ts' };
const ASSET = { glob: '**/*', input: 'phrasebook-build/public', output: 'phrasebook' };

async function newApp(options = {}, loader = 'import') {
  const angular = (...args) => runSchematic(...args, '@schematics/angular');
  const workspace = await angular('workspace', { name: 'shop', version: '21.0.0' }, undefined);
  const settings = { name: 'shop', projectRoot: '', skipInstall: true, ...options };
  const { tree } = await angular('application', settings, workspace.tree);
  return (await runSchematic('ng-add', { langs: 'en,de', loader }, tree)).files;
}

/** Also shows that a second run changes nothing. */
async function optimize(before, options = {}) {
  const { files, log } = await runSchematic('optimize', options, treeOf(before));
  const again = await runSchematic('optimize', { project: options.project }, treeOf(files));
  assert.deepEqual(again.files, files);
  return { files, log, json: (path) => JSON.parse(files[path]) };
}

function edited(files, path, change) {
  const json = JSON.parse(files[path]);
  change(json);
  return { ...files, [path]: json };
}

const plain = await newApp();
const buildOf = (workspace) => workspace.projects.shop.architect.build;
const withRoot = (call, before = '') => ({
  ...plain,
  [CONFIG]: `import { provideTranslateService, provideTranslateLoader, provideTranslateCatalogLoader, TranslateCatalogLoader, TranslateLoader } from 'ngx-phrasebook';
import { provideTranslateHttpLoader as http, TranslateHttpLoader } from 'ngx-phrasebook/http';
${before}
export const appConfig = { providers: [${call}] };`,
});

for (const loader of ['import', 'http'])
  for (const options of [
    {},
    { ssr: true },
    { standalone: false },
    { standalone: false, ssr: true },
  ])
    test(`wires what ng add wrote for the ${loader} loader and ${JSON.stringify(options)}`, async () => {
      const { files, json, log } = await optimize(await newApp(options, loader));
      const config = files[options.standalone === false ? 'src/app/app-module.ts' : CONFIG];
      assert.match(config, /import \{ builtCatalogs \} from '.\/built-catalogs';/);
      assert.match(config, /\(\),\n +builtCatalogs,\n +\)/);
      assert.match(files[STUB], /builtCatalogs: TranslateFeature = \{ providers: \[\] \}/);
      const build = buildOf(json('angular.json'));
      assert.deepEqual(build.configurations.phrasebook, { fileReplacements: [SWAP] });
      assert.deepEqual(build.options.assets.at(-1), ASSET);
      assert.equal(
        json('package.json').scripts.build,
        'phrasebook build && ng build --configuration production,phrasebook',
      );
      assert.match(files['.gitignore'], /^phrasebook-build\/$/m);
      assert.match(log, /npm install -D ngx-phrasebook-cli/);
      if (!options.ssr) return assert.match(log, /no-cache/);
      assert.equal(files['src/server.ts'].match(/setHeaders/g).length, 1);
      assert.match(files['src/server.ts'], /phrasebook.*no-cache/);
    });

test('keeps what the build script does', async () => {
  const ours = (rest = '', base = 'production') =>
    `phrasebook build && ng build${rest} --configuration ${base},phrasebook`;
  for (const [before, after] of [
    [
      { build: 'lint && ng build --base-href /a/ && zip' },
      { build: `lint && ${ours(' --base-href /a/')} && zip` },
    ],
    [
      { build: 'ng build shop -c=development --verbose' },
      { build: ours(' shop --verbose', 'development') },
    ],
    [{ build: 'ng build ui && ng build shop' }, { build: `ng build ui && ${ours(' shop')}` }],
    [{ build: 'npm run web', web: 'ng build' }, { web: ours() }],
    [{ build: 'make' }, { 'build:shop': ours(' shop') }],
    [{ build: 'concurrently "ng build" "tsc"' }, { 'build:shop': ours(' shop') }],
    [{}, { build: ours(' shop') }],
  ]) {
    const { json } = await optimize({ ...plain, 'package.json': { scripts: before } });
    assert.deepEqual(json('package.json').scripts, { ...before, ...after });
  }
});

test("keeps production's own replacements and assets, and is silent about an installed command", async () => {
  const environment = { replace: 'src/env.ts', with: 'src/env.prod.ts' };
  const before = edited(plain, 'angular.json', (workspace) =>
    Object.assign(buildOf(workspace).configurations.production, {
      fileReplacements: [environment],
      assets: ['src/robots.txt'],
    }),
  );
  const { json, log } = await optimize(
    edited(
      before,
      'package.json',
      (manifest) => (manifest.devDependencies['ngx-phrasebook-cli'] = '*'),
    ),
  );
  assert.deepEqual(buildOf(json('angular.json')).configurations.phrasebook, {
    fileReplacements: [environment, SWAP],
    assets: ['src/robots.txt', ASSET],
  });
  assert.doesNotMatch(log, /Install/);
});

test('gives an Nx app among others one whole configuration and a script of its own', async () => {
  const { 'angular.json': workspace, ...rest } = await newApp({ projectRoot: 'apps/shop' });
  const { options, configurations } = buildOf(JSON.parse(workspace));
  const build = {
    executor: '@nx/angular:application',
    options,
    configurations,
    defaultConfiguration: 'production',
  };
  const project = (name) => ({ name, projectType: 'application', targets: { build } });
  const { json, files } = await optimize(
    {
      ...rest,
      'nx.json': {},
      'package.json': { scripts: { build: 'nx run-many -t build' } },
      'apps/shop/project.json': project('shop'),
      'apps/admin/project.json': project('admin'),
    },
    { project: 'shop' },
  );
  assert.deepEqual(json('package.json').scripts, {
    build: 'nx run-many -t build',
    'build:shop': 'phrasebook build --project shop && nx build shop --configuration phrasebook',
  });
  assert.deepEqual(json('apps/shop/project.json').targets.build.configurations.phrasebook, {
    ...configurations.production,
    fileReplacements: [{ replace: `apps/shop/${STUB}`, with: `apps/shop/${SWAP.with}` }],
  });

  const later = await optimize(
    edited({ ...files, 'apps/shop/sw.json': {} }, 'apps/shop/project.json', ({ targets }) => {
      targets.build.configurations.production.serviceWorker = '{projectRoot}/sw.json';
    }),
    { project: 'shop' },
  );
  assert.equal(later.json('apps/shop/sw.json').assetGroups[0].name, 'phrasebook');
  assert.match(later.log, /Copy "serviceWorker" into its configuration, in apps\/shop\/project/);
});

test('accepts the HTTP loader however it is written', async () => {
  for (const [call, before] of [
    ['provideTranslateService(), http()'],
    [
      'provideTranslateService(config)',
      "const prefix = 'i18n/'; const config = { ...{ loader: http({ prefix }) } };",
    ],
    [
      'provideTranslateService({ loader: { provide: TranslateLoader, useFactory: create } })',
      "function create(client) { return new TranslateHttpLoader(client, './assets/i18n/', '.json'); }",
    ],
  ])
    assert.match(
      (await optimize(withRoot(call, before))).files[CONFIG],
      /\((\{.*\}|config), builtCatalogs\)/,
    );
});

test('accepts catalogs that are imported one by one, as the ng add of 0.2.0 wrote them', async () => {
  const catalogs = `{
    en: () => import('../i18n/en.json'),
    'pt-BR': () => import("../i18n/pt-BR.json"),
    'cart/en': () => import('./cart/texts.json'),
  }`;
  for (const loader of [
    `provideTranslateCatalogLoader(${catalogs})`,
    'provideTranslateCatalogLoader(catalogs)',
    '{ provide: TranslateLoader, useFactory: () => new TranslateCatalogLoader(catalogs) }',
  ]) {
    const call = `provideTranslateService({ loader: ${loader} })`;
    const { files } = await optimize(withRoot(call, `const catalogs = ${catalogs};`));
    assert.match(files[CONFIG], /\}, builtCatalogs\)/);
  }
});

test('refuses a loader that may give other texts than the files, unless told to ignore it', async () => {
  for (const [loader, reason] of [
    ['provideTranslateLoader(Mine)', /loader of the app's own/],
    ['{ provide: TranslateLoader, useClass: Mine }', /loader of the app's own/],
    ["http({ locations: ['a/', 'b/'] })", /`locations`/],
    ['http({ parse })', /`parse`/],
    ["http({ prefix: 'https://texts.example/' })", /come from https:\/\/texts\.example/],
    ['http({ prefix: environment.texts })', /environment\.texts, is known only when/],
    ['provideTranslateCatalogLoader((l) => import(`./${l}.json`).then(brand))', /more than import/],
    [
      "provideTranslateCatalogLoader({ en: () => import('./en.json').then(brand) })",
      /more than import/,
    ],
    ["provideTranslateCatalogLoader({ en: { hi: 'Hello' } })", /texts for "en" are in the code/],
    [
      "provideTranslateCatalogLoader({ at: () => import('./de.json') })",
      /"at" from a file with another name/,
    ],
    ['provideTranslateCatalogLoader(all())', /all\(\), are known only when/],
  ]) {
    const files = withRoot(`provideTranslateService({ loader: ${loader} })`);
    await assert.rejects(optimize(files), reason);
    assert.ok(STUB in (await optimize(files, { ignoreLoader: true })).files);
  }
});

test('says what to do when there is no root, several, or a file in the way', async () => {
  const root = 'provideTranslateService({ loader: http() })';
  await assert.rejects(optimize(withRoot('')), /ng add ngx-phrasebook/);
  await assert.rejects(optimize(withRoot(`${root}, ${root}`)), /last argument of the root's call/);
  await assert.rejects(optimize({ ...plain, [STUB]: 'export {};' }), /is in the way/);
});

test('keeps a whole language out of the page, and still has it before the first component', async () => {
  const { files } = await optimize(
    withRoot(
      'provideTranslateService({ loader: http() }, withTransferState({ allowIncompletePages: true }))',
      "import { withTransferState } from 'ngx-phrasebook/ssr';",
    ),
  );
  assert.match(
    files[CONFIG],
    /withServerRendering\(\{ allowIncompletePages: true \}\), withPreload\(\), builtCatalogs\)/,
  );
  assert.match(files[CONFIG], /withPreload \} from 'ngx-phrasebook';/);
  assert.doesNotMatch(files[CONFIG], /withTransferState/);
});

test('has a service worker cache parts lazily, and never a whole language', async () => {
  const assetGroups = [{ name: 'all', resources: { files: ['/**/*.(png|json)'] } }];
  const { json } = await optimize({ ...plain, 'ngsw-config.json': { assetGroups } });
  assert.deepEqual(json('ngsw-config.json').assetGroups, [
    { name: 'all', resources: { files: ['/**/*.(png|json)', '!/phrasebook/**'] } },
    {
      name: 'phrasebook',
      installMode: 'lazy',
      updateMode: 'lazy',
      resources: { files: ['/phrasebook/*/*.json'] },
    },
  ]);
});

const PRODUCTION_ENV = { replace: 'src/env.ts', with: 'src/env.prod.ts' };
const withBuild = (change, files = plain) =>
  edited(files, 'angular.json', (workspace) => change(buildOf(workspace), workspace));
const withScripts = (scripts, files = plain) => ({ ...files, 'package.json': { scripts } });

test('judges every loader when the user has chosen among two roots', async () => {
  const local = 'loader: http()';
  const remote = "loader: http({ prefix: 'https://texts.example/' })";
  const two = (own, other) =>
    withRoot(
      `provideTranslateService({ ${own} }, builtCatalogs), provideTranslateService({ ${other} })`,
      "import { builtCatalogs } from './built-catalogs';",
    );
  await assert.rejects(optimize(two(remote, local)), /texts\.example\/ \(src\/app\/app\.config/);
  await assert.rejects(optimize(two(local, remote)), /texts\.example/);
  await assert.rejects(optimize(two('', '')), /it has no loader/);
  assert.ok(STUB in (await optimize(two(local, ''))).files);
});

test('does all of a first run for a feature that was added by hand', async () => {
  const before = withRoot(
    'provideTranslateService({ loader: http() }, withTransferState(), builtCatalogs)',
    "import { withTransferState } from 'ngx-phrasebook/ssr';",
  );
  const { files } = await optimize(before);
  assert.match(files[CONFIG], /withServerRendering\(\), withPreload\(\), builtCatalogs\)/);
  assert.match(files[CONFIG], /import \{ builtCatalogs \} from '.\/built-catalogs';/);
  await assert.rejects(optimize({ ...before, [STUB]: 'export {};' }), /is in the way/);
});

test('only warns of the loader once the app is optimized, and adds a later service worker', async () => {
  const before = withRoot('provideTranslateService({ loader: provideTranslateLoader(Mine) })');
  const first = await optimize(before, { ignoreLoader: true });
  assert.doesNotMatch(first.log, /app's own/);
  const { json, log } = await optimize({
    ...withBuild(
      (build) => (build.configurations.production.serviceWorker = 'sw.json'),
      first.files,
    ),
    'sw.json': { index: '/index.html' },
  });
  assert.match(log, /"shop" is optimized, but it has a loader of the app's own/);
  assert.deepEqual(json('sw.json').assetGroups[0].resources.files, ['/phrasebook/*/*.json']);
});

test('takes whole languages out of a group that was added beside ours, and names a URL pattern', async () => {
  const assetGroups = [
    { name: 'data', resources: { files: ['/*/*.json'] } },
    { name: 'images', resources: { files: ['/**/*.(png|svg)'] } },
    { name: 'phrasebook', resources: { files: ['/phrasebook/**'] } },
  ];
  const dataGroups = [{ name: 'api', urls: ['/**'], cacheConfig: {} }];
  const { json, log } = await optimize({
    ...plain,
    'ngsw-config.json': { assetGroups, dataGroups },
  });
  assert.deepEqual(
    json('ngsw-config.json').assetGroups.map(({ resources }) => resources.files),
    [['/*/*.json', '!/phrasebook/**'], ['/**/*.(png|svg)'], ['/phrasebook/*/*.json']],
  );
  assert.match(log, /"urls" of the group "api"/);
});

test('takes an empty default configuration for none', async () => {
  const { json } = await optimize(withBuild((build) => (build.defaultConfiguration = '')));
  assert.equal(
    json('package.json').scripts.build,
    'phrasebook build && ng build --configuration phrasebook',
  );
});

test('wires each script that builds the app, with the replacements that it had', async () => {
  const ng = 'node --max_old_space_size=4096 ./node_modules/@angular/cli/bin/ng';
  const before = withBuild((build) => {
    build.defaultConfiguration = '';
    build.configurations.production.fileReplacements = [PRODUCTION_ENV];
  });
  const scripts = {
    build: 'ng build --aot',
    release: `${ng} build --configuration production`,
    ci: 'npm run ng -- build -c "production" && ng run shop:build',
  };
  const { json } = await optimize(withScripts(scripts, before));
  assert.deepEqual(json('package.json').scripts, {
    build: 'phrasebook build && ng build --aot --configuration phrasebook-default',
    release: `phrasebook build && ${ng} build --configuration production,phrasebook`,
    ci: 'phrasebook build && npm run ng -- build --configuration production,phrasebook && phrasebook build && ng build shop --configuration phrasebook-default',
  });
  const { configurations } = buildOf(json('angular.json'));
  assert.deepEqual(configurations.phrasebook.fileReplacements, [PRODUCTION_ENV, SWAP]);
  assert.deepEqual(configurations['phrasebook-default'].fileReplacements, [SWAP]);
});

test('names each script that builds the app and is left alone', async () => {
  const named = {
    watch: ['ng build --watch', 'it watches'],
    dev: ['ng build -c development', 'it makes a development build'],
    env: ['ng build -c $STAGE', 'its configuration is not a constant'],
    both: ['concurrently "ng build" "tsc"', "its build is another program's argument"],
    retry: ['test -d dist || ng build', 'its build follows'],
    moved: ['cd ui && ng build', 'it builds in another folder'],
    eaten: ['npm run ng build', 'npm would take the options'],
    deploy: ['ng deploy', 'another task starts its build'],
    all: ['nx run-many -t build', 'another task starts its build'],
    staging: ['npm run build -- -c staging', 'it passes "build" a second --configuration'],
  };
  const scripts = {
    ...Object.fromEntries(Object.entries(named).map(([name, [text]]) => [name, text])),
    lib: 'ng build -c production ui',
    docs: 'vitepress build docs',
  };
  const before = withBuild(
    (_, { projects }) => (projects.ui = { projectType: 'library', root: 'ui' }),
  );
  const { json, log } = await optimize(withScripts({ ...scripts, build: 'ng build' }, before));
  assert.deepEqual(json('package.json').scripts, {
    ...scripts,
    build: 'phrasebook build && ng build --configuration production,phrasebook',
  });
  for (const [name, [, reason]] of Object.entries(named))
    assert.ok(log.includes(`"npm run ${name}" is not optimized: ${reason}`), name);
  assert.doesNotMatch(log, /npm run (lib|docs)/);
});

test('names a script that is plain after the first run, and leaves it so', async () => {
  const { files } = await optimize(plain);
  const { json, log } = await optimize(
    edited(files, 'package.json', ({ scripts }) => (scripts.quick = 'ng build')),
  );
  assert.equal(json('package.json').scripts.quick, 'ng build');
  assert.match(log, /"npm run quick" is not optimized: .* edit it like "build"/);
});

test('says which interceptors work differently afterwards', async () => {
  const logOf = async (...args) => (await optimize(withRoot(...args))).log;
  const root = 'provideTranslateService({ loader: http() })';
  const past = /fetch, past HttpClient, so the HTTP interceptors in src\/app\/app\.config\.ts/;
  assert.match(await logOf(`${root}, provideHttpClient(withInterceptors([cdn]))`), past);
  assert.match(await logOf(`${root}, { provide: HTTP_INTERCEPTORS, useClass: Cdn }`), past);
  assert.doesNotMatch(await logOf(`${root}, provideHttpClient()`), /nterceptor/);
  const imported = { ...plain, 'src/app/http.ts': 'provideHttpClient(withInterceptors([auth]));' };
  assert.doesNotMatch((await optimize(imported)).log, /nterceptor/);
  assert.match(
    await logOf(
      'provideTranslateService({ loader: http() }, withLoadInterceptor(brand))',
      "import { withLoadInterceptor } from 'ngx-phrasebook';",
    ),
    /withLoadInterceptor, in src\/app\/app\.config\.ts.* gets no start/,
  );
});

/** About 37 gzipped bytes a key. */
const catalog = (keys) =>
  Object.fromEntries(
    Array.from({ length: keys }, (_, at) => [
      `k${at}`,
      createHash('sha256').update(`${at}`).digest('base64'),
    ]),
  );
const LAZY = {
  'src/app/app.routes.ts':
    "export const routes = [{ path: 'a', loadComponent: () => import('./a') }];",
};

test('shows the gain first, and stops where there is none unless told to go on', async () => {
  const large = { ...plain, ...LAZY, 'src/i18n/en.json': catalog(1000) };
  assert.match(
    (await optimize(large)).log,
    /^The largest language is 3\d kB gzipped.* half, 1\d kB.* 4 kB/,
  );
  const small = { ...large, 'src/i18n/en.json': catalog(40) };
  await assert.rejects(optimize(small), /is 1\.\d kB gzipped.* not worth it.* --ignore-gain/);
  assert.ok(STUB in (await optimize(small, { ignoreGain: true })).files);
  assert.match((await optimize(plain)).log, /^No texts were found/);
});

test('counts only the fallback as a gain without lazy routes', async () => {
  const texts = { 'src/i18n/en.json': catalog(1000) };
  assert.match((await optimize({ ...plain, ...texts })).log, /spared only the fallback language/);
  await assert.rejects(
    optimize({ ...withRoot('provideTranslateService({ loader: http() })'), ...texts }),
    /no lazy routes.* not worth it/,
  );
});

test('weighs catalogs in any layout', async () => {
  for (const path of [
    'public/i18n/de/a.json',
    'src/i18n/lang/de-de-lang.json',
    'src/assets/locale/locale.constant-de_DE.json',
  ]) {
    const files = { [path]: catalog(1000) };
    assert.match((await optimize({ ...plain, ...LAZY, ...files })).log, /is 3\d kB gzipped/);
  }
});

test('ng add mentions it for large catalogs, until the app is optimized', async () => {
  const logOf = async (files) => (await runSchematic('ng-add', { langs: 'en' }, treeOf(files))).log;
  const hint = /3\d kB gzipped.* ng generate ngx-phrasebook:optimize --project shop/;
  const large = { ...plain, ...LAZY, 'public/i18n/en.json': catalog(1000) };
  assert.match(await logOf(large), hint);
  assert.match(await logOf({ ...large, 'src/old.ts': "import '@ngx-translate/core';" }), hint);
  assert.match(
    await logOf({ ...large, [CONFIG]: 'export const appConfig = { providers: [] };' }),
    hint,
  );
  assert.doesNotMatch(await logOf({ ...large, 'public/i18n/en.json': catalog(40) }), /optimize/);
  assert.doesNotMatch(await logOf((await optimize(large)).files), /optimize/);
});

/** A file with a module that the app uses, and one with a root of its own. */
const withSecondRoot = (name, use = 'SharedModule') => ({
  ...plain,
  [CONFIG]: `import { SharedModule, ${name} } from './shared';\n${plain[CONFIG]}\nconsole.log(${use});`,
  'src/app/shared/index.ts': `export * from './shared.module';`,
  'src/app/shared/shared.module.ts': `import { NgModule } from '@angular/core';
import { TranslateLoader, TranslateModule, TranslateNoOpLoader } from 'ngx-phrasebook';
@NgModule({}) export class SharedModule {}
@NgModule({ imports: [TranslateModule.forRoot({ loader: { provide: TranslateLoader, useClass: TranslateNoOpLoader } })] })
export class ${name} {}`,
});

test('of two roots, takes the one that the entry file uses', async () => {
  const { files } = await optimize(withSecondRoot('FixturesModule'));
  assert.match(files[CONFIG], /builtCatalogs,?\s*\)/);
});

test('of two roots, passes over that of a testing module', async () => {
  const before = withSecondRoot('SharedTestingModule');
  // The entry file leads to neither.
  const { files } = await optimize({ ...before, 'src/main.ts': `import(location.hash);` });
  assert.match(files[CONFIG], /builtCatalogs,?\s*\)/);
});

test('asks which root is meant if the app uses both', async () => {
  for (const use of ['FixturesModule', "() => import('./shared')"])
    await assert.rejects(optimize(withSecondRoot('FixturesModule', use)), /last argument/);
});
