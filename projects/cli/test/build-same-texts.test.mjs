import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { MALFORMED, lookUp, project, readBuilt } from './built-app.mjs';
import { folder } from './support.mjs';

const range = (length) => Array.from({ length }, (_, n) => n);
const [FILES, GROUPS, NAMES] = [10, 12, 4];
const LANGS = ['en', 'de', 'de-CH', 'fr'];
const KEYS = range(GROUPS).flatMap((group) => range(NAMES).map((name) => `g${group}.k${name}`));
const exactly = (arbitrary, length) =>
  fc.array(arbitrary, { minLength: length, maxLength: length });

const kinds = [
  'text',
  'text',
  'text',
  'absent',
  'null',
  'empty',
  'malformed',
  'number',
  'list',
  'reference',
];
const entry = fc.record({
  kind: fc.constantFrom(...kinds),
  isFlat: fc.constantFrom(false, false, false, true),
  other: fc.nat(KEYS.length - 1),
});
const use = fc.record({
  how: fc.constantFrom('pipe', 'pipe', 'instant', 'string', 'wrapper', 'built', 'group'),
  key: fc.constantFrom(...KEYS),
});
const link = fc.record({
  how: fc.constantFrom('route', 'route', 'route', 'route', 'static', 'dialog', 'matcher'),
  to: fc.integer({ min: 1, max: FILES - 1 }),
  path: fc.constantFrom('', 'a', 'b', 'c', ':id'),
});
/** So that each file can be loaded, whatever its other links. */
const withRouteTree = (files) =>
  files.map(({ uses, links }, n) => {
    const below = [1, 2, 3].map((step) => 3 * n + step).filter((to) => to < FILES);
    return {
      uses,
      links: [...links, ...below.map((to) => ({ how: 'route', to, path: `p${to % 4}` }))],
    };
  });
const model = fc.record({
  catalogs: exactly(exactly(entry, KEYS.length), LANGS.length),
  files: exactly(
    fc.record({
      uses: fc.array(use, { minLength: 1, maxLength: 4 }),
      links: fc.array(link, { maxLength: 1 }),
    }),
    FILES,
  ).map(withRouteTree),
  fallbacks: fc.constantFrom(['en'], ['fr', 'en'], ['de-CH'], []),
  emptyIsMissing: fc.boolean(),
});

function catalogOf(entries, lang) {
  const catalog = {};
  entries.forEach(({ kind, isFlat, other }, index) => {
    const key = KEYS[index];
    const text = `${key} in ${lang}`.padEnd(other * 150, '!');
    const list = range(1 + (other % 3)).map((n) => `${n} ${text}`);
    const reference = `{{${KEYS[other]}}}`;
    const value = {
      text,
      null: null,
      empty: '',
      malformed: MALFORMED,
      number: other,
      list,
      reference,
    }[kind];
    const [group, name] = key.split('.');
    if (value === undefined) return;
    if (isFlat) catalog[key] = value;
    else (catalog[group] ??= {})[name] = value;
  });
  return catalog;
}

function sourceOf({ uses, links }) {
  const useLine = ({ how, key }) =>
    ({
      instant: `this.i18n.instant('${key}');`,
      string: `this.label = '${key}';`,
      wrapper: `say(this.i18n, '${key}');`,
      built: `this.i18n.instant('${key.split('.')[0]}.' + name);`,
      group: `this.i18n.instant('${key.split('.')[0]}');`,
    })[how];
  const linkLine = ({ how, to, path }, n) =>
    ({
      static: `import './f${to}';`,
      dialog: `export const open${n} = () => import('./f${to}');`,
      route: `export const route${n} = { path: '${path}', loadChildren: () => import('./f${to}') };`,
      matcher: `export const route${n} = { matcher, loadComponent: () => import('./f${to}') };`,
    })[how];
  const pipes = uses
    .filter(({ how }) => how === 'pipe')
    .map(({ key }) => `{{ '${key}' | translate }}`);
  return `import { Component, inject } from '@angular/core';
import { TranslateService } from 'ngx-phrasebook';
import { say } from './say';
${links.map(linkLine).join('\n')}
@Component({ template: \`${pipes.join('')}\` })
export class Page { i18n = inject(TranslateService); run(name) { ${uses.map(useLine).join('')} } }`;
}

