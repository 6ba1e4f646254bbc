import assert from 'node:assert/strict';
import { mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { ANGULAR_JSON, app, uses } from './support.mjs';

const OWN = { 'admin/assets/i18n/en.json': { own: 'x' } };
const IMPORT = `import en from '../public/i18n/en.json';`;

/** The app has the catalogs and uses `mine`. The other project uses `theirs`, and `absent`. */
function workspace(files, { build = {}, projectType = 'application' } = {}) {
  const admin = { projectType, root: 'admin', sourceRoot: 'admin', architect: { build } };
  return app(
    {
      'angular.json': { projects: { ...ANGULAR_JSON.projects, admin } },
      'tsconfig.json': { compilerOptions: { paths: { '@texts/*': ['./public/i18n/*'] } } },
      'admin/b.html': `{{ 'theirs' | translate }} {{ 'absent' | translate }}`,
      ...uses('mine'),
      ...files,
    },
    { en: { mine: 'x', theirs: 'x', dead: 'x' } },
  );
}

const pruned = ({ json }) => json('extract', '--prune', '--dry-run', '--project', 'app').removed;

const BORROWERS = {
  'imports a catalog': [{ 'admin/main.ts': IMPORT }],
  'imports a catalog, beside its own': [{ ...OWN, 'admin/main.ts': IMPORT }],
  'imports them by language': [
    { ...OWN, 'admin/main.ts': 'const load = (id) => import(`../public/i18n/${id}.json`);' },
  ],
  'imports them by an alias': [
    { ...OWN, 'admin/main.ts': `const load = (id) => import('@texts/' + id + '.json');` },
  ],
  'imports a loader that imports them': [
    { ...OWN, 'admin/main.ts': `import '../common/loader';`, 'common/loader.ts': IMPORT },
  ],
  'is a library that imports them': [{ 'admin/main.ts': IMPORT }, { projectType: 'library' }],
  'copies them beside its own': [
    OWN,
    { build: { options: { assets: ['admin/assets', { glob: '*', input: 'public/i18n' }] } } },
  ],
  'copies them in one configuration': [
    OWN,
    { build: { configurations: { production: { assets: [{ glob: '**', input: 'public' }] } } } },
  ],
  'translates, and has no catalogs': [
    { 'admin/main.ts': `import { TranslatePipe } from 'ngx-phrasebook';` },
  ],
};
for (const [name, [files, options]] of Object.entries(BORROWERS)) {
  test(`--prune keeps the keys of a project that ${name}`, () => {
    assert.deepEqual(pruned(workspace(files, options)), ['dead']);
  });
}

test('--prune keeps the keys of an app that links to the catalogs', () => {
  const shared = workspace({}, { build: { options: { assets: ['admin/assets'] } } });
  mkdirSync(join(shared.cwd, 'admin/assets'));
  symlinkSync(join(shared.cwd, 'public/i18n'), join(shared.cwd, 'admin/assets/i18n'), 'junction');
  assert.deepEqual(pruned(shared), ['dead']);
});

test('an app with only its own catalogs keeps no key', () => {
  const files = { ...OWN, 'admin/main.ts': `import { TranslatePipe } from 'ngx-phrasebook';` };
  assert.deepEqual(pruned(workspace(files)), ['theirs', 'dead']);
});

test("check calls a borrower's keys neither unused nor missing", () => {
  const { status, findings } = workspace({ 'admin/main.ts': IMPORT }).json('check');
  assert.deepEqual(
    [status, findings.map(({ rule, key }) => [rule, key])],
    [0, [['unused', 'dead']]],
  );
});

test("--prune stops if a borrower's code cannot be read", () => {
  const { run } = workspace({ 'admin/main.ts': `${IMPORT} import './gone';` });
  const { status, stderr } = run('extract', '--prune');
  assert.equal(status, 2);
  assert.match(stderr, /admin\/main\.ts.*"\.\/gone" cannot be resolved/);
});
