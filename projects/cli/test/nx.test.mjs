import assert from 'node:assert/strict';
import { test } from 'node:test';
import { folder } from './support.mjs';

const shop = {
  name: 'shop',
  projectType: 'application',
  sourceRoot: 'apps/shop/src',
  targets: {
    build: {
      executor: '@angular/build:application',
      options: {
        browser: 'apps/shop/src/main.ts',
        tsConfig: '{projectRoot}/tsconfig.app.json',
        assets: [{ glob: '**/*', input: '{workspaceRoot}/apps/shop/public' }],
      },
    },
  },
};

const workspace = (more) =>
  folder({
    'nx.json': {},
    'tsconfig.base.json': {
      compilerOptions: { paths: { '@org/keys': ['./libs/keys/src/index.ts'] } },
    },
    'apps/shop/project.json': shop,
    'apps/shop/tsconfig.app.json': { extends: '../../tsconfig.base.json' },
    'apps/shop/src/main.ts': `import { _ } from 'ngx-phrasebook';\nimport { TITLE } from '@org/keys';\n_(TITLE);`,
    'apps/shop-e2e/project.json': { projectType: 'application', targets: {} },
    'apps/api/project.json': {
      projectType: 'application',
      targets: {
        build: { executor: '@nx/webpack:webpack', options: { main: 'apps/api/main.ts' } },
      },
    },
    'libs/keys/project.json': { projectType: 'library' },
    'libs/keys/src/index.ts': `export const TITLE = 'title';`,
    ...more,
  });

test("finds an Nx workspace's one Angular app, and its keys by alias, with no flags", () => {
  const { json, read } = workspace();
  assert.deepEqual(json('extract').files, ['apps/shop/public/i18n/en.json']);
  assert.deepEqual(Object.keys(JSON.parse(read('apps/shop/public/i18n/en.json'))), ['title']);
});

test('finds catalogs that an Nx app takes from a library', () => {
  const app = structuredClone(shop);
  app.targets.build.options.assets.push({ glob: '*', input: 'libs/texts/i18n', output: 'i18n' });
  const { json } = workspace({
    'apps/shop/project.json': app,
    'libs/texts/i18n/en.json': { title: 'Shop' },
  });
  const { dir, status } = json('check');
  assert.deepEqual([dir, status], ['libs/texts/i18n', 0]);
});

test("reads an angular.json that lists only its projects' folders", () => {
  const { run } = workspace({ 'angular.json': { projects: { store: 'apps/shop' } } });
  assert.match(run('check', '--project', 'x').stderr, /has: store, api, shop-e2e, keys\./);
});
