import assert from 'node:assert/strict';
import { test } from 'node:test';
import { filesOf, newApp, runSchematic } from './support.mjs';

const CONFIG = 'src/app/app.config.ts';

async function appWithout(loader, options) {
  const settings = { langs: 'de,en', loader, live: false };
  return (await runSchematic('ng-add', settings, await newApp(options))).tree;
}

function edit(tree, path, from, to) {
  assert.match(tree.readText(path), from);
  tree.overwrite(path, tree.readText(path).replace(from, to));
}

function editTargets(tree, change) {
  const workspace = tree.readJson('angular.json');
  change(workspace.projects.shop.architect);
  tree.overwrite('angular.json', JSON.stringify(workspace));
}

const targetsOf = (files) => JSON.parse(files['angular.json']).projects.shop.architect;

for (const loader of ['import', 'http']) {
  test(`gives an app with the ${loader} loader what ng add does, and only under ng serve`, async () => {
    const tree = await appWithout(loader, { ssr: true });
    const before = filesOf(tree);
    assert.equal('proxy.live.mjs' in before, false);
    const first = await runSchematic('live', {}, tree);
    const added = await runSchematic(
      'ng-add',
      { langs: 'de,en', loader },
      await newApp({ ssr: true }),
    );
    assert.deepEqual(first.files, added.files);
    assert.match(first.files['proxy.live.mjs'], /sourceLang: 'de'/);

    const { build, serve } = targetsOf(first.files);
    delete build.configurations.live;
    assert.deepEqual(build, targetsOf(before).build);
    assert.deepEqual(serve.configurations[serve.defaultConfiguration], {
      buildTarget: 'shop:build:development,live',
      proxyConfig: 'proxy.live.mjs',
    });

    const second = await runSchematic('live', {}, first.tree);
    assert.deepEqual(second.files, first.files);
    assert.match(second.log, /set up already/);
  });
}

test("keeps the served build's own replacements and constants", async () => {
  const tree = await appWithout('import');
  const own = { replace: 'src/env.ts', with: 'src/env.dev.ts' };
  editTargets(tree, ({ build }) => {
    build.options.define = { VERSION: '1' };
    build.configurations.development.fileReplacements = [own];
  });
  const { files } = await runSchematic('live', {}, tree);
  assert.deepEqual(targetsOf(files).build.configurations.live, {
    define: { VERSION: '1', ngPhrasebookLive: 'true' },
    fileReplacements: [
      own,
      { replace: 'src/app/import-catalog.ts', with: 'src/app/import-catalog.live.ts' },
    ],
  });
});

test('finds the files of an HTTP loader below a base href, in assets that are named by a path', async () => {
  const tree = await newApp();
  editTargets(tree, ({ build }) => (build.options.assets = ['src/favicon.ico', 'src/assets']));
  edit(tree, 'src/index.html', /href="\/"/, 'href="/shop/"');
  const { files } = await runSchematic('ng-add', { langs: 'en', loader: 'http' }, tree);
  assert.match(files['proxy.live.mjs'], /'src\/assets\/i18n',\s+url: '\/shop\/assets\/i18n\/'/);
  assert.deepEqual(targetsOf(files).build.configurations.live.assets, [
    'src/favicon.ico',
    { glob: '**/*', input: 'src/assets', output: 'assets', ignore: ['i18n/**/*.json'] },
  ]);
});

test('takes the source language from the files where the code names none', async () => {
  const settings = { langs: 'de-DE,en-US', live: false };
  const { tree } = await runSchematic('ng-add', settings, await newApp());
  edit(tree, CONFIG, /lang: 'de-DE',\s+fallbackLang: 'de-DE',/, '');
  const { files } = await runSchematic('live', {}, tree);
  assert.match(files['proxy.live.mjs'], /sourceLang: 'en-US'/);
});

test('gives an Nx project one configuration that has all of the served one', async () => {
  const tree = await appWithout('import');
  const { architect } = tree.readJson('angular.json').projects.shop;
  const project = { name: 'shop', projectType: 'application', targets: architect };
  tree.delete('angular.json');
  tree.create('nx.json', '{}');
  tree.create('project.json', JSON.stringify(project));
  const { files } = await runSchematic('live', {}, tree);
  const { build, serve } = JSON.parse(files['project.json']).targets;
  assert.equal(serve.configurations.live.buildTarget, 'shop:build:live');
  assert.equal(build.configurations.live.optimization, false);
});

test('leaves imported catalogs out of the assets too', async () => {
  const tree = await newApp();
  tree.create('public/i18n/en.json', '{}');
  const { files } = await runSchematic('ng-add', { langs: 'en' }, tree);
  assert.deepEqual(targetsOf(files).build.configurations.live.assets[0].ignore, ['i18n/**/*.json']);
});

for (const [own, expected] of [
  ['src/proxy.conf.json', /proxy: 'src\/proxy.conf.json',/],
  ['proxy.conf.js', /import proxy from '\.\/proxy.conf.js';[^]* {2}proxy,/],
  ['./proxy.conf.mjs', /import proxy from '\.\/proxy.conf.mjs';/],
]) {
  test(`passes on ${own}`, async () => {
    const tree = await appWithout('import');
    editTargets(tree, ({ serve }) => (serve.options = { proxyConfig: own }));
    const { files } = await runSchematic('live', {}, tree);
    assert.match(files['proxy.live.mjs'], expected);
    assert.equal(targetsOf(files).serve.options.proxyConfig, own);
  });
}

const IMPORT = /\(name\) => import\(.*?\)/;
const targets = (change) => (tree) => editTargets(tree, change);

for (const [loader, reason, change] of [
  ['import', /application builder/, targets(({ build }) => (build.builder = 'x:browser'))],
  ['import', /no target "serve"/, targets((all) => delete all.serve)],
  [
    'import',
    /optimized build/,
    targets(({ serve }) => (serve.defaultConfiguration = 'production')),
  ],
  ['import', /"live" of its own/, targets(({ build }) => (build.configurations.live = {}))],
  ['import', /is in the way/, (tree) => tree.create('src/app/import-catalog.ts', '')],
  [
    'import',
    /"start" passes --proxy-config/,
    (tree) => edit(tree, 'package.json', /ng serve/, '$& --proxy-config p.json'),
  ],
  [
    'import',
    /is not written as/,
    (tree) => edit(tree, CONFIG, IMPORT, "{ de: () => import('../i18n/de.json') }"),
  ],
  [
    'import',
    /cart.ts imports catalogs too/,
    (tree) => tree.create('src/app/cart.ts', "export const de = import('../i18n/cart/de.json');"),
  ],
  ['import', /does more than import/, (tree) => edit(tree, CONFIG, IMPORT, '(name) => ask(name)')],
  ['http', /come from https:/, (tree) => edit(tree, CONFIG, /'i18n/, "'https://cdn.example")],
  ['http', /none of its assets/, (tree) => edit(tree, CONFIG, /'i18n/, "'api/texts")],
  ['http', /suffix/, (tree) => edit(tree, CONFIG, /prefix:/, "suffix: '.po', $&")],
]) {
  test(`says why it cannot, and changes nothing: ${reason.source}`, async () => {
    const tree = await appWithout(loader);
    change(tree);
    const before = filesOf(tree);
    const { files, log } = await runSchematic('live', {}, tree);
    assert.match(log, reason);
    assert.deepEqual(files, before);
  });
}
