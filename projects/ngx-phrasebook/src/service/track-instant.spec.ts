import { computed, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import {
  defineTranslations,
  injectTranslations,
  provideTranslateCatalogLoader,
} from 'ngx-phrasebook';
import { render, setup } from '../../test/harness';
import { idle, watch } from '../../test/running-app';

async function start(config: object = {}) {
  const loader = provideTranslateCatalogLoader({
    en: async () => ({ hi: 'Hello' }),
    de: async () => ({ hi: 'Hallo' }),
  });
  const i18n = setup({ lang: 'en', loader, ...config });
  await idle();
  return { i18n };
}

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
