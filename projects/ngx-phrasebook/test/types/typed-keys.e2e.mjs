import assert from 'node:assert/strict';
import { test } from 'node:test';
import { completions, errors, rejectedLines } from './compile.mjs';

const EN = `
export const en = {
  hi: 'Hi',
  greet: 'Hello {{ user.name }}, {{rows[0]}}',
  files: '{n, plural, one {A file, time flies} other {{{who}} has # files}}',
  total: ({ sum }: { sum: number }) => sum.toFixed(2),
  form: { title: 'Sign in', error: { short: 'At least {{min}}' } },
} as const;`;

const APP_KEYS = `
import type { CatalogKeys } from 'ngx-phrasebook';
import type { en } from './en';
declare module 'ngx-phrasebook' {
  interface TranslationKeys extends CatalogKeys<typeof en>, CatalogKeys<{ title: string }, 'cart'> {}
}`;

const LIBRARY_KEYS = `
import 'ngx-phrasebook';
declare module 'ngx-phrasebook' {
  interface LibraryTranslationKeys { 'pager.next': void }
}`;

const RIGHT = {
  code: [
    `const a: string = i18n.instant('hi');`,
    `i18n.instant('greet', { user: {}, rows: [], more: 1 }, 'de');`,
    `i18n.instant('files', { n: 1, who: 'Ada' });`,
    `i18n.get('total', { sum: 1 }).subscribe((text) => text.trim());`,
    `const b: string = i18n.instant(['hi', 'cart.title', 'pager.next']).hi;`,
    `i18n.instant<{ title: string }>('form').title.trim();`,
    `i18n.instant<any>('form.error').short;`,
    `i18n.instant(dynamicKey('status.' + this.text), { a: 1 });`,
    `i18n.instant(this.key);`,
    `const list = <L extends TranslationKey[]>(keys: L): object => i18n.instant(keys);`,
    `const many = (keys: TranslationKey[]): string => i18n.instant(keys).hi;`,
    `interface Limit { min: number } const limited = (limit: Limit): string => i18n.instant('form.error.short', limit);`,
    `const one: string = i18n.instant<'hi'>(['hi']).hi;`,
    `i18n.instant('form.error.short', { min: 1 }, this.text || undefined);`,
    `const maybe = (key?: TranslationKey): string | undefined => key && i18n.instant(key);`,
    `translate(() => ['hi' as const])().hi.trim();`,
    `translate(() => (this.text ? 'hi' : 'form.title'));`,
    `translate('form.error.short', () => ({ min: 1 }));`,
    `const own = <K extends TranslationKey>(key: K, ...rest: TranslationArgs<K>): string => pipe.transform(key, ...rest);`,
    `const html = <K extends TranslationKey>(key: K, ...rest: TranslationArgs<K>): string => inject(TranslateHtmlPipe).transform(key, ...rest);`,
    `const same = <K extends TranslationKey>(key: K, ...rest: TranslationArgs<K>): string => i18n.instant(key, ...rest);`,
    `const none: [string | null, string | undefined] = [pipe.transform(null), pipe.transform(undefined, {})];`,
    `const loose: string[] = [pipe.transform(this.key), pipe.transform(this.text as any, {})];`,
    `const either = (key: 'hi' | 'form.title', maybe?: 'hi' | 'form.title' | null) => [i18n.instant(key), translate(key), pipe.transform(key), pipe.transform(maybe), inject(TranslateHtmlPipe).transform(maybe)];`,
    `const anyKey = (key?: TranslationKey | null, signal = () => this.key) => [pipe.transform(key), inject(TranslateHtmlPipe).transform(key), translate(signal), translate(this.key)];`,
    `const block = (t: TranslateFunction) => [t(this.key), t(this.text ? 'hi' : 'form.title')];`,
    `const nullable = (key: TranslationKey | null): string | null => pipe.transform(key);`,
    `x('title'); x('count', { n: 1 });`,
    `const de: CatalogLike<typeof en.form> = { title: 'x', error: { short: ({ min }) => String(min) } };`,
  ],
  template: [
    `{{ 'hi' | translate }} {{ key | translate }} {{ (text ? 'hi' : null) | translate }}`,
    `{{ 'form.error.short' | translate: { min: 1 } }} {{ 'hi' | translatePure: 1 }}`,
    `{{ null | translateHtml }} {{ (text ? 'hi' : undefined) | translateHtml }} {{ key | translateHtml }}`,
    `{{ 'status.' + text | dynamicKey | translate }}`,
    `<p translate="hi"></p><p translate>hi</p><b translate="no">Acme</b>`,
    `<p *translateBlock="let t">{{ t('form.title') }} {{ t('total', { sum: 1 }) }}</p>`,
    `<p *translateBlock="let t; prefix: 'form'">{{ t('error.short', { min: 1 }) }} {{ t(text | dynamicKey) }}</p>`,
    `<p *translateBlock="let t; prefix: text">{{ t('any') }}</p>`,
  ],
};

