import assert from 'node:assert/strict';
import { createHash } from 'node:crypto';
import { test } from 'node:test';
import { ANGULAR_JSON, app } from './support.mjs';

const text = (at) => createHash('sha256').update(`${at}`).digest('base64');
const catalog = (keys) =>
  Object.fromEntries(Array.from({ length: keys }, (_, at) => [`k${at}`, text(at)]));

test('check mentions optimize for large catalogs, until the app is optimized', () => {
  const large = app({}, { en: catalog(400) });
  const { stdout, status } = large.run('check');
  assert.match(stdout, /1\d kB gzipped.* ng generate ngx-phrasebook:optimize --project app\n/);
  assert.equal(status, 0);
  assert.doesNotMatch(large.run('check', '--json').stdout, /optimize/);
  assert.doesNotMatch(app({}, { en: catalog(40) }).run('check').stdout, /optimize/);

  const workspace = structuredClone(ANGULAR_JSON);
  const swap = { replace: 'src/built-catalogs.ts', with: 'phrasebook-build/built-catalogs.ts' };
  workspace.projects.app.architect.build.configurations = {
    phrasebook: { fileReplacements: [swap] },
  };
  large.write({ 'angular.json': workspace });
  assert.doesNotMatch(large.run('check').stdout, /optimize/);
});
