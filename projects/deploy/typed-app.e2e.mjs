import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import { run } from '../../scripts/lib/commands.mjs';
import { ROOT } from '../../scripts/lib/workspace.mjs';
import { newApp } from './generated-app.mjs';

const CLI = join(ROOT, 'dist/ngx-phrasebook-cli/main.js');
const NGC = join(ROOT, 'node_modules/@angular/compiler-cli/bundles/src/bin/ngc.js');

const HOME = `import { Component } from '@angular/core';

@Component({ selector: 'app-home', template: '<h2>Welcome to the shop</h2>' })
export default class Home {}
`;

test('a site with typed keys compiles after wrap, extract and add-lang, and has the new language', async () => {
  const app = await newApp(
    { ssr: true },
    {
      'ng-add': { langs: 'en,de', typedKeys: true },
      site: { origin: 'https://shop.example' },
      optimize: {},
    },
  );
  app.write({ 'src/app/home.ts': HOME });
  app.edit('src/app/app.routes.ts', (code) =>
    code.replace('[]', `[{ path: '', loadComponent: () => import('./home') }]`),
  );
  const node = (...args) => run(process.execPath, args, { cwd: app.cwd, quiet: true });
  const phrasebook = (...args) => JSON.parse(node(CLI, ...args, '--json')).projects[0];
  assert.equal(phrasebook('types').changed, false);
  assert.ok(phrasebook('wrap').added.length);
  assert.equal(phrasebook('types').changed, false);
  assert.deepEqual(phrasebook('extract', '--prune').removed, ['hello']);
  assert.equal(phrasebook('types').changed, false);
  assert.deepEqual(phrasebook('add-lang', 'fr').listed, []);

  node(NGC, '-p', 'tsconfig.spec.json');
  phrasebook('build');
  app.ng('build', '-c', 'production,phrasebook');
  assert.deepEqual(
    Object.keys(JSON.parse(app.read('dist/shop/prerendered-routes.json')).routes)
      .filter((path) => /^\/\w\w$/.test(path))
      .sort(),
    ['/de', '/en', '/fr'],
    app.read('dist/shop/prerendered-routes.json') + app.read('src/app/app.routes.ts'),
  );
  assert.match(app.read('dist/shop/browser/en/index.html'), /hreflang="fr"/);
});
