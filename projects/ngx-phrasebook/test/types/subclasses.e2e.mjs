import assert from 'node:assert/strict';
import { test } from 'node:test';
import { USER_TSCONFIG } from '../../../../scripts/lib/scratch-app.mjs';
import { errors } from './compile.mjs';

// As `ng new` sets it: a member that we add to a class then breaks a subclass with the same name.
const tsconfig = {
  ...USER_TSCONFIG,
  compilerOptions: { ...USER_TSCONFIG.compilerOptions, noImplicitOverride: true },
};

test('a subclass of the directive may have its own ngOnDestroy, without `override`', () => {
  const main = `import { Directive, type OnDestroy } from '@angular/core';
import { TranslateDirective } from 'ngx-phrasebook';

@Directive({ selector: '[appText]' })
export class Text extends TranslateDirective implements OnDestroy {
  ngOnDestroy(): void {}
}`;
  assert.deepEqual(errors({ 'tsconfig.json': tsconfig, 'main.ts': main }), []);
});

test('a subclass of the link pipe may override it for strings and commands alone', () => {
  const main = `import { Pipe } from '@angular/core';
import { LanguageLinkPipe } from 'ngx-phrasebook/router';

@Pipe({ name: 'shopLink', pure: false })
export class ShopLinkPipe extends LanguageLinkPipe {
  override transform(link: string | readonly unknown[], lang?: string): string | unknown[] {
    return super.transform(link, lang);
  }
}`;
  assert.deepEqual(errors({ 'tsconfig.json': tsconfig, 'main.ts': main }), []);
});
