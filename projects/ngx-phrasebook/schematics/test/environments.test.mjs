// Environment files that are added after `live` and `optimize` have copied the app's replacements.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { liveTexts } from '../../../../dist/ngx-phrasebook/dev-server/index.cjs';
import { folder } from '../../../cli/test/support.mjs';
import { newApp, runSchematic, treeOf } from './support.mjs';

const added = await runSchematic('ng-add', { langs: 'en,de' }, await newApp());
const optimized = (await runSchematic('optimize', {}, added.tree)).files;
const { files: generated } = await runSchematic(
  'environments',
  { project: 'shop' },
  treeOf(optimized),
  '@schematics/angular',
);

const entryFor = (name) => ({
  replace: 'src/environments/environment.ts',
  with: `src/environments/environment.${name}.ts`,
});

function withConfigurations(files, change) {
  const workspace = JSON.parse(files['angular.json']);
  change(workspace.projects.shop.architect.build.configurations);
  return { ...files, 'angular.json': workspace };
}

function warningOfServe(t, files) {
  const warn = t.mock.method(console, 'warn', () => undefined);
  const module = join(folder(files).cwd, 'proxy.live.mjs');
  liveTexts(pathToFileURL(module).href, { catalogs: 'src/i18n' });
  warn.mock.restore();
  return warn.mock.calls.map((call) => call.arguments[0]).join();
}

test('after ng generate environments, the build fails until its advice is followed', () => {
  const { status, stderr } = folder(generated).run('build');
  assert.match(stderr, /Take src\/environments\/environment\.phrasebook\.ts out of .*"phrasebook"/);
  assert.equal(status, 2);
  const mended = withConfigurations(generated, (all) => all.phrasebook.fileReplacements.pop());
  assert.equal(folder(mended).run('build').status, 0);
});

test("the build fails if it would lose a replacement of the script's configuration", () => {
  const entry = entryFor('prod');
  const stale = withConfigurations(optimized, (all) => (all.production.fileReplacements = [entry]));
  const { status, stderr } = folder(stale).run('build');
  assert.ok(stderr.includes(`Add ${JSON.stringify(entry)} to`), stderr);
  assert.equal(status, 2);
  const mended = withConfigurations(optimized, ({ production, phrasebook }) => {
    production.fileReplacements = [entry];
    phrasebook.fileReplacements.push(entry);
  });
  assert.equal(folder(mended).run('build').status, 0);
});

test('after ng generate environments, ng serve warns until its advice is followed', (t) => {
  assert.equal(warningOfServe(t, optimized), '');
  const warning = warningOfServe(t, generated);
  assert.match(warning, /Take src\/environments\/environment\.live\.ts out of .*"live"/);
  assert.ok(warning.includes(`Add ${JSON.stringify(entryFor('development'))} to`), warning);
  const mended = withConfigurations(generated, ({ live }) =>
    live.fileReplacements.splice(-1, 1, entryFor('development')),
  );
  assert.equal(warningOfServe(t, mended), '');
});
