import assert from 'node:assert/strict';
import { test } from 'node:test';
import { app } from './support.mjs';

/** In these sources, a key to find is `y` and a number; one not to find is `n` and a number. */
function expectKeys(files, more = []) {
  const marked = Object.values(files).flatMap((text) =>
    typeof text === 'string' ? (text.match(/(?<![\w.])y\d+\b/g) ?? []) : [],
  );
  const { added, problems } = app(files).json('extract');
  assert.deepEqual(problems, []);
  assert.deepEqual(added.sort(), [...new Set([...marked, ...more])].sort());
}

test('finds keys in every place of a template', () => {
  expectKeys(
    {
      'src/a.html': `
{{ 'y1' | translate }} {{ (a ? 'y2' : ('y3')) | translate }} {{ (a ?? 'y4') | translate }} {{ (a || 'y5') | translate }}
{{ a ? 'n1' : 'y6' | translate }} {{ 'y7' | translate: { p: 'y8' | translate, q: 'n2' } }} {{ a | other: ('y9' | translate) }}
{{ 'y10' | translatePure: r() }} <p [innerHTML]="'y11' | translateHtml" title="a {{ 'y12' | translate }}"></p>
@if (('y13' | translate); as a) { {{ 'y14' | translate }} } @else if ('y15' | translate) {} @else { {{ 'y16' | translate }} }
@for (a of ['y17' | translate]; track a) { {{ 'y18' | translate }} } @empty { {{ 'y19' | translate }} }
@for (key of ['y20', 'y21']; track key) { {{ key | translate }} }
@switch ('y22' | translate) { @case ('y23' | translate) { {{ 'y24' | translate }} } @default { {{ 'y25' | translate }} } }
@let text = 'y26' | translate; @let key = 'y27'; {{ key | translate }}
@defer (when ('y28' | translate); prefetch when ('y29' | translate)) { {{ 'y30' | translate }} } @placeholder { {{ 'y31' | translate }} }
@loading { {{ 'y32' | translate }} } @error { {{ 'y33' | translate }} }
<p>{n, plural, =1 { {{ 'y34' | translate }} } other { {g, select, other { {{ 'y35' | translate }} }} }}</p>
<p *ngIf="'y36' | translate" translate="y37">n3</p> <p [translate]="a ? 'y38' : 'y39'"></p>
<p translate>
  y40
  <b>n4</b> {{ 'y41' }}
</p>
<translate-rich key="y42" /> <translate-rich [key]="'y43'" /> {{ $any('y44') | translate }} {{ 'y45' | dynamicKey | translate }}
<p *translateBlock="let t">{{ t('y46') }} <i *ngFor="let t of a">{{ t('n5') }}</i></p> {{ t('n6') }}
<p *translateBlock="let say; prefix: 'login'">@if (a) { {{ say('title') }} }</p>
<ng-template translateBlock translateBlockPrefix="form" let-t>{{ t('name') }}</ng-template>
<b translate="no">n7</b> <b [attr.translate]="'n8'"></b> <!-- {{ 'n9' | translate }} --> {{ map.get('n10') }} {{ 'n11' | other }}
<p ngNonBindable>{{ 'n12' | translate }}</p> {{ 'n13.' + a | translate }}`,
    },
    ['login.title', 'form.name'],
  );
});

test('finds keys in code, however the service is reached', () => {
  expectKeys({
    'tsconfig.json': { compilerOptions: { paths: { '@lib/*': ['./libs/*'] } } },
    'libs/base.ts': `
import { inject } from '@angular/core';
import { TranslateService } from '@ngx-translate/core';
export { TranslateService as Texts };
export abstract class Base { protected readonly base = inject(TranslateService); title = this.base.instant('y1'); }`,
    'src/keys.ts': `export const KEYS = { a: { b: 'y2' }, unused: 'n1' } as const; export enum Key { A = 'y3' }`,
    'src/index.ts': `export * from './keys';`,
    'src/a.ts': `
import { Component, Injector, computed, inject as get } from '@angular/core';
import { TranslateService as I18n, _, translate as text } from 'ngx-phrasebook';
import * as book from 'ngx-phrasebook';
import { TranslateTitle } from 'ngx-phrasebook/router';
import { Base, Texts } from '@lib/base';
import { KEYS, Key } from '.';

const KEY = 'y4';
class Mine extends I18n { override instant(key) { return super.instant(key); } }

@Component({ template: \`{{ 'y5' | translate }} {{ label | translate }} {{ keys.a.b | translate }} {{ first.instant('y6') }} {{ pick() | translate }}\` })
export class A extends Base {
  readonly #own = get(I18n);
  readonly label = 'y7';
  readonly keys = KEYS;
  readonly pick = computed(() => (this.label ? 'y8' : 'y9'));
  private later;
  constructor(public first: I18n, plain: Texts, injector: Injector, mine: Mine, map: Map<string, string>) {
    super();
    this.later = injector.get(I18n);
    plain.get(['y10', 'y11']);
    mine.instant('y12');
    map.get('n2');
    // first.instant('n3');
  }
  run(flag: string) {
    const { first } = this;
    first.stream(flag ? KEY : (flag ?? 'y13'));
    this.#own.getAsync(\`y14\`, { p: 'n4' });
    this.base?.getStreamOnTranslationChange('y15');
    this.later.translate(() => 'y16');
    this.first.instant(Key.A);
    this.first.hasTranslationKey('n5');
    this.first.use('n6');
    get(TranslateTitle).set('y17');
    text('y18'); _(['y19', 'y20']); book.translate('y21'); get(book.TranslateService).instant('y22');
    [1].map((first) => first.get('n7'));
  }
}
export const say = (i18n: I18n, other: { get(key: string): string }) => i18n.instant('y23') + other.get('n8');`,
    'src/b.ts': `import { _, translate } from 'lodash'; _('n9'); translate('n10');`,
    'src/c.ts': `import { Component } from '@angular/core'; @Component({ templateUrl: './c.html' }) class C { readonly key = 'y24'; }`,
    'src/c.html': `<p [translate]="key"></p>`,
    'src/d.ts': `import { Directive } from '@angular/core'; import { TranslateService } from 'ngx-phrasebook';
type Deps = { t: Pick<TranslateService, 'instant'> };
@Directive({ host: { '[title]': 'deps.t.instant("y25")', role: 'n12' } }) class D { constructor(public deps: Deps) {} }`,
    'src/a.spec.ts': `import { _ } from 'ngx-phrasebook'; _('n11');`,
  });
});

test('takes route titles for keys when the app translates them, or they look like keys', () => {
  const routes = (title) =>
    `export const routes = [{ path: '', component: A, title: '${title}' }, { path: 'a', title: 'n1' }];`;
  expectKeys({
    'src/a.ts': routes('y1'),
    'src/b.ts': `import { withTranslatedTitles } from 'ngx-phrasebook/router'; withTranslatedTitles();`,
  });
  expectKeys({ 'src/a.ts': routes('Home'), 'src/b.ts': routes('home.title') }, ['home.title']);
});

test('names the line and column of a key, also in an inline template with CRLF', () => {
  const source = `import { Component } from '@angular/core';\r\n@Component({ template: \`\r\n<p>\r\n  {{ 'a' | translate }}\` }) class A {}`;
  const [{ file, line, column }] = app({ 'src/a.ts': source }).json('check').findings;
  assert.deepEqual([file, line, column], ['src/a.ts', 4, 6]);
});
