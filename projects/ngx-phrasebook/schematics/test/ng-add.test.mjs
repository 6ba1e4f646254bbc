import assert from 'node:assert/strict';
import { test } from 'node:test';
import { newApp, runSchematic } from './support.mjs';

for (const [assets, dir, prefix] of [
  [['src/favicon.ico', 'src/assets'], 'src/assets/i18n', 'assets/i18n/'],
  [[{ glob: '**/*', input: 'public', output: '/static' }], 'public/i18n', 'static/i18n/'],
  [[], 'public/i18n', 'i18n/'],
]) {
  test(`puts the catalogs where ${JSON.stringify(assets)} serves them`, async () => {
    const tree = await newApp();
    const workspace = tree.readJson('angular.json');
    workspace.projects.shop.architect.build.options.assets = assets;
    tree.overwrite('angular.json', JSON.stringify(workspace));
    tree.create(`${dir}/de.json`, '{"mine": "x"}');
    const { files } = await runSchematic('ng-add', { langs: 'de, fr', loader: 'http' }, tree);
    assert.deepEqual([files[`${dir}/de.json`], files[`${dir}/fr.json`]], ['{"mine": "x"}', '{}\n']);
    assert.ok(files['src/app/app.config.ts'].includes(`prefix: '${prefix}'`));
    assert.ok(
      JSON.parse(files['angular.json']).projects.shop.architect.build.options.assets.length,
    );
  });
}

function editBuild(tree, change) {
  const workspace = tree.readJson('angular.json');
  change(workspace.projects.shop.architect.build);
  tree.overwrite('angular.json', JSON.stringify(workspace));
}

const add = async (tree, loader) =>
  (await runSchematic('ng-add', { langs: 'en', loader }, tree)).files;

test('imports catalogs from where they are already', async () => {
  const tree = await newApp();
  tree.create('public/i18n/en.json', '{"mine": "x"}');
  const files = await add(tree);
  assert.ok(
    files['src/app/import-catalog.ts'].includes('import(`../../public/i18n/${name}.json`)'),
  );
  assert.equal('src/i18n/en.json' in files, false);
});

test("gives an NgModule's server the catalogs, and allows import attributes", async () => {
  const tree = await newApp({ ssr: true, standalone: false });
  tree.overwrite('tsconfig.json', tree.readText('tsconfig.json').replace('preserve', 'ES2022'));
  const files = await add(tree);
  assert.match(files['src/app/app.module.server.ts'], /providers: \[provideTranslateServerImport/);
  assert.match(files['src/app/import-catalog.ts'], /loader: 'file'/);
  assert.match(files['tsconfig.json'], /"module": "esnext"/);
});

for (const [what, change] of Object.entries({
  'files get no hash': (build) => (build.configurations.production.outputHashing = 'bundles'),
  'webpack builds': (build) =>
    Object.assign(build, {
      builder: '@angular-devkit/build-angular:browser',
      options: { ...build.options, main: build.options.browser },
    }),
})) {
  test(`imports no URLs where ${what}`, async () => {
    const tree = await newApp({ ssr: true });
    editBuild(tree, change);
    const files = await add(tree);
    // With webpack there are no live texts, so the import stays where it was written.
    const importer = what === 'webpack builds' ? 'app.config.ts' : 'import-catalog.ts';
    assert.ok(files[`src/app/${importer}`].includes('import(`../i18n/${name}.json`)'));
  });
}

test('imports no URLs on Angular 19, whose server bundle cannot', async () => {
  const tree = await newApp({ ssr: true });
  tree.overwrite('package.json', JSON.stringify({ dependencies: { '@angular/core': '^19.2.0' } }));
  const files = await add(tree);
  assert.ok(files['src/app/import-catalog.ts'].includes('import(`../i18n/${name}.json`)'));
});

for (const [options, expected] of [
  [{ moduleResolution: 'node' }, true],
  [{ moduleResolution: 'bundler', resolveJsonModule: false }, true],
  [{ moduleResolution: 'bundler' }, undefined],
  [{ module: 'preserve' }, undefined],
]) {
  test(`lets TypeScript import the catalogs under ${JSON.stringify(options)}`, async () => {
    const tree = await newApp();
    tree.overwrite('tsconfig.json', JSON.stringify({ compilerOptions: options }));
    const { compilerOptions } = JSON.parse((await add(tree))['tsconfig.json']);
    assert.equal(compilerOptions.resolveJsonModule, expected);
  });
}

test("adds to the providers that the root's test has", async () => {
  const tree = await newApp();
  const spec = `TestBed.configureTestingModule({\n  imports: [App],\n  providers: [mine],\n});`;
  tree.create('src/app/app.spec.ts', spec);
  assert.match(
    (await add(tree))['src/app/app.spec.ts'],
    /\[App\],\s+providers: \[provideTranslateTesting\(\), mine\]/,
  );
});

test('has a service worker keep the catalogs that were used', async () => {
  for (const [loader, expected] of [
    ['import', /"assetGroups"[^]*"lazy"[^]*"\/media\/\*\.json"/],
    ['http', /"dataGroups"[^]*"\/i18n\/\*\*"[^]*"freshness"/],
  ]) {
    const tree = await newApp({ ssr: true });
    tree.create('ngsw-config.json', '{ "assetGroups": [{ "name": "app" }] }');
    assert.match((await add(tree, loader))['ngsw-config.json'], expected);
  }
});

test('refuses what is no language id', async () => {
  await assert.rejects(
    runSchematic('ng-add', { langs: 'en,../x' }, await newApp()),
    /"..\/x" is not a language id/,
  );
});

test("sets up an Nx workspace's app, and leaves no angular.json", async () => {
  const tree = await newApp({ projectRoot: 'apps/shop' });
  const { sourceRoot, architect } = tree.readJson('angular.json').projects.shop;
  const options = { ...architect.build.options, assets: [] };
  const build = { executor: '@nx/angular:application', options };
  tree.delete('angular.json');
  tree.create('nx.json', '{}');
  tree.create(
    'apps/shop/project.json',
    JSON.stringify({ name: 'shop', projectType: 'application', sourceRoot, targets: { build } }),
  );
  const { files } = await runSchematic('ng-add', { langs: 'en', loader: 'http' }, tree);
  assert.match(files['apps/shop/src/app/app.config.ts'], /provideTranslateService\(/);
  assert.deepEqual(JSON.parse(files['apps/shop/project.json']).targets.build.options.assets, [
    { glob: '**/*', input: 'apps/shop/public' },
  ]);
  assert.deepEqual(
    ['apps/shop/public/i18n/en.json' in files, 'angular.json' in files],
    [true, false],
  );
});

test('turns on the rule for hard-coded text, unless there is a config', async () => {
  const configOf = async (tree) =>
    JSON.parse(
      (await runSchematic('ng-add', { langs: 'en' }, tree)).files['phrasebook.config.json'],
    );
  assert.deepEqual((await configOf(await newApp())).rules, { 'hard-coded': 'warning' });
  const tree = await newApp();
  tree.create('phrasebook.config.json', '{ "keep": [] }');
  assert.deepEqual(await configOf(tree), { keep: [] });
});

test("asks for the first page's code early only in an app that has the router", async () => {
  for (const standalone of [true, false]) {
    for (const routing of [true, false]) {
      const files = await add(await newApp({ standalone, routing }));
      const config = files[standalone ? 'src/app/app.config.ts' : 'src/app/app-module.ts'];
      assert.equal(config.includes('withInitialRoutePreload(),'), routing);
      assert.equal(config.includes('ngx-phrasebook/router'), routing);
    }
  }
});
