// Times `phrasebook build` on 25 languages, with a lazy page for every 200 keys.
import assert from 'node:assert/strict';
import { readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { writeFiles } from '../../../scripts/lib/scratch-app.mjs';
import { scratchFolder } from '../../../scripts/lib/workspace.mjs';
import { CLI, machine, timeScript } from '../lib/measure.mjs';

const LANGS = 'en ar bg cs da de el es fi fr he hu it ja ko nl pl pt ro ru sk sv tr uk zh'.split(
  ' ',
);
const range = (length) => Array.from({ length }, (_, n) => n);

/** A tenth of each translation is missing, and one text in fifty is a plural. */
function catalog(lang, pages) {
  const text = (page, n) =>
    n % 50
      ? `Text ${n} of page ${page} in ${lang}`
      : `{n, plural, one {# of ${page}} other {# of ${n} in ${lang}}}`;
  const has = (n) => lang === 'en' || (n + LANGS.indexOf(lang)) % 10;
  const group = (page) =>
    Object.fromEntries(
      range(200)
        .filter(has)
        .map((n) => [`key${n}`, text(page, n)]),
    );
  return Object.fromEntries(range(pages).map((page) => [`page${page}`, group(page)]));
}

function component(page) {
  const uses = range(200).map((n) => `<p>{{ 'page${page}.key${n}' | translate }}</p>`);
  return `import { Component } from '@angular/core';
@Component({ template: \`${uses.join('\n')}\` })
export default class Page {}`;
}

function measure(keys) {
  const folder = scratchFolder('bench');
  const pages = keys / 200;
  const routes = range(pages).map(
    (n) => `{ path: 'page${n}', loadComponent: () => import('./page${n}') }`,
  );
  writeFiles(folder, {
    'angular.json': {
      projects: {
        app: { architect: { build: { options: { browser: 'src/main.ts', assets: ['public'] } } } },
      },
    },
    'src/main.ts': `import { provideTranslateService } from 'ngx-phrasebook';
provideTranslateService({ fallbackLang: 'en' });
export const routes = [${routes}];`,
    ...Object.fromEntries(range(pages).map((n) => [`src/page${n}.ts`, component(n)])),
  });
  for (const lang of LANGS)
    writeFiles(folder, { [`public/i18n/${lang}.json`]: catalog(lang, pages) });
  const result = timeScript(CLI, ['build'], folder);
  // A shell and a part for each page, in each language.
  const written = readdirSync(join(folder, 'phrasebook-build/public'), { recursive: true });
  assert.equal(written.filter((path) => /\d\.json$/.test(path)).length, LANGS.length * (pages + 1));
  rmSync(folder, { recursive: true });
  return Object.fromEntries(
    Object.entries(result).map(([name, value]) => [name, +value.toFixed(1)]),
  );
}

const sizes = process.argv.length > 2 ? process.argv.slice(2).map(Number) : [10_000, 100_000];
console.log(machine());
console.table(Object.fromEntries(sizes.map((keys) => [`${keys} keys`, measure(keys)])));
