import { computed, linkedSignal, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import {
  type TranslateService,
  defineTranslations,
  injectTranslations,
  provideChildTranslateService,
} from 'ngx-phrasebook';
import { FileServer } from '../../test/file-server';
import { component, render, setup } from '../../test/harness';
import { idle, showing, watch } from '../../test/running-app';

const FAQ = [{ q: 'Why?' }, { q: 'How?' }];

async function start(config: object = {}) {
  const server = new FileServer({
    en: { hi: 'Hello', bye: 'Goodbye', faq: FAQ },
    de: { hi: 'Hallo', faq: [{ q: 'Warum?' }] },
    sv: { hi: 'Hej' },
    'cart/en': { title: 'Cart' },
    'cart/de': { title: 'Korb' },
  });
  const i18n = setup({ lang: 'en', loader: server.provider, ...config });
  await idle();
  return { i18n, server };
}

const UNRELATED: Record<string, (i18n: TranslateService, server: FileServer) => unknown> = {
  'another language loads': (i18n) => i18n.load('sv'),
  'another language fails': (i18n) => i18n.load('xx'),
  'a switch fails': (i18n) => i18n.use('xx'),
  'the same language is chosen again': (i18n) => i18n.use('en'),
  'a scope arrives': () => render(`<p *translateBlock="let t; scope: 'cart'"></p>`),
  'a component brings a scope, and leaves': async () => {
    const fixture = TestBed.createComponent(showing('cart.title', { scope: 'cart' }));
    await idle();
    fixture.destroy();
  },
  'another key is set': (i18n) => i18n.set('bye', 'Bye'),
  'other keys are merged in': (i18n) => i18n.setTranslation('en', { more: { a: 'A' } }, true),
  'the key is set in another language': (i18n) => i18n.set('hi', 'Hei', 'fi'),
  'a reload brings the same texts': (i18n) => i18n.reloadLang('en'),
  'a reload fails': (i18n, server) => {
    server.files['en'] = 503;
    i18n.reloadLang('en');
  },
  'a fallback is set': (i18n) => i18n.setFallbackLang('de'),
  'languages are added': (i18n) => i18n.addLangs(['fi']),
};

for (const [change, make] of Object.entries(UNRELATED)) {
  describe(`when ${change}`, () => {
    beforeEach(() => void spyOn(console, 'warn'));

    it('an effect does not run again, and a draft keeps what was typed', async () => {
      const { i18n, server } = await start();
      const toasts = watch(() => i18n.instant('hi'));
      const lists = watch(() => i18n.instant(['hi', 'faq.0.q']));
      const groups = watch(() => i18n.instant<object>('faq'));
      const draft = linkedSignal(() => i18n.instant('hi'));
      draft.set(`${draft()}, Ada`);
      await make(i18n, server);
      await idle();
      expect({ toasts, lists: lists.length, groups, draft: draft() }).toEqual({
        toasts: ['Hello'],
        lists: 1,
        groups: [FAQ],
        draft: 'Hello, Ada',
      });
    });

    it('a translated list keeps its rows', async () => {
      const { i18n, server } = await start();
      const faq = i18n.translate<object>('faq');
      const { element } = await render(
        `@for (row of 'faq' | translate; track row) {<input name="pipe" />}
         @for (row of 'faq' | translatePure: i18n.revision(); track row) {<input name="pure" />}
         @for (row of faq(); track row) {<input name="signal" />}`,
        { faq },
      );
      const rows = [...element.querySelectorAll('input')];
      await make(i18n, server);
      await idle();
      expect(rows.length).toBe(6);
      expect(rows.filter((row) => !element.contains(row)).map(({ name }) => name)).toEqual([]);
    });
  });
}

describe('an effect that reads a text', () => {
  beforeEach(() => void spyOn(console, 'warn'));

  it('runs once for each change of that text', async () => {
    const { i18n, server } = await start();
    const seen = watch(() => i18n.instant('hi'));
    server.files['de'] = { hi: 'Servus' };
    for (const change of [
      () => i18n.set('hi', 'Hi'),
      () => i18n.reloadLang('en'),
      () => i18n.use('de'),
      () => i18n.setTranslation('de', { hi: 'Moin' }),
      () => i18n.resetLang('de'),
    ]) {
      change();
      await idle();
    }
    expect(seen).toEqual(['Hello', 'Hi', 'Hello', 'Servus', 'Moin', 'hi']);
  });

  it('follows a fallback, and then the language once that has the key', async () => {
    const { i18n } = await start({ lang: 'de' });
    const seen = watch(() => i18n.instant('bye'));
    i18n.setFallbackLang('en');
    await idle();
    i18n.set('bye', 'Tschüss');
    await idle();
    i18n.set('bye', 'Bye', 'en');
    await idle();
    expect(seen).toEqual(['bye', 'Goodbye', 'Tschüss']);
  });

  it('gets a key that it missed from a scope that comes later', async () => {
    const { i18n } = await start();
    const seen = watch(() => i18n.instant('cart.title'));
    TestBed.createComponent(showing('hi', { scope: 'cart' }));
    await idle();
    expect([seen[0], seen.at(-1)]).toEqual(['cart.title', 'Cart']);
  });

  it('in a language of its own does not run again on a switch', async () => {
    const { i18n } = await start();
    const seen = watch(() => i18n.instant('hi', undefined, 'en'));
    i18n.use('de');
    await idle();
    expect([seen, i18n.lang()]).toEqual([['Hello'], 'de']);
  });
});

describe('a translated list', () => {
  beforeEach(() => void spyOn(console, 'warn'));

  it('renders and switches when each row provides a scope', async () => {
    const { i18n, server } = await start();
    const providers = provideChildTranslateService({ scope: 'cart' });
    const row = component(`{{ 'cart.title' | translate }};`, {}, { selector: 'x-row', providers });
    const { text } = await render(
      `@for (row of 'faq' | translate; track row) {<b>{{ row.q }}</b><x-row />}`,
      {},
      { imports: [row] },
    );
    await idle();
    expect(await text()).toBe('Why?Cart;How?Cart;');
    i18n.use('de');
    await idle();
    expect([await text(), server.requests]).toEqual([
      'Warum?Korb;',
      ['en', 'cart/en', 'de', 'cart/de'],
    ]);
  });

  it('renders when each row extends the app with a loader', async () => {
    await start();
    const loader = new FileServer({ en: { tip: 'Tip' } }).provider;
    const providers = provideChildTranslateService({ loader, extend: true });
    const row = component(`{{ 'tip' | translate }};`, {}, { selector: 'x-row', providers });
    const { text } = await render(
      `@for (row of 'faq' | translate; track row) {<x-row />}`,
      {},
      { imports: [row] },
    );
    await idle();
    expect(await text()).toBe('Tip;Tip;');
  });

  it('shows an edit of one of its entries', async () => {
    const { i18n } = await start();
    const { text } = await render(`@for (row of 'faq' | translate; track $index) {{{ row.q }}}`);
    i18n.set('faq.1.q', 'When?');
    expect(await text()).toBe('Why?When?');
  });

  it('is not harmed by a caller who changes what instant gave it', async () => {
    const { i18n } = await start();
    const { text } = await render(`@for (row of 'faq' | translate; track $index) {{{ row.q }}}`);
    const mine = i18n.instant<typeof FAQ>('faq');
    mine.reverse()[0].q = 'Mine';
    i18n.set('bye', 'Bye');
    expect([await text(), i18n.instant<object>('faq')]).toEqual(['Why?How?', FAQ]);
  });
});

describe('trackInstant: false', () => {
  const config = { trackInstant: false };

  it('leaves an effect or computed that uses instant or currentLang alone', async () => {
    const { i18n } = await start(config);
    const seen = watch(() => [i18n.instant('hi'), i18n.currentLang, i18n.getCurrentLang()].join());
    const once = computed(() => i18n.instant(['hi']).hi);
    once();
    i18n.set('hi', 'Hi');
    i18n.use('de');
    await idle();
    expect([seen, once(), i18n.instant('hi')]).toEqual([['Hello,en,en'], 'Hello', 'Hallo']);
  });

  it('gives the present text to an effect that runs for a reason of its own', async () => {
    const { i18n } = await start(config);
    const saves = signal(0);
    const seen = watch(() => `${saves()} ${i18n.instant('hi')}`);
    i18n.use('de');
    await idle();
    saves.set(1);
    await idle();
    expect(seen).toEqual(['0 Hello', '1 Hallo']);
  });

  const forms = {
    'the pipe': `{{ 'hi' | translate }}`,
    'the pure pipe': `{{ 'hi' | translatePure: i18n.revision() }}`,
    'the directive': `<i translate="hi"></i>`,
    'a block': `<i *translateBlock="let t">{{ t('hi') }}</i>`,
    'a signal': `{{ hi() }}`,
  };
  for (const [form, template] of Object.entries(forms)) {
    it(`still lets ${form} follow switches and edits`, async () => {
      const { i18n } = await start(config);
      const { text } = await render(template, { hi: i18n.translate('hi') });
      i18n.use('de');
      await idle();
      const switched = await text();
      i18n.set('hi', 'Moin');
      expect([switched, await text()]).toEqual(['Hallo', 'Moin']);
    });
  }

  it('still lets lang() be tracked', async () => {
    const { i18n } = await start(config);
    const seen = watch(() => i18n.lang());
    i18n.use('de');
    await idle();
    expect(seen).toEqual(['en', 'de']);
  });

  it('still lets texts beside the code follow', async () => {
    const { i18n } = await start(config);
    const texts = defineTranslations('', { hi: 'Hi' });
    const t = TestBed.runInInjectionContext(() => injectTranslations(texts));
    const seen = watch(() => t('hi'));
    i18n.use('de');
    await idle();
    expect(seen).toEqual(['Hello', 'Hallo']);
  });
});
