import assert from 'node:assert/strict';
import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { ROOT } from '../../../../scripts/lib/workspace.mjs';
import { errors } from '../../test/types/compile.mjs';
import { runSchematic, treeOf } from './support.mjs';

const SERVICE = `import { TranslateService } from '@ngx-translate/core';`;
const HTTP = `import { TranslateLoader, provideTranslateLoader, provideTranslateService } from '@ngx-translate/core';
import { TRANSLATE_HTTP_LOADER_CONFIG, TranslateHttpLoader } from '@ngx-translate/http-loader';`;

async function migrate(source, { version = '17', ...others } = {}) {
  const dependencies = { '@ngx-translate/core': version };
  const tree = treeOf({ 'package.json': { dependencies }, 'a.ts': source, ...others });
  const { files, log } = await runSchematic('migrate', {}, tree);
  const lines = Array.from(log.matchAll(/ a\.ts:(\d+):/g), ([, line]) => Number(line));
  return { result: files['a.ts'], log, lines: lines.sort((a, b) => a - b) };
}

/** The lines that end in `// listed`. */
const marked = (source) =>
  source.split('\n').flatMap((line, index) => (line.endsWith('// listed') ? index + 1 : []));

test("the HTTP loader's settings move into its provider", async () => {
  const loaders = [
    '{ provide: TranslateLoader, useClass: TranslateHttpLoader }',
    '{ provide: TranslateLoader, useFactory: () => new TranslateHttpLoader() }',
    'provideTranslateLoader(TranslateHttpLoader)',
  ];
  const source = (loader, settings) =>
    `(prefix: string) => [provideTranslateService({ loader: ${loader} }),${settings}];`;
  const settings = ` { provide: TRANSLATE_HTTP_LOADER_CONFIG, useValue: { prefix } }`;
  const { result, lines } = await migrate(
    [HTTP, ...loaders.map((each) => source(each, settings))].join('\n'),
  );
  assert.deepEqual(lines, []);
  assert.deepEqual(
    result.split('\n').slice(2),
    loaders.map(() => source('provideTranslateHttpLoader({ prefix })', '')),
  );
  assert.deepEqual(errors({ 'a.ts': result }), []);
});

