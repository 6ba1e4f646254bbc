import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { globSync } from 'tinyglobby';
import { ROOT } from '../../../../scripts/lib/workspace.mjs';
import { runSchematic, treeOf } from './support.mjs';

const HEADER = `import { Component, inject, signal } from '@angular/core'; import { TestBed } from '@angular/core/testing'; import { TranslocoService as S } from '@jsverse/transloco'; declare const s: S, lang: string, loose: any;`;

const INSTALLED = Object.fromEntries(
  globSync(
    ['@jsverse/transloco', '@types/jasmine'].map(
      (name) => `node_modules/${name}/**/{*.d.ts,package.json}`,
    ),
    { cwd: ROOT },
  ).map((path) => [path, readFileSync(join(ROOT, path), 'utf8')]),
);

const migrate = (files) =>
  runSchematic('migrate', { from: 'transloco' }, treeOf({ 'package.json': {}, ...files }));

/** Each row is a line of code with `«old→new»` where it changes, and what is listed for it. */
const ROWS = [
  [`s.«translate→instant»('hi', {}, lang);`, /may name a scope/],
  [`s.«translate→instant»('hi', {}, 'my-page');`, /may name a scope/],
  [`(l: 'en' | 'pt-BR') => s.«translate→instant»('hi', {}, l);`],
  [`(keys: string[]) => s.«translate→instant»(keys);`, /record by key/],
  [`type Namer = (s: S) => string; const f: Namer = (x) => x.«translate→instant»('hi');`],
  [`[s].forEach((x) => x['«translate→instant»']('a'));`],
  [`<T extends S>(x?: T) => x?.«translate→instant»('a');`],
  [`({ i18n }: { i18n: S }) => (i18n as any).«translate→instant»('a');`],
  [`{ const { «activeLang→lang: activeLang», «translate→instant»: t } = inject(S); }`],
  [`class B { i = inject(S); } class C extends B { a = this.i.«getActiveLang→getCurrentLang»(); }`],
  [`class Sub extends S { own() {} a = this.own(); b = this.«translate→instant»('a'); }`],
  [`const p: Partial<S> = { «setActiveLang→use»: loose }; p.«setActiveLang→use»;`],
  [`type P = Pick<S, '«translate→instant»' | 'load'> | S['«activeLang→lang»'];`],
  [`let spy: jasmine.SpyObj<S>; spy.«translate→instant».and.returnValue('');`],
  [`type M = Mocked<S>; let m: M; m.«translate→instant».mockReturnValue('');`],
  [`spyOn(TestBed.inject(S), '«translate→instant»');`],
  [
    `const o = jasmine.createSpyObj('S', ['«translate→instant»']); ({ provide: S, useValue: o }); o.«translate→instant»;`,
  ],
  [`const j = jasmine.createSpyObj<S>({ «translate→instant»: 'a' }); j.«translate→instant»;`],
  [
    `{ const translate = () => ''; TestBed.overrideProvider(S, { useValue: { «translate→instant: translate» } }); }`,
  ],
  [
    `const base = { «translate→instant»() {} }; const set = (d: any) => ({ provide: S, useValue: d }); set({ ...base });`,
  ],
  [
    `let d: { «translate→instant»: unknown }; ({ provide: S, useValue: d }); d = { «translate→instant»: loose };`,
  ],
  [`class User { constructor(i: S) {} } new User({ «translate→instant»: loose } as any);`],
  [
    `({ provide: S, useValue: { «translate→instant»: loose, translateObject: loose } });`,
    /Merge them/,
  ],
  [
    `() => { s.«setActiveLang→use»('de'); return s.«getActiveLang→getCurrentLang»(); };`,
    /still be the old one/,
  ],
  [
    `class L { get now() { return s.«activeLang→lang»(); } go() { s.«setActiveLang→use»('de'); this.now; } }`,
    /still be the old one/,
  ],
  [`() => s.«getActiveLang→getCurrentLang»() === 'de' || s.«setActiveLang→use»('de');`],
  [`s.«isLang→getLangs().includes»('de');`],
  [`s.events$;`, /events\$ now emits loadStarted/],
  [`s.getTranslation('de');`, /gives an Observable/],
  [`s.getDefaultLang();`, /fallback language/],
  [`s.«setTranslationKey→set»('a', 'b', { lang });`, /not options/],
  [`spyOn(s, 'setTranslation');`, /\(lang, translations, merge\)/],
  [`loose.translate('a');`, /If this is the service's translate/],
  [`const own: { translate(key: string): unknown } = s;`, /as a type that has "translate"/],
  [`({ provide: loose, useExisting: S });`, /returns a signal/],
  [
    `(c: CanvasRenderingContext2D, e: HTMLElement) => [c.translate(1, 2), e.translate, loose.config];`,
  ],
  [
    `@Component({ template: \`{{ i().«translate→instant»('a.translate') }} i.translate() @let x = i(); {{ x?.«activeLang→lang»() }}\` }) class T { i = signal(s); }`,
  ],
  [
    `@Component({ template: \`{{ i.«translate→instant»('a', { n: f(1, 2) }, l) }}\` }) class U { i = s; }`,
    /may name a scope/,
  ],
  [
    `@Component({ template: '@for (i of all; track i) { {{ i.translate(k) }} }' }) class V { i = s; }`,
    /If this is/,
  ],
  [
    `const VIEW = '{{ k | «transloco→translate» }}'; @Component({ ...loose, template: VIEW }) class W {}`,
  ],
  ['@Component({ template: `${loose} a` }) class X {}', /put together in code/],
  [
    `class F { «translate→instant»() {} } class G extends F { «translate→instant»() {} } ({ provide: S, useClass: F }); new G().«translate→instant»();`,
  ],
  [`@Pipe({ name: '«transloco→translate»' }) class Stub {}`],
  [`@Component({ template: \`{{ i['«translate→instant»']('a') }}\` }) class Y { i = s; }`],
  [`TestBed.overrideTemplate(T, '{{ k | transloco }}');`, /still here/],
];

for (const [state, packages] of Object.entries({ installed: INSTALLED, 'not installed': {} })) {
  test(`each use is converted or listed, with Transloco ${state}`, async (t) => {
    const side = (code, which) => code.replace(/«(.*?)→(.*?)»/g, which);
    const source = [HEADER, ...ROWS.map(([code]) => side(code, '$1'))].join('\n');
    const { files, log } = await migrate({ ...packages, 'a.ts': source });
    const lines = files['a.ts'].split('\n').slice(-ROWS.length);
    for (const [index, [code, note]] of ROWS.entries()) {
      await t.test(code, () => {
        assert.equal(lines[index], side(code, '$2'));
        const notes = log.split('\n').filter((line) => line.includes(`a.ts:${index + 2}:`));
        assert.equal(notes.length, note ? 1 : 0, notes.join('\n'));
        if (note) assert.match(notes[0], note);
      });
    }
  });
}

test('code that is on our service already stays, and a second set-up is listed', async () => {
  const ours = `import { TranslateService, provideTranslateService } from 'ngx-phrasebook';
provideTranslateService(); (s: TranslateService) => [s.translate('a'), s.events$];`;
  const { files, log } = await migrate({
    'ours.ts': ours,
    'old.ts': `import { provideTransloco } from '@jsverse/transloco';\nprovideTransloco({ config: {} });`,
  });
  assert.equal(files['ours.ts'], ours);
  assert.deepEqual(log.match(/\w+\.ts:.{20}/g), ['old.ts:2: The workspace cal']);
});

test('a use within rewritten code is found by the check afterwards', async () => {
  const { log } = await migrate({
    'a.ts': `import { TranslocoService, provideTransloco } from '@jsverse/transloco';
(s: TranslocoService) => provideTransloco({ config: { defaultLang: s.getActiveLang() } });`,
  });
  assert.match(log, /a.ts:2: The service's "getActiveLang" is now "getCurrentLang"/);
});

test('langChanges$ injects once, and takes no name that the file has', async () => {
  const { files } = await migrate({
    'a.ts': `${HEADER} import { map } from 'lodash';\ninject(S).langChanges$;`,
  });
  assert.match(files['a.ts'], /map as rxMap[^]*\nof\(inject\(S\)\)\.pipe\(switchMap\(.*rxMap\(/);
});

test('a script keeps the keys manager, or is pointed at our command', async () => {
  const manager = { '@jsverse/transloco-keys-manager': '8' };
  const run = async (find, devDependencies) => {
    const manifest = { scripts: { find }, devDependencies };
    const { files, log } = await migrate({ 'a.ts': HEADER, 'package.json': manifest });
    return { ...JSON.parse(files['package.json']), log };
  };
  const cli = { 'ngx-phrasebook-cli': '0' };
  const pointed = await run('transloco-keys-manager find && ls', { ...manager, ...cli });
  assert.deepEqual(
    [pointed.scripts.find, pointed.devDependencies],
    ['phrasebook check && ls', cli],
  );
  for (const [script, packages] of [
    ['transloco-keys-manager find', manager],
    ['transloco-keys-manager find -p i18n', { ...manager, ...cli }],
  ]) {
    const kept = await run(script, packages);
    assert.deepEqual([kept.scripts.find, kept.devDependencies], [script, packages]);
    assert.match(kept.log, /keys-manager stays, for the script "find"/);
  }
});

test('an import keeps its old name if the new one is taken', async () => {
  const { files, log } = await migrate({
    'a.ts': `import { TranslocoService, translate, translateSignal } from '@jsverse/transloco';
import { TranslateService } from './own';
[TranslocoService, TranslateService, translate('a'), translateSignal('a')];`,
  });
  assert.match(
    files['a.ts'],
    /{ TranslateService as TranslocoService, translate as translateSignal }/,
  );
  assert.match(log, /a.ts:3: In place of translate, use the service's instant/);
});

for (const [state, packages] of Object.entries({ installed: INSTALLED, uninstalled: {} })) {
  test(`each effect that will now follow the language is listed, with Transloco ${state}`, async () => {
    const source = `import { afterRenderEffect, computed, effect, inject, untracked } from '@angular/core';
import { TranslocoService, translate as t, translateSignal } from '@jsverse/transloco';
import { translate } from './geometry';
class A {
  s = inject(TranslocoService);
  other = { translate: () => '' };
  title = computed(() => this.s.translate('a'));
  text = translateSignal('a');
  #say() { return this.s.translateObject('a'); }
  constructor() {
    effect(() => this.s.translate('a')); // listed
    effect(() => this.s.getActiveLang()); // listed
    afterRenderEffect(() => this.#say()); // listed
    effect(() => this.title()); // listed
    effect(() => t('a')); // listed
    effect(() => this.s.langChanges$.subscribe()); // listed
    effect(() => this.s.setTranslation({})); // listed
    effect(() => this.s.setTranslation({}, 'de'));
    effect(() => this.s.translate('a', {}, this.s.activeLang()));
    effect(() => this.text());
    effect(() => untracked(() => this.s.translate('a')));
    effect(() => this.other.translate() + translate());
    effect(() => this.s.setActiveLang('de'));
  }
}`;
    const geometry = `export const translate = () => '';`;
    const { log } = await migrate({ ...packages, 'a.ts': source, 'geometry.ts': geometry });
    assert.deepEqual(
      [...log.matchAll(/a\.ts:(\d+): This effect/g)].map(([, line]) => Number(line)),
      source.split('\n').flatMap((line, at) => (line.endsWith('// listed') ? at + 1 : [])),
    );
  });
}
