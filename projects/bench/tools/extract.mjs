// Times `phrasebook extract` against @vendure/ngx-translate-extract on a generated app.
import assert from 'node:assert/strict';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { writeFiles } from '../../../scripts/lib/scratch-app.mjs';
import { ROOT, readJson, scratchFolder } from '../../../scripts/lib/workspace.mjs';
import { apiService, repeat } from '../lib/generated-code.mjs';
import { CLI, compare, machine, timeScript } from '../lib/measure.mjs';

const PEER = join(ROOT, 'node_modules/@vendure/ngx-translate-extract/cli.js');

/** Three files and 11 keys; every ninth feature has 12, for 10,000 in 2,700 files. */
function feature(id) {
  const key = (name) => `'feature${id}.${name}'`;
  return {
    [`src/f${id}/page.html`]: repeat(
      id % 9 ? 8 : 9,
      (n) => `
<section class="row" [class.open]="open() === ${n}" (click)="open.set(${n})">
  @if (items().length > ${n}) {
    <h2>{{ ${key(`label${n}`)} | translate: { count: items().length } }}</h2>
    <ul>@for (item of items(); track item.id) { <li [title]="item.name">{{ item.name }}</li> }</ul>
  }
</section>`,
    ),
    [`src/f${id}/page.ts`]: `
import { Component, inject, signal } from '@angular/core';
import { TranslatePipe, TranslateService } from '@ngx-translate/core';
import { Api } from './api';

@Component({ selector: 'app-f${id}', imports: [TranslatePipe], templateUrl: './page.html' })
export class Page {
  private readonly api = inject(Api);
  readonly items = signal<{ id: number; name: string }[]>([]);
  readonly open = signal(0);
  constructor(private readonly translate: TranslateService) {}
${repeat(
  3,
  (n) => `  save${n}(id: number): void {
    this.api.load${n}(id).subscribe(() => alert(this.translate.instant(${key(`saved${n}`)})));
  }`,
)}
}`,
    [`src/f${id}/api.ts`]: apiService(id),
  };
}

function job(features, script, args) {
  const folder = scratchFolder('bench', tmpdir());
  for (let id = 0; id < features; id++) writeFiles(folder, feature(id));
  return () => {
    writeFiles(folder, { 'i18n/en.json': {} });
    const result = timeScript(script, args, folder);
    const keys = Object.values(readJson(folder, 'i18n/en.json')).flatMap(Object.keys);
    assert.equal(keys.length, (features / 9) * 100);
    return result;
  };
}

const ours = ['extract', '--src', 'src', '--dir', 'i18n'];
console.log(machine());
console.table(
  compare(
    {
      'phrasebook, 2,700 files': job(900, CLI, ours),
      'ngx-translate-extract, 2,700 files': job(900, PEER, [
        '-i',
        './src',
        '-o',
        './i18n/en.json',
        '-f',
        'namespaced-json',
      ]),
      'phrasebook, 27,000 files': job(9000, CLI, ours),
    },
    3,
  ),
);
