// Lints real files with a few lines added, under the workspace's own configuration.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { ESLint } from 'eslint';
import { ROOT } from '../lib/workspace.mjs';

// Under CI the parser would read each file once, from the disk, and miss the added lines.
const parserOptions = { disallowAutomaticSingleRunInference: true };
const eslint = new ESLint({ cwd: ROOT, overrideConfig: { languageOptions: { parserOptions } } });

async function complaints(rule, file, added) {
  const filePath = join(ROOT, 'projects', file);
  const text = `${readFileSync(filePath, 'utf8')}\n${added}\n`;
  const [{ messages, fatalErrorCount }] = await eslint.lintText(text, { filePath });
  assert.equal(fatalErrorCount, 0, messages[0]?.message);
  return messages.filter(({ ruleId }) => ruleId.endsWith(rule)).map(({ message }) => message);
}

const COMPAT = 'compat/src/types.ts';
const LIBRARY = 'ngx-phrasebook/src/catalog/types.ts';

describe('the linter', () => {
  for (const line of [
    `import { TranslateStore } from './translate-store';`,
    `import type { TranslateStore } from './translate-store';`,
    `export type * from './translate-store';`,
    `export type Store = import('./translate-store').TranslateStore;`,
  ]) {
    it(`refuses a circle closed by ${line}`, async () => {
      const found = await complaints('no-import-cycle', COMPAT, line);
      assert.match(found.join(), /types\.ts → \S+translate-store\.ts → \S+types\.ts/);
    });
  }

  it('refuses a circle through the name of an entry point', async () => {
    const found = await complaints('no-import-cycle', LIBRARY, `import 'ngx-phrasebook/icu';`);
    assert.match(found.join(), /types\.ts → \S+icu.public-api\.ts → /);
  });

  for (const [file, line] of [
    ['cli/src/wrap/template/styles.ts', `import type { TemplateSource } from './types';`],
    ['tooling/src/sources/index.ts', `export type * from '../../../cli/src/main';`],
    ['ngx-phrasebook/schematics/material/installed.ts', `export type * from './index';`],
    ['demo/src/app/home/book-card.ts', `import type {} from '../app-routes';`],
    ['bench/app/contender.ts', `export type * from './ours';`],
    ['bench/first-text/site.mjs', `import './contenders.mjs';`],
    ['deploy/generated-app.mjs', `await import('./ng-add.e2e.mjs');`],
    ['../scripts/lib/workspace.mjs', `export * from './commands.mjs';`],
  ]) {
    it(`refuses a circle through ${file}`, async () => {
      const found = await complaints('no-import-cycle', file, line);
      assert.match(found.join(), /closes a circle: (\S+) → .+ → \1\./);
    });
  }

  it('accepts an import that closes no circle', async () => {
    assert.deepEqual(await complaints('no-import-cycle', COMPAT, `import './marker';`), []);
  });

  it("refuses Angular's private API, but not our internal exports", async () => {
    const found = (line) => complaints('no-restricted-syntax', COMPAT, line);
    assert.equal((await found(`import { ɵglobal as own } from '@angular/core';`)).length, 1);
    assert.equal((await found(`export { ɵglobal as own } from '@angular/core';`)).length, 1);
    assert.deepEqual(await found(`import { ɵreadDate as own } from 'ngx-phrasebook';`), []);
  });

  it('refuses a type from a later folder', async () => {
    const line = `import type { TranslateLoader } from '../plugins/translate-loader';`;
    const found = await complaints('no-restricted-imports', LIBRARY, line);
    assert.match(found.join(), /catalog\/ may import only/);
  });

  for (const file of [LIBRARY, COMPAT]) {
    it(`refuses a deprecated API in ${file}, unless it is still needed`, async () => {
      const lines = `import { APP_INITIALIZER, ENVIRONMENT_INITIALIZER } from '@angular/core';
        export const tokens = [APP_INITIALIZER, ENVIRONMENT_INITIALIZER];`;
      const found = await complaints('no-deprecated', file, lines);
      assert.equal(found.length, 1);
      assert.match(found[0], /`APP_INITIALIZER` is deprecated/);
    });
  }
});