const WRONG = {
  code: [
    ...[
      'instant',
      'get',
      'getAsync',
      'stream',
      'getStreamOnTranslationChange',
      'translate',
    ].flatMap((method) => [`i18n.${method}('ih');`, `i18n.${method}('form.error.short');`]),
    `const c: string = i18n.instant('form.error.short', { mni: 1 });`,
    `i18n.instant('files', { n: 1 });`,
    `i18n.instant('files', { who: 'Ada' });`,
    `i18n.instant('total', { sum: '1' });`,
    `i18n.instant(['hi', 'ih']);`,
    `i18n.instant<object>('from');`,
    `i18n.instant('status.' + this.text);`,
    `translate('greet', () => ({ user: {} }));`,
    `_('ih');`,
  ],
  template: [
    `{{ 'ih' | translate }}`,
    `{{ 'form.error.short' | translate }}`,
    `{{ 'form.error.short' | translate: { mni: 1 } }}`,
    `{{ 'ih' | translatePure: 1 }}`,
    `{{ 'total' | translatePure: 1 }}`,
    `{{ 'total' | translateHtml }}`,
    `{{ text | translate }}`,
    `<p translate="ih"></p>`,
    `<translate-rich key="ih" />`,
    `<p *translateBlock="let t">{{ t('title') }}</p>`,
    `<p *translateBlock="let t; prefix: 'form'">{{ t('hi') }}</p>`,
    `<p *translateBlock="let t; prefix: 'form'">{{ t('error.short') }}</p>`,
  ],
};

/** These need no declaration. */
const ALWAYS_WRONG = [
  `x('titel');`,
  `x('count');`,
  `const fr: CatalogLike<typeof en.form> = { title: 'x' };`,
];

function app(code, template = []) {
  return `
import { Component, inject } from '@angular/core';
import { type CatalogLike, type TranslateFunction, TranslateModule, TranslatePipe, TranslateService, type TranslationArgs, type TranslationKey, _, defineTranslations, dynamicKey, injectTranslations, translate } from 'ngx-phrasebook';
import { TranslateHtmlPipe, TranslateRich } from 'ngx-phrasebook/rich-text';
import { en } from './en';

@Component({ imports: [TranslateModule, TranslateHtmlPipe, TranslateRich], template: \`
${template.join('\n')}
\` })
export class App {
  text = '';
  key: TranslationKey = 'hi';
  constructor() {
    const i18n = inject(TranslateService);
    const pipe = inject(TranslatePipe);
    const x = injectTranslations(defineTranslations('a', { title: 'A', count: { text: '{{n}}' } }));
    ${code.join('\n')}
  }
}`;
}

const main = app(
  [...RIGHT.code, ...WRONG.code, ...ALWAYS_WRONG],
  [...RIGHT.template, ...WRONG.template],
);
const untyped = { 'en.ts': EN, 'library.ts': LIBRARY_KEYS, 'main.ts': main };
const typed = { ...untyped, 'keys.ts': APP_KEYS };

test('with declared keys, exactly the wrong keys and params fail to compile', () => {
  assert.deepEqual(
    rejectedLines(typed),
    [...WRONG.code, ...WRONG.template, ...ALWAYS_WRONG].sort(),
  );
});

test('an app that declares nothing takes any key, even if a library declares some', () => {
  assert.deepEqual(rejectedLines(untyped), [...ALWAYS_WRONG].sort());
});

