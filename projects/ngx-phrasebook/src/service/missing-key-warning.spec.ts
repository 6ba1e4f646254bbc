import { TestBed } from '@angular/core/testing';
import { TranslateService, provideMissingKeyReporter } from 'ngx-phrasebook';
import { provideTranslateTesting } from 'ngx-phrasebook/testing';
import { handler, render, setup, setupManual } from '../../test/harness';
import { idle, openApp, showing } from '../../test/running-app';

describe('a missing key in development', () => {
  let warnings: string[];
  beforeEach(() => {
    warnings = [];
    spyOn(console, 'warn').and.callFake((message) => warnings.push(message));
  });
  const naming = (key: string) => jasmine.stringContaining(`"${key}"`);

  it('is named once, however often and in whichever language it is read', async () => {
    const i18n = setup({ lang: 'en' });
    const { text } = await render(`{{ 'nope' | translate }}|<i translate="nope"></i>`);
    i18n.instant('nope', { n: 1 });
    i18n.use('de');
    i18n.instant('other');
    expect([await text(), warnings]).toEqual(['nope|nope', [naming('nope'), naming('other')]]);
  });

  for (const [typo, key] of Object.entries({
    'form.titel': 'form.title',
    'from.title': 'form.title',
    'Form.Title': 'form.title',
    gret: 'greet',
  })) {
    it(`suggests ${key} for ${typo}`, () => {
      setup({ lang: 'en' }).instant(typo);
      expect(warnings).toEqual([naming(typo)]);
      expect(warnings[0]).toContain(`Did you mean "${key}"?`);
    });
  }

  it("suggests a scope's key, with its prefix", async () => {
    await openApp([{ path: 'cart', component: showing('cart.titel', { scope: 'cart' }) }], {
      url: '/cart',
    });
    expect(warnings).toEqual([jasmine.stringContaining('Did you mean "cart.title"?')]);
  });

  it('suggests nothing where no key is near', () => {
    setup({ lang: 'en' }).instant('checkout.payment.method');
    expect(warnings).toEqual([naming('checkout.payment.method')]);
    expect(warnings[0]).not.toContain('Did you mean');
  });

  it('is not named while its catalog is loading, or if a fallback has it', async () => {
    const { i18n, loader } = setupManual({ lang: 'de', fallbackLang: 'en' });
    const { text } = await render(`{{ 'bye' | translate }}`);
    loader.give('de');
    i18n.instant('bye');
    await idle();
    loader.give('en');
    expect([await text(), warnings]).toEqual(['Goodbye', []]);
  });

  it('is not named by hasTranslationKey, and the empty key never is', () => {
    const i18n = setup({ lang: 'en' });
    expect([i18n.hasTranslationKey('nope'), i18n.instant(''), warnings]).toEqual([false, '', []]);
  });

  it('is named again in another app', () => {
    setup({ lang: 'en' }).instant('nope');
    TestBed.resetTestingModule();
    setup({ lang: 'en' }).instant('nope');
    expect(warnings).toEqual([naming('nope'), naming('nope')]);
  });

  it("is left to the app's own handler", () => {
    const i18n = setup({ lang: 'en', ...handler(() => undefined) });
    expect([i18n.instant('nope'), warnings]).toEqual(['nope', []]);
  });

  it('can be silenced with the reporter', () => {
    const missingTranslationHandler = provideMissingKeyReporter({ missing: 'ignore' });
    const i18n = setup({ lang: 'en', missingTranslationHandler });
    expect([i18n.instant('nope'), warnings]).toEqual(['nope', []]);
  });

  it('is not named under provideTranslateTesting', () => {
    const translations = { en: { hi: 'Hello' } };
    TestBed.configureTestingModule({ providers: [provideTranslateTesting({ translations })] });
    expect([TestBed.inject(TranslateService).instant('nope'), warnings]).toEqual(['nope', []]);
  });
});
