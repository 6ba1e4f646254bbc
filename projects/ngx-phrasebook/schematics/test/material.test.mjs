import assert from 'node:assert/strict';
import { test } from 'node:test';
import { newApp, runSchematic } from './support.mjs';

async function materialApp(options, files = {}) {
  const tree = await newApp(options);
  const manifest = tree.readJson('package.json');
  manifest.dependencies['@angular/material'] = '^21.0.0';
  tree.overwrite('package.json', JSON.stringify(manifest));
  for (const [name, text] of Object.entries(files)) {
    const path = `src/app/${name}`;
    if (tree.exists(path)) tree.overwrite(path, `${text}\n${tree.readText(path)}`);
    else tree.create(path, text);
  }
  return tree;
}

const add = (tree, options) => runSchematic('ng-add', { langs: 'en,ar', ...options }, tree);
const providers = ({ files }) =>
  [
    ...Object.values(files)
      .join()
      .matchAll(/provideMaterial(\w+)\(\)/g),
  ]
    .map(([, n]) => n)
    .sort();
const uses = (name) => `import { Mat${name} } from '@angular/material/${name.toLowerCase()}';`;

for (const [kind, options] of Object.entries({ standalone: {}, NgModule: { standalone: false } })) {
  test(`gives a ${kind} app the direction and its eager components' labels, once`, async () => {
    const result = await add(
      await materialApp(options, {
        'app.ts': `import { Table } from './table';`,
        'table.ts': `${uses('Paginator')}\n${uses('Datepicker')}`,
      }),
    );
    assert.deepEqual(providers(result), ['Datepicker', 'Direction', 'Paginator']);
    assert.match(result.log, /add provideMaterialDates/);
    assert.doesNotMatch(result.log, /Stepper/);
    assert.deepEqual((await add(result.tree, { material: true })).files, result.files);
  });
}

test("leaves an app's own providers", async () => {
  const own = '[{ provide: Directionality }, { provide: MatPaginatorIntl }];';
  const tree = await materialApp({}, { 'app.ts': `${uses('Paginator')}\n${own}` });
  assert.deepEqual(providers(await add(tree)), []);
});

for (const [kind, files] of Object.entries({
  lazy: { 'app.ts': `const load = () => import('./form');`, 'form.ts': uses('Stepper') },
  deferred: { 'app.ts': uses('Stepper'), 'app.html': '@defer { <mat-stepper /> }' },
})) {
  test(`only names the provider of a component that is ${kind}`, async () => {
    const result = await add(await materialApp({}, files));
    assert.deepEqual(providers(result), ['Direction']);
    assert.match(result.log, /lazy routes.*: provideMaterialStepper/);
  });
}

test('takes no for an answer, and a later yes', async () => {
  const declined = await add(await materialApp(), { material: false });
  assert.deepEqual(providers(await add(declined.tree)), []);
  assert.deepEqual(providers(await add(declined.tree, { material: true })), ['Direction']);
});

test('adds nothing without Material, and says so if asked to', async () => {
  assert.deepEqual(providers(await add(await newApp())), []);
  await assert.rejects(add(await newApp(), { material: true }), /Material is not installed/);
});
