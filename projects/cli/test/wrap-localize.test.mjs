import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { HtmlParser, MessageBundle, Xliff, Xliff2 } from '@angular/compiler';
import { ng } from '../../../scripts/lib/commands.mjs';
import { workspaceFiles, writeFiles } from '../../../scripts/lib/scratch-app.mjs';
import { scratchFolder } from '../../../scripts/lib/workspace.mjs';
import { app } from './support.mjs';
import { render, wrap } from './template-page.mjs';

const TEMPLATE = `
<p i18n="greeting|On the home page@@hello">Hello <b>{{ name }}</b>,<br>see <a href="/a">this</a> & <a href="/b">that</a></p>
<p i18n="verb|A button">
  Open   {{ name }} and
  {{ n }}, {{ name // i18n(ph="who") }}
</p>
<p i18n>{n, plural, =0 {NOW} other {{{ n }} minutes <b>ago</b>}}</p>
<p i18n="m|d@@sent">Sent {n, plural, =1 {once} other {{name, select, Ada {by her} other {often}}}} today</p>
<p i18n>
  {n, plural, =1 {a day} other {days}}
</p>
<p>{name, select, Ada {she} other {they}}</p>
<div i18n><h1>Title</h1> <span class="a">and</span>&nbsp;<img src="a.png" i18n-alt alt="Photo of {{ name }}"></div>
<input i18n-placeholder="A field" placeholder="Your  name">
<ng-container i18n>No id</ng-container>`;

function extract() {
  const cwd = scratchFolder('localize');
  const files = workspaceFiles({ polyfills: ['@angular/localize/init'] });
  files['angular.json'].projects.app.architect['extract-i18n'] = {
    builder: '@angular/build:extract-i18n',
  };
  writeFiles(cwd, {
    ...files,
    'app.html': TEMPLATE,
    'main.ts': `/// <reference types="@angular/localize" />
      import { Component } from '@angular/core';
      import { bootstrapApplication } from '@angular/platform-browser';
      @Component({ selector: 'app-root', templateUrl: './app.html' })
      class App { name = 'Ada'; n = 1; }
      bootstrapApplication(App);`,
    'tsconfig.json': {
      compilerOptions: { target: 'ES2022', module: 'preserve', skipLibCheck: true, types: [] },
      files: ['main.ts'],
    },
  });
  ng(['extract-i18n', '--out-file', 'messages'], { cwd, quiet: true });
  return readFileSync(join(cwd, 'messages'), 'utf8');
}

test('gives the ids and texts that import makes of what ng extract-i18n writes', () => {
  const { json, catalog } = app({ messages: extract() }, { en: {} });
  assert.deepEqual(json('import', 'messages', '--as-source').problems, []);
  const { messages, listed } = wrap(TEMPLATE);
  assert.deepEqual(listed, []);
  assert.deepEqual(Object.fromEntries(messages.map(({ id, text }) => [id, text])), catalog('en'));
});

test("gives the ids of Angular's older extractor too", () => {
  const marked = TEMPLATE.replace(/<p>.*/, '');
  const bundle = new MessageBundle(new HtmlParser(), [], {});
  assert.deepEqual(bundle.updateFromTemplate(marked, 'app.html'), []);
  for (const [field, format] of Object.entries({
    legacyId: new Xliff(),
    legacyDecimalId: new Xliff2(),
  })) {
    assert.deepEqual(
      wrap(marked)
        .messages.map((each) => each[field] ?? each.id)
        .sort(),
      Array.from(bundle.write(format).matchAll(/unit id="(\w+)"/g), ([, id]) => id).sort(),
    );
  }
});

test('keeps the page, the description and the meaning', async () => {
  const result = wrap(TEMPLATE);
  const state = { name: 'Ada', n: 3 };
  assert.equal(await render(result.output, state, result), await render(TEMPLATE, state));
  const { id, description, meaning } = result.messages[0];
  assert.deepEqual([id, description, meaning], ['hello', 'On the home page', 'greeting']);
});
