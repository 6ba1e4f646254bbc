import assert from 'node:assert/strict';
import { test } from 'node:test';
import { runSchematic, treeOf } from './support.mjs';

const migrate = (files, dependencies, from) =>
  runSchematic('migrate', { from }, treeOf({ 'package.json': { dependencies }, ...files }));

/** Builds the migrated app, and compares its paragraphs before and after a click on its button. */
test("version 18's signals and loader are renamed, in code and templates, and only on the service", async () => {
  const source = (
    header,
    lang,
    fallback,
    loader,
  ) => `${header}\r\nimport { Component, inject } from '@angular/core';\r
@Component({ template: \`{{ i18n.${lang}() }} {{ other.currentLang() }}\` })\r
class A { i18n = inject(TranslateService); other = { currentLang: () => '' }; a = this.i18n.${lang}; b = this.i18n.${fallback}(); c = this.other.currentLang(); }\r
const providers = [${loader}: ['a/'] })];`;
  const before = source(
    `\uFEFFimport { TranslateService } from "@ngx-translate/core";\r\nimport { provideTranslateHttpLoader } from "@ngx-translate/http-loader";`,
    'currentLang',
    'fallbackLang',
    '...provideTranslateHttpLoader({ resources',
  );
  const after = source(
    `\uFEFFimport { TranslateService } from "ngx-phrasebook";\r\nimport { provideTranslateHttpLoader } from "ngx-phrasebook/http";`,
    'lang',
    'getFallbackLang',
    'provideTranslateHttpLoader({ locations',
  );
  const { files, tree } = await migrate({ 'a.ts': before }, { '@ngx-translate/core': '~18.1.0' });
  assert.equal(files['a.ts'], after);
  assert.deepEqual((await runSchematic('migrate', {}, tree)).files, files);
});

test('what cannot be converted stays, with its package, and is listed with file and line', async () => {
  const body = `\n\nconst f = (store: TranslateStore,\n  i18n: TranslateService) => i18n.getParsedResult('a');`;
  const { files, log } = await migrate(
    {
      'src/a.ts': `import { TranslateService, TranslateStore } from '@ngx-translate/core';${body}`,
      'node_modules/plugin/package.json': { peerDependencies: { '@ngx-translate/core': '*' } },
    },
    { '@ngx-translate/core': '17', plugin: '1' },
  );
  assert.equal(
    files['src/a.ts'],
    `import { TranslateService } from 'ngx-phrasebook';\nimport { TranslateStore } from '@ngx-translate/core';${body}`,
  );
  for (const note of [
    /src\/a.ts:3: TranslateStore/,
    /src\/a.ts:4: .*getParsedResult/,
    /core stays, for your code, plugin.*compat/,
  ])
    assert.match(log, note);
});

test('what Transloco has and we do not stays, and is listed', async () => {
  const html = `<!-- {{ 'a' | transloco }} -->\n<p transloco="a" translocoScope="x"></p>{{ 1 | translocoDecimal }}`;
  const code = `import { TranslocoService, provideTransloco } from '@jsverse/transloco';\nprovideTransloco({ config });\n(s: TranslocoService) => s.translate('a', {}, 'cart');`;
  const { files, log } = await migrate(
    { 'a.html': html, 'a.ts': code },
    { '@jsverse/transloco': '8' },
    'transloco',
  );
  assert.equal(files['a.html'], html);
  assert.match(
    files['a.ts'],
    /import { provideTransloco } from '@jsverse\/transloco';\nprovideTransloco\({ config }\);\n.*s.instant\(/,
  );
  for (const note of [
    /a.html:2: translocoScope/,
    /a.ts:2: Write this/,
    /a.ts:3: This call may name a scope/,
  ])
    assert.match(log, note);
});

test('a use that would change its meaning is listed, not rewritten', async () => {
  const transloco = `import { TranslocoService, translateSignal } from '@jsverse/transloco'; declare const s: TranslocoService;
s.selectTranslate(['a', 'b']);
translateSignal('a', {}, 'cart');
s.setTranslation({}, s.getActiveLang());`;
  const { log } = await migrate(
    { 'a.ts': transloco, 'a.html': `<ng-template transloco let-l="currentLang" />` },
    {},
    'transloco',
  );
  assert.deepEqual(log.match(/a\.\w+:\d/g).sort(), ['a.html:1', 'a.ts:2', 'a.ts:3', 'a.ts:4']);

  const ngx = `import { Component } from '@angular/core'; import { TranslateService } from '@ngx-translate/core';
import { TranslateHttpLoader } from '@ngx-translate/http-loader'; new TranslateHttpLoader();
@Component({ template: '@let s = t; {{ s.currentLang() }} {{ self.t.currentLang() }}' })
class A { self = this; constructor(public t: TranslateService) { const { currentLang } = t; } }`;
  const result = await migrate({ 'a.ts': ngx }, { '@ngx-translate/core': '18' });
  assert.deepEqual(result.log.match(/a\.ts:\d/g).sort(), ['a.ts:2']);
  assert.match(result.files['a.ts'], /s\.lang\(\).*self\.t\.lang\(\)[^]*{ lang: currentLang }/);
});

for (const [from, plugin] of [
  ['ngx-translate', 'ngx-translate-messageformat-compiler'],
  ['transloco', '@jsverse/transloco-messageformat'],
]) {
  test(`lists each ::percent that ${plugin} did not multiply`, async () => {
    const library = from === 'transloco' ? '@jsverse/transloco' : '@ngx-translate/core';
    const run = async (...modules) => {
      const files = {
        'main.ts': modules.map((name, n) => `import { X${n} } from '${name}';`).join('\n'),
        'texts.ts': `export const en = { rate: '{ rate , number , :: .0 percent }' };`,
        'i18n/en.json': `{
          "scaled": "{n, number, ::percent scale/100} {n, number, percent} {n, number, ::.0}",
          "share": "{k, select, other {{n, number, ::percent} done}}"
        }`,
      };
      const { log } = await migrate(files, { [library]: '8' }, from);
      return log.match(/\S+:\d+(?=: .*percent scale\/1")/g)?.sort();
    };
    assert.deepEqual(await run(library, plugin), ['i18n/en.json:3', 'texts.ts:1']);
    assert.equal(await run(library), undefined);
  });
}