function filesOf(
  { catalogs, files, fallbacks: [fallbackLang, ...fallbackLangs], emptyIsMissing },
  root,
) {
  const config = JSON.stringify({ langs: LANGS, fallbackLang, fallbackLangs, emptyIsMissing });
  return [
    [
      `${root}/src/main.ts`,
      `import { provideTranslateService, withKeyReferences } from 'ngx-phrasebook';
      import './f0';
      provideTranslateService(${config}, withKeyReferences());`,
    ],
    [
      `${root}/src/say.ts`,
      `import { TranslateService } from 'ngx-phrasebook';
      export function say(i18n: TranslateService, key: string) { return i18n.instant(key); }`,
    ],
    ...files.map((file, n) => [`${root}/src/f${n}.ts`, sourceOf(file)]),
    ...LANGS.map((lang, n) => [`${root}/public/i18n/${lang}.json`, catalogOf(catalogs[n], lang)]),
  ];
}

/** Each way through up to three lazy routes, and the files that can run there. */
function* visits(files, start = 0, paths = [], above = []) {
  const own = new Set([start]);
  for (const n of own) for (const { how, to } of files[n].links) if (how !== 'route') own.add(to);
  const loaded = [...new Set([...above, ...own])];
  yield { paths, loaded };
  const routes = [...own].flatMap((n) => files[n].links).filter(({ how }) => how === 'route');
  for (const { to, path } of paths.length < 3 ? routes : [])
    yield* visits(files, to, [...paths, path], loaded);
}

function keysOf({ how, key }) {
  const [group] = key.split('.');
  if (how === 'group') return [group];
  const keys = how === 'built' ? KEYS.filter((each) => each.startsWith(`${group}.`)) : [key];
  return keys.flatMap((each) => [each, `${each}.2`]);
}

test("a route's parts give its code the same texts, in the same languages, as the plain catalogs", () => {
  // One workspace has all the apps, so that the command starts once.
  const apps = fc.sample(model, { seed: 14, numRuns: 20 });
  const workspace = folder({
    'angular.json': {
      projects: Object.fromEntries(apps.map((_, n) => [`app${n}`, project(`app${n}`)])),
    },
    ...Object.fromEntries(apps.flatMap((each, n) => filesOf(each, `app${n}`))),
  });
  const { status, stderr } = workspace.run('build', '--allow-missing');
  const isAboutGaps = /^$|^No fallback fills|^ {2}"[\w-]+" lacks|^If the app's loader fills/;
  assert.deepEqual([status, stderr.split('\n').filter((line) => !isAboutGaps.test(line))], [0, []]);

  let splitApps = 0;
  apps.forEach(({ catalogs, files, fallbacks, emptyIsMissing }, n) => {
    const built = readBuilt(workspace, `app${n}`);
    const plain = Object.fromEntries(
      LANGS.map((lang, at) => [lang, catalogOf(catalogs[at], lang)]),
    );
    if (built.routes.length) splitApps++;
    for (const lang of LANGS) {
      const chain = [
        ...new Set([lang, ...fallbacks].flatMap((each) => [each, each.split('-')[0]])),
      ];
      assert.deepEqual(built.langs[lang].chain, chain);
      const assertSame = (texts, asked, where) => {
        const keys = new Set(asked);
        for (const key of keys) {
          const expected = lookUp(plain, chain, key, emptyIsMissing);
          assert.equal(
            lookUp(texts, chain, key, emptyIsMissing),
            expected,
            `app${n}, ${lang}, ${where}: ${key}`,
          );
          for (const [, name] of expected?.matchAll(/{{([\w.]+)}}/g) ?? []) keys.add(name);
        }
      };
      assert.deepEqual(built.whole(lang), { [lang]: plain[lang] });
      const byParts = new Map();
      for (const { paths, loaded } of visits(files)) {
        const id = built.partsAt(paths).join();
        if (!byParts.has(id)) byParts.set(id, built.textsAt(lang, ...paths));
        assertSame(
          byParts.get(id),
          loaded.flatMap((file) => files[file].uses.flatMap(keysOf)),
          paths.join('>'),
        );
      }
    }
  });
  assert.ok(splitApps > apps.length / 2, `Only ${splitApps} apps were split.`);
});