test('the editor completes keys, also below a prefix', () => {
  const offered = (code) => completions({ ...typed, 'main.ts': app([code]) });
  for (const call of [
    'i18n.instant',
    'translate',
    'pipe.transform',
    'inject(TranslateHtmlPipe).transform',
    '(t: TranslateFunction) => t',
  ])
    assert.deepEqual(
      offered(`${call}('¦');`)?.filter((key) => /^(cart|pager)\./.test(key)),
      ['cart.title', 'pager.next'],
      call,
    );
  assert.deepEqual(offered(`(t: TranslateFunction<'form'>) => t('¦');`), ['error.short', 'title']);
});

test('the error for a wrong or missing param is short, and names the param', () => {
  const key = `'form.error.short'`;
  const calls = ['i18n.instant', 'i18n.get', 'i18n.stream', 'i18n.translate', 'translate'];
  const code = ['', ', { mni: 1 }', ', {}', ', undefined'].flatMap((params) =>
    calls.map((call) => `${call}(${key}${params});`),
  );
  const template = [
    ...['translate', 'translatePure: 1', 'translateHtml'].flatMap((pipe) => [
      `{{ ${key} | ${pipe} }}`,
      `{{ ${key} | ${pipe} : { mni: 1 } }}`,
    ]),
    `<p *translateBlock="let t">{{ t(${key}) }}</p>`,
    `<p *translateBlock="let t; prefix: 'form'">{{ t('error.short') }}</p>`,
    `<p *translateBlock="let t; prefix: 'form'">{{ t('error.short', { mni: 1 }) }}</p>`,
  ];
  const found = errors({ ...typed, 'main.ts': app(code, template) });
  for (const line of [...code, ...template]) {
    const message = found.flatMap(([at, text]) => (at === line ? text : [])).join('\n');
    assert.match(message, /\bmin\b/, `${line}\n${message}`);
    assert.doesNotMatch(message, /overload/i, `${line}\n${message}`);
    assert.ok(message.split('\n').length <= 5, `${line}\n${message}`);
  }
});

test('the error for a wrong key names the nearest one', () => {
  const key = `'form.titel'`;
  const reads = [
    'instant',
    'translate',
    'get',
    'getAsync',
    'stream',
    'getStreamOnTranslationChange',
  ];
  const code = reads.flatMap((read) => [
    `i18n.${read}(${key});`,
    `i18n.${read}(${key}, { a: 1 });`,
  ]);
  const template = [
    ...['translate', 'translate: { a: 1 }', 'translatePure: 1', 'translateHtml'].map(
      (pipe) => `{{ ${key} | ${pipe} }}`,
    ),
    `<p translate="form.titel"></p>`,
    `<p [translate]="${key}"></p>`,
    `<translate-rich key="form.titel" />`,
    `<p *translateBlock="let t">{{ t(${key}) }}</p>`,
  ];
  const prefixed = `<p *translateBlock="let t; prefix: 'form'">{{ t('titel') }}</p>`;
  const list = `i18n.instant(['hi', ${key}]);`;
  const found = errors({ ...typed, 'main.ts': app([...code, list], [...template, prefixed]) });
  const messageOf = (line) => found.flatMap(([at, text]) => (at === line ? text : [])).join('\n');
  for (const line of [...code, ...template, prefixed]) {
    const message = messageOf(line);
    const nearest = line === prefixed ? 'title' : 'form.title';
    assert.ok(message.endsWith(`Did you mean '"${nearest}"'?`), `${line}\n${message}`);
    assert.doesNotMatch(message, /overload/i, `${line}\n${message}`);
    assert.ok(message.split('\n').length <= 2, `${line}\n${message}`);
  }
  assert.match(messageOf(list), /Did you mean '"form.title"'/);
  assert.equal(
    // The order of a union is the compiler's.
    messageOf(template[0]).replaceAll('DynamicKey | DeclaredKey', 'DeclaredKey | DynamicKey'),
    `Argument of type '"form.titel"' is not assignable to parameter of type 'NoInfer<DeclaredKey | DynamicKey> & AnyKey'.
  Type '"form.titel"' is not assignable to type 'DeclaredKey | DynamicKey'. Did you mean '"form.title"'?`,
  );
});
