// Times `phrasebook wrap` on a generated app without keys, and fails above the limit.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { writeFiles } from '../../../scripts/lib/scratch-app.mjs';
import { readJson, scratchFolder } from '../../../scripts/lib/workspace.mjs';
import { apiService, repeat } from '../lib/generated-code.mjs';
import { CLI, compare, machine, timeScript } from '../lib/measure.mjs';

const FEATURES = 900;
const LIMIT_SECONDS = 10;
const ARGS = ['wrap', '--src', 'src', '--dir', 'i18n'];

/** Twelve texts in all. */
const HEADINGS = [
  'Open orders',
  'Orders on their way',
  'You have {{ items().length }} orders',
  'Paid on {{ today | date }}',
  'Read the <a href="/terms" (click)="open.set(0)">terms</a> first',
  'This is <b>final</b>',
  `{{ open() ? 'Hide all' : 'Show all' }}`,
  '<input placeholder="Search orders" title="By name" /><img alt="A parcel" src="a.png" /> <i>Returns</i>',
];
const TEXTS = 12;

/** Three files, of the size and shape of those in the benchmark of `extract`. */
function feature(id) {
  return {
    [`src/f${id}/page.html`]: repeat(
      HEADINGS.length,
      (n) => `
<section class="row" [class.open]="open() === ${n}" (click)="open.set(${n})">
  @if (items().length > ${n}) {
    <h2>${HEADINGS[n]}</h2>
    <ul>@for (item of items(); track item.id) { <li [title]="item.name">{{ item.name }}</li> }</ul>
  }
</section>`,
    ),
    [`src/f${id}/page.ts`]: `
import { DatePipe } from '@angular/common';
import { Component, inject, signal } from '@angular/core';
import { Api } from './api';

@Component({ selector: 'app-f${id}', imports: [DatePipe], templateUrl: './page.html' })
export class Page${id} {
  private readonly api = inject(Api);
  readonly items = signal<{ id: number; name: string }[]>([]);
  readonly open = signal(0);
  readonly today = new Date();
${repeat(
  3,
  (n) => `  save${n}(id: number): void {
    this.api.load${n}(id).subscribe(() => this.open.set(${n}));
  }`,
)}
}`,
    [`src/f${id}/api.ts`]: apiService(id),
  };
}

const count = (node) =>
  typeof node === 'string' ? 1 : Object.values(node).reduce((sum, child) => sum + count(child), 0);

const folder = scratchFolder('bench', tmpdir());

function wrap() {
  const result = timeScript(CLI, ARGS, folder);
  assert.equal(count(readJson(folder, 'i18n/en.json')), FEATURES * TEXTS);
  for (let id = 0; id < FEATURES; id++) {
    const read = (name) => readFileSync(join(folder, `src/f${id}`, name), 'utf8');
    assert.doesNotMatch(read('page.html'), /Open orders/);
    assert.match(read('page.ts'), /TranslatePipe/);
  }
  return result;
}

function wrapAfresh() {
  for (let id = 0; id < FEATURES; id++) writeFiles(folder, feature(id));
  writeFiles(folder, { 'i18n/en.json': {} });
  return wrap();
}

console.log(machine());
const rows = compare({ '2,700 files': wrapAfresh, 'the same, a second time': wrap }, 3);
console.table(rows);
if (Object.values(rows).some(({ seconds }) => seconds > LIMIT_SECONDS)) {
  console.error(`The limit is ${LIMIT_SECONDS} seconds.`);
  process.exitCode = 1;
}