test('settings that a class holds are injected into the loader', async () => {
  const { result, lines } = await migrate(`${HTTP}
class Paths { prefix = 'texts/'; }
export const providers = [
  { provide: TRANSLATE_HTTP_LOADER_CONFIG, useClass: Paths },
  provideTranslateService({ loader: { provide: TranslateLoader, useClass: TranslateHttpLoader } }),
];`);
  assert.deepEqual(lines, []);
  assert.match(result, /\[\n {2}Paths,\n.*config\.prefix.*deps: \[HttpClient, Paths\]/);
  assert.deepEqual(errors({ 'a.ts': result }), []);
});

test('settings that cannot move stay, and each use is listed', async () => {
  const source = `${HTTP}
export const providers = [
  { provide: TRANSLATE_HTTP_LOADER_CONFIG, useFactory: () => ({}) }, // listed
  provideTranslateLoader(TranslateHttpLoader), // listed
];
export class Mine extends TranslateHttpLoader {} // listed
export const read = () => inject(TRANSLATE_HTTP_LOADER_CONFIG); // listed`;
  const { result, lines } = await migrate(source);
  assert.deepEqual(lines, marked(source));
  assert.deepEqual(result.split('\n').slice(1), source.split('\n').slice(1));
});

test('every use of what has no counterpart is listed', async () => {
  const source = `import { TranslateService, TranslateStore } from '@ngx-translate/core';
let a: TranslateStore; // listed
let b: TranslateStore; // listed
declare const s: TranslateService;
s.store; // listed
s.store; // listed`;
  assert.deepEqual((await migrate(source)).lines, marked(source));
});

test('comments keep their lines, and every message is read as ICU', async () => {
  const { result } =
    await migrate(`import { provideTranslateCompiler, provideTranslateService } from '@ngx-translate/core'; // one
import { TranslateMessageFormatCompiler } from 'ngx-translate-messageformat-compiler'; // two
provideTranslateService({
  lang: 'en', // three
  compiler: provideTranslateCompiler(TranslateMessageFormatCompiler), // four
});
provideTranslateService({ // five
  compiler: provideTranslateCompiler(TranslateMessageFormatCompiler) });`);
  assert.equal(
    result,
    `import { withIcu } from 'ngx-phrasebook/icu';
import { provideTranslateService } from 'ngx-phrasebook'; // one
// two
provideTranslateService({
  lang: 'en', // three
  // four
}, withIcu({ allMessages: true }));
provideTranslateService({ // five
  }, withIcu({ allMessages: true }));`,
  );
});

test('each effect that will now follow the language is listed, and no other', async () => {
  const source = `${SERVICE}
import { afterRenderEffect, computed, effect, effect as watch, inject, untracked } from '@angular/core';
import { toast } from './toast';
class A {
  s = inject(TranslateService);
  other = { instant: () => '', currentLang: '' };
  title = computed(() => this.s.instant('a'));
  get lang() { return this.s.getCurrentLang(); }
  #say() { this.#say(); return this.s.instant('a'); }
  loop() { this.loop(); }
  constructor() {
    effect(() => this.s.instant('a')); // listed
    watch(() => this.s.currentLang); // listed
    effect(() => { const { currentLang } = this.s; }); // listed
    afterRenderEffect({ write: () => this.lang }); // listed
    effect(() => this.#say()); // listed
    effect(() => this.title()); // listed
    effect(() => toast(this.s)); // listed
    effect(() => untracked(() => this.s.instant('a')));
    effect(() => setTimeout(() => this.#say()));
    effect(() => this.other.instant() + this.other.currentLang + this.loop());
    effect(() => this.s.use('de'));
  }
}`;
  const others = {
    'toast.ts': `${SERVICE} export const toast = (s: TranslateService) => s.instant('a');`,
  };
  const { lines, log } = await migrate(source, others);
  assert.deepEqual(lines, marked(source));
  assert.match(log, /a\.ts:13: .*currentLang.*trackInstant: false/);
  assert.doesNotMatch((await migrate(source, { ...others, version: '18' })).log, /This effect/);
});

test('code that leant on `any` still compiles, and other code is as it was', async () => {
  const body = `
import { type Observable, map } from 'rxjs';
declare const s: TranslateService, key: string | undefined, either: string | string[], ok: boolean;
const a: string = key && s.instant«<any>»(key);
const b: string | undefined = key && s.instant(key);
const c = key && s.instant«<any>»(key); c.trim();
const d: string = ok ? s.instant«<any>»('a') : null;
const e: string = key ?? s.instant('a').trim() + s.instant(['a']).a;
const f: string[] = s.instant«<any>»('days');
const g = s.instant«<any>»('form'); g.title;
const h = s.instant('a'); h.length;
const { title } = s.instant«<any>»('form');
const i: string = s.instant«<any>»(either) + s.instant«<any>»('form')['title'];
const j = s.instant«<any>»('days') as string[];
const k: Observable<string[]> = s.stream«<any>»('days');
s.get«<any>»('form').subscribe((form) => form.title);
s.get«<any>»('days').pipe(map((days: string[]) => days));
s.get('a').subscribe((text) => text.trim());
s.instant = «(»text«: any)» => text;
const double: Partial<TranslateService> = { instant(text«: any», params«: any») { return text + params; } };
const untyped: any = s; untyped.instant('form').title;
new Map<string, { a: 1 }>().get('a')?.a;`;
  const folder = join(ROOT, 'node_modules/ngx-translate-17');
  const installed = readdirSync(folder, { recursive: true })
    .filter((path) => path.endsWith('.d.ts'))
    .map((path) => [
      `node_modules/@ngx-translate/core/${path}`,
      readFileSync(join(folder, path), 'utf8'),
    ]);
  const { result } = await migrate(
    SERVICE + body.replace(/«.*?»/g, ''),
    Object.fromEntries(installed),
  );
  assert.equal(result.slice(result.indexOf('\n')), body.replace(/[«»]/g, ''));
  assert.deepEqual(errors({ 'a.ts': result }), []);
});
