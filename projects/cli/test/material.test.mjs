import assert from 'node:assert/strict';
import { test } from 'node:test';
import { lookUp, project, readBuilt } from './built-app.mjs';
import { app, uses } from './support.mjs';

const MAIN = `import { provideMaterialPaginator } from 'ngx-phrasebook/material';
export const providers = [provideMaterialPaginator()];`;
const [NEXT, LAST, RANGE] = ['nextPageLabel', 'lastPageLabel', 'getRangeLabel'].map(
  (name) => `material.paginator.${name}`,
);
const findings = (workspace) =>
  workspace
    .json('check')
    .findings.map(({ rule, key, suggestion }) => [rule, key, suggestion].join(' ').trim());

test('a label is never unused, untranslated, missing, extracted or pruned', () => {
  const catalogs = {
    en: { a: 'A', material: { paginator: { nextPageLabel: 'On' } }, [RANGE]: '{{start}}' },
    de: { a: 'a', 'material.stepper.optionalLabel': 'Frei', [RANGE]: '{{end}}/{{count}}' },
  };
  const workspace = app({ 'src/main.ts': MAIN, ...uses('a', LAST) }, catalogs);
  assert.deepEqual(findings(workspace), []);
  assert.equal(workspace.run('extract', '--prune').status, 0);
  assert.deepEqual({ en: workspace.catalog('en'), de: workspace.catalog('de') }, catalogs);
  workspace.run('types');
  assert.ok(workspace.read('src/translation-keys.d.ts').includes(`"${LAST}": void`));
});

test('reports a misspelt label or param once, with the right name', () => {
  const workspace = app(
    {
      'src/main.ts': `${MAIN}\nexport const id = 'paginator';`,
      ...uses('material.paginator.own', `${LAST}s`),
    },
    {
      en: { 'material.paginator.nextPage': 'x', 'material.paginator.own': 'x' },
      de: {
        'material.paginater.lastPageLabel': 'x',
        'material.paginator.of': 'x',
        'material.paginator.own': 'x',
        [RANGE]: '{{lenght}}',
      },
    },
  );
  assert.deepEqual(findings(workspace).sort(), [
    `missing ${LAST}s ${LAST}`,
    `placeholders ${RANGE} length`,
    `unused material.paginater.lastPageLabel ${LAST}`,
    `unused material.paginator.nextPage ${NEXT}`,
    'unused material.paginator.of',
  ]);
});

test("without the providers, a key of that name in the code is the app's own", () => {
  const workspace = app(uses(NEXT, LAST), { en: { [NEXT]: 'On' }, de: {} });
  assert.deepEqual(findings(workspace).sort(), [`missing ${LAST}`, `untranslated ${NEXT}`]);
});

test('build keeps a label in the shell, though only a lazy page names it', () => {
  const long = 'x'.repeat(9000);
  const workspace = app(
    {
      'angular.json': { projects: { app: project() } },
      'src/main.ts': `${MAIN}\nexport const routes = [{ path: 'a', loadComponent: () => import('./a') }];`,
      'src/a.ts': `import { Component } from '@angular/core';
@Component({ template: \`{{ 'page' | translate }} {{ '${NEXT}' | translate }}\` })
export default class Page {}`,
    },
    { en: { page: long, [NEXT]: long } },
  );
  assert.match(workspace.run('build').stdout, /Material's labels/);
  const shell = readBuilt(workspace).textsAt('en');
  assert.deepEqual(
    ['page', NEXT].filter((key) => lookUp(shell, ['en'], key)),
    [NEXT],
  );
});
