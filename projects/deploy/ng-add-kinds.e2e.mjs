// Each kind of new app is set up by `ng add`, built, and opened in a browser.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import { openPage } from '../../scripts/lib/browser.mjs';
import { ng } from '../../scripts/lib/commands.mjs';
import { writeFiles } from '../../scripts/lib/scratch-app.mjs';
import { readJson, scratchFolder } from '../../scripts/lib/workspace.mjs';
import { newApp, runSchematic } from '../ngx-phrasebook/schematics/test/support.mjs';

const KINDS = { standalone: {}, NgModule: { standalone: false }, SSR: { ssr: true } };

for (const [kind, options] of Object.entries(KINDS)) {
  test(`sets up a new ${kind} app, which builds and shows a translated text; a second run changes nothing`, async () => {
    const { tree, files } = await runSchematic('ng-add', { langs: 'en,ar' }, await newApp(options));
    assert.deepEqual((await runSchematic('ng-add', { langs: 'en,ar' }, tree)).files, files);

    const importer = kind === 'NgModule' ? 'src/app/app-module.ts' : 'src/app/app.ts';
    const cwd = scratchFolder('ng-add');
    const workspace = JSON.parse(files['angular.json']);
    // The checkout has no Express, and prerendering needs none.
    const build = workspace.projects.shop.architect.build.options;
    if (build.ssr) Object.assign(build, { ssr: undefined, outputMode: 'static' });
    const left = Object.entries(files).filter(
      ([path]) => !/^(package\.json|src\/server\.ts)$/.test(path),
    );
    writeFiles(cwd, {
      ...Object.fromEntries(left),
      'angular.json': workspace,
      'tsconfig.app.json': { extends: './tsconfig.json', include: ['src/**/*.ts'] },
      'src/app/app.html': `<h1>{{ 'hello' | translate: { name: 'Ada' } }}</h1><router-outlet />`,
      [importer]: `import { TranslatePipe } from 'ngx-phrasebook';\n${files[importer].replace('imports: [', '$&TranslatePipe, ')}`,
    });
    ng(['build'], { cwd, quiet: true });
    assert.deepEqual(readJson(cwd, 'src/i18n/ar.json'), {
      hello: '[ar] Hello, {{name}}!',
    });

    await openPage(join(cwd, 'dist/shop/browser'), async (page) => {
      await page.getByText('Hello, Ada!').waitFor();
      const html = await (await page.request.get(page.url())).text();
      assert.equal(html.includes('Hello, Ada!'), kind === 'SSR');
    });
  });
}
