import { Component, inject, input, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import {
  TranslatePipe,
  TranslateService,
  provideChildTranslateService,
  providePinnedLanguage,
  provideTranslateLoadingComponent,
} from 'ngx-phrasebook';
import { record, render, setup, setupManual } from '../../test/harness';

describe('*translateBlock', () => {
  function started() {
    const { i18n, loader } = setupManual({ lang: 'en' });
    loader.give('en');
    return { i18n, loader };
  }

  it('loads its scope, and shows the loading template until then but not during a switch', async () => {
    const { i18n, loader } = started();
    const { text } = await render(
      `<p *translateBlock="let t; scope: 'cart'; prefix: 'cart'; loading: wait">{{ t('title') }}</p><ng-template #wait>…</ng-template>`,
    );
    expect(await text()).toBe('…');
    loader.give('cart/en', { title: 'Cart' });
    expect(await text()).toBe('Cart');
    i18n.use('de');
    loader.give('de');
    expect(await text()).toBe('Cart');
    loader.give('cart/de', { title: 'Korb' });
    expect(await text()).toBe('Korb');
  });

  it('shows the default loading component, until the load fails', async () => {
    spyOn(console, 'warn');
    @Component({ template: 'Spinning' })
    class Spinner {}
    TestBed.configureTestingModule({ providers: [provideTranslateLoadingComponent(Spinner)] });
    const { loader } = started();
    const { text } = await render(
      `<p *translateBlock="let t; scope: 'cart'">{{ t('cart.a') }}</p>`,
    );
    expect(await text()).toBe('Spinning');
    loader.fail('cart/en');
    expect(await text()).toBe('cart.a');
  });

  it("waits for a provider's scope too", async () => {
    const { loader } = started();
    const template = `<p *translateBlock="let t; loading: wait">{{ t('cart.title') }}</p><ng-template #wait>…</ng-template>`;
    const { text } = await render(
      template,
      {},
      { providers: provideChildTranslateService({ scope: 'cart' }) },
    );
    expect(await text()).toBe('…');
    loader.give('cart/en', { title: 'Cart' });
    expect(await text()).toBe('Cart');
  });

  it('shows another language, which it loads without a switch', async () => {
    const { i18n, loader } = started();
    const lang = signal('de');
    const { text } = await render(
      `<p *translateBlock="let t; lang: lang(); loading: wait">{{ t('hi') }}</p><ng-template #wait>…</ng-template>`,
      { lang },
    );
    expect(await text()).toBe('…');
    loader.give('de');
    expect([await text(), i18n.lang()]).toEqual(['Hallo', 'en']);
    lang.set('en');
    expect(await text()).toBe('Hello');
  });

  it('lets go of its scope when it is destroyed', async () => {
    const { i18n, loader } = started();
    const { fixture } = await render(`<p *translateBlock="let t; scope: 'cart'"></p>`);
    fixture.destroy();
    i18n.use('de');
    loader.give('de');
    expect([i18n.lang(), loader.requests]).toEqual(['de', ['en', 'cart/en', 'de']]);
  });
});

describe('providePinnedLanguage', () => {
  @Component({
    selector: 'app-line',
    imports: [TranslatePipe],
    providers: [provideChildTranslateService()],
    template: `{{ 'form.title' | translate }}`,
  })
  class Line {}

  @Component({
    selector: 'app-letter',
    imports: [Line, TranslatePipe],
    providers: [providePinnedLanguage((): string => inject(Letter).lang())],
    template: `{{ 'hi' | translate }},<app-line />,{{ i18n.lang() }}`,
  })
  class Letter {
    readonly lang = input.required<string>();
    readonly i18n = inject(TranslateService);
  }

  it('keeps a subtree, children included, in its language, which may be an input', async () => {
    const i18n = setup({ lang: 'en' });
    const lang = signal('de');
    const { text } = await render(
      `{{ 'hi' | translate }}|<app-letter [lang]="lang()" />`,
      { lang },
      { imports: [Letter] },
    );
    expect(await text()).toBe('Hello|Hallo,Anmelden,de');
    lang.set('en');
    expect(await text()).toBe('Hello|Hello,Sign in,en');
    i18n.use('de');
    expect(await text()).toBe('Hallo|Hello,Sign in,en');
  });

  it('loads the language for class code too', async () => {
    const { loader } = setupManual({ lang: 'en' });
    loader.give('en');
    const { fixture } = await render('', {}, { providers: [providePinnedLanguage('de')] });
    const { i18n } = fixture.componentInstance;
    const ready = i18n.whenReady();
    const got = record(i18n.get('hi'));
    loader.give('de');
    await ready;
    expect([got.values, i18n.hasTranslationKey('bye')]).toEqual([['Hallo'], false]);
  });
});
