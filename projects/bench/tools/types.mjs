// Times Angular's compiler on 1,000 uses of a catalog's keys, with and without declaring them.
import assert from 'node:assert/strict';
import { join, resolve } from 'node:path';
import { readMessages } from '../../../scripts/catalogs/expected.mjs';
import { USER_TSCONFIG, writeFiles } from '../../../scripts/lib/scratch-app.mjs';
import { ROOT, scratchFolder } from '../../../scripts/lib/workspace.mjs';
import { CLI, compare, machine, timeScript } from '../lib/measure.mjs';

const NGC = join(ROOT, 'node_modules/@angular/compiler-cli/bundles/src/bin/ngc.js');
const [file] = process.argv.slice(2);
const messages = file
  ? [...readMessages(resolve(process.env.INIT_CWD ?? '', file))]
  : Array.from({ length: 10_000 }, (_, n) => [
      `group${n % 200}.key${n}`,
      n % 5 ? 'Text' : 'Text {{name}}',
    ]);

/** 100 components, each with three uses in code, five pipes and a block of two. */
function components() {
  const usable = messages.filter(([key]) => /^[\w-]+\.[\w.-]+$/.test(key));
  const use = (n) => {
    const [key, text] = usable[Math.floor((n * usable.length) / 1000)];
    const names = new Set(
      Array.from(text.matchAll(/{\s*(\w+)[\w.]*\s*[,}]/g), ([, name]) => `'${name}': 1`),
    );
    return { key, params: names.size ? `{ ${[...names]} }` : '' };
  };
  const args = (key, params) => [`'${key}'`, params].filter(Boolean).join(', ');
  return Array.from({ length: 100 }, (_, id) => {
    const uses = Array.from({ length: 10 }, (_, n) => use(id * 10 + n));
    const pipes = uses
      .slice(0, 5)
      .map(({ key, params }) => `<p>{{ '${key}' | translate${params && `: ${params}`} }}</p>`);
    const blocks = uses.slice(5, 7).map(({ key, params }) => {
      const [prefix, ...rest] = key.split('.');
      return `<p *translateBlock="let t; prefix: '${prefix}'">{{ t(${args(rest.join('.'), params)}) }}</p>`;
    });
    const source = `import { Component, inject } from '@angular/core';
import { TranslateModule, TranslateService } from 'ngx-phrasebook';
@Component({ selector: 'app-c${id}', imports: [TranslateModule], template: \`${[...pipes, ...blocks].join('\n')}\` })
export class C${id} {
  i18n = inject(TranslateService);
  texts = [${uses.slice(7).map(({ key, params }) => `this.i18n.instant(${args(key, params)})`)}];
}`;
    return [`src/c${id}.ts`, source];
  });
}

function job(copies) {
  const folder = scratchFolder('bench');
  const all = Array.from({ length: copies }, (_, n) =>
    messages.map(([key, text]) => [n ? `copy${n}.${key}` : key, text]),
  );
  writeFiles(folder, {
    ...Object.fromEntries(components()),
    'i18n/en.json': Object.fromEntries(all.flat()),
    'tsconfig.json': { ...USER_TSCONFIG, include: ['src'] },
  });
  const compile = () => timeScript(NGC, ['-p', 'tsconfig.json'], folder);
  if (copies) {
    timeScript(CLI, ['types', '--dir', 'i18n', '--out', 'src/keys.d.ts', '--src', 'src'], folder);
    // The declaration is really in force.
    writeFiles(folder, { 'src/probe.ts': `import { _ } from 'ngx-phrasebook'; _('no such key');` });
    assert.throws(compile, /no such key/);
    writeFiles(folder, { 'src/probe.ts': '' });
  }
  return compile;
}

console.log(machine());
console.table(
  compare(
    {
      untyped: job(0),
      [`${messages.length} keys`]: job(1),
      [`${messages.length * 10} keys`]: job(10),
    },
    5,
  ),
);
