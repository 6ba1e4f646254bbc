import assert from 'node:assert/strict';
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
  const { json } = await optimize(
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
      'provideTranslateService({ loader: http() }, withTransferState({ failOnLoadError: false }))',
      "import { withTransferState } from 'ngx-phrasebook/ssr';",
    ),
  );
  assert.match(
    files[CONFIG],
    /withServerRendering\(\{ failOnLoadError: false \}\), withPreload\(\), builtCatalogs\)/,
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
