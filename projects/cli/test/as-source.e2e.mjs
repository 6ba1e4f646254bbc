import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { ng } from '../../../scripts/lib/commands.mjs';
import { workspaceFiles, writeFiles } from '../../../scripts/lib/scratch-app.mjs';
import { scratchFolder } from '../../../scripts/lib/workspace.mjs';
import { app } from './support.mjs';

const MAIN = `/// <reference types="@angular/localize" />
import { Component } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
@Component({ selector: 'app-root', template: \`
<p i18n="greeting|On the home page@@hello">Hello <b>{{ name }}</b>,<br>see <a href="/a">this</a> & <a href="/b">that</a></p>
<p i18n="@@ago">{n, plural, =0 {NOW} other {{{ n }} minutes <b>ago</b>}}</p>
<p i18n>No id</p>\` })
class App { name = 'Ada'; n = 1; total = $localize\`:@@total:Total: \${this.n}:sum:\`; }
bootstrapApplication(App);`;

function extractI18n(format) {
  const cwd = scratchFolder('localize');
  const files = workspaceFiles({ polyfills: ['@angular/localize/init'] });
  files['angular.json'].projects.app.architect['extract-i18n'] = {
    builder: '@angular/build:extract-i18n',
  };
  const compilerOptions = { target: 'ES2022', module: 'preserve', skipLibCheck: true, types: [] };
  writeFiles(cwd, {
    ...files,
    'main.ts': MAIN,
    'tsconfig.json': { compilerOptions, files: ['main.ts'] },
  });
  ng(['extract-i18n', '--format', format, '--out-file', 'messages'], { cwd, quiet: true });
  return readFileSync(join(cwd, 'messages'), 'utf8');
}

for (const format of ['xlf', 'xlf2', 'xmb', 'json']) {
  test(`seeds the catalogs from what ng extract-i18n writes as ${format}`, () => {
    const messages = extractI18n(format);
    const { json, catalog, read, write } = app({ messages }, { en: {} });
    assert.deepEqual(json('import', 'messages', '--as-source').problems, []);
    const { hello, ago, total, ...rest } = catalog('en');
    assert.deepEqual(
      [hello, ago, total],
      [
        'Hello <b>{{INTERPOLATION}}</b>,<br/>see <a>this</a> & <a1>that</a1>',
        '{VAR_PLURAL, plural, =0 {NOW} other {{{INTERPOLATION}} minutes <b>ago</b>}}',
        'Total: {{sum}}',
      ],
    );
    assert.match(JSON.stringify(rest), /^{"\d+":"No id"}$/);

    const translated = {
      xlf: () =>
        messages
          .replace('<file ', '<file target-language="de" ')
          .replace(/<source>Total(.*)<\/source>/, '$&<target>Summe$1</target>'),
      xlf2: () =>
        messages
          .replace('srcLang', 'trgLang="de" srcLang')
          .replace(/<source>Total(.*)<\/source>/, '$&<target>Summe$1</target>'),
      xmb: () =>
        '<translationbundle lang="de"><translation id="total">Summe: <ph name="sum"/></translation></translationbundle>',
      json: () => ({ locale: 'de', translations: { total: 'Summe: {$sum}' } }),
    };
    write({ de: translated[format]() });
    json('import', 'de', '--as-source');
    assert.deepEqual(catalog('de'), { total: 'Summe: {{sum}}' });

    // Angular's JSON has no descriptions.
    if (format === 'json') return;
    json('export', '--lang', 'fr', '--out', 'fr.po');
    assert.match(read('fr.po'), /#\. On the home page\n#\. Meaning: greeting\n/);
  });
}
