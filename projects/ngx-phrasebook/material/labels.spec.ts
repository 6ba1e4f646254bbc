import {
  Component,
  EnvironmentInjector,
  TransferState,
  createEnvironmentInjector,
  makeStateKey,
  signal,
} from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { provideNativeDateAdapter } from '@angular/material/core';
import { MatDatepickerIntl, MatDatepickerModule } from '@angular/material/datepicker';
import { MatPaginatorIntl, MatPaginatorModule } from '@angular/material/paginator';
import { MatStepperIntl, MatStepperModule } from '@angular/material/stepper';
import { TranslateService, providePinnedLanguage, withFormatLocale } from 'ngx-phrasebook';
import { withIcu } from 'ngx-phrasebook/icu';
import {
  provideMaterialDatepicker,
  provideMaterialPaginator,
  provideMaterialStepper,
} from 'ngx-phrasebook/material';
import { firstValueFrom } from 'rxjs';
import { setUp, settle, show, textOf, use } from '../test/material-app';
import { ENGLISH_LABELS } from './english-labels';
import { SHIPPED_LABELS } from './shipped-labels';

const RANGE = '.mat-mdc-paginator-range-label';
const SIZE = '.mat-mdc-paginator-page-size-label';

@Component({
  imports: [MatPaginatorModule],
  template: `<mat-paginator length="1234" pageSize="10" />`,
})
class Pager {}

describe('Material labels', () => {
  it('follow a switch, in the nearest language, and are English in any other', async () => {
    setUp(provideMaterialPaginator(), { fallbackLang: 'fr' });
    const page = await show(Pager);
    expect(textOf(page, RANGE)).toBe('1 – 10 of 1,234');
    for (const [lang, range] of [
      ['de', '1 – 10 von 1.234'],
      ['pt_BR', '1 – 10 de 1.234'],
      ['zh-TW', '第 1 – 10 筆，共 1,234 筆'],
      ['ar-EG', '١ – ١٠ من ١٬٢٣٤'],
      ['da', '1 – 10 of 1.234'],
    ]) {
      await use(lang);
      expect(textOf(page, RANGE)).toBe(range);
    }
  });

  it('are there as soon as the switch is', async () => {
    setUp(provideMaterialPaginator());
    const intl = TestBed.inject(MatPaginatorIntl);
    await firstValueFrom(TestBed.inject(TranslateService).use('sv'));
    expect(intl.nextPageLabel).toBe('Nästa sida');
  });

  it('are there when the first language is ready', async () => {
    setUp(provideMaterialPaginator(), { lang: 'nl' });
    await TestBed.inject(TranslateService).whenReady();
    expect(TestBed.inject(MatPaginatorIntl).nextPageLabel).toBe('Volgende pagina');
  });

  it('keep English in order in a right-to-left language', async () => {
    setUp(provideMaterialPaginator(), { lang: 'ur' });
    expect(textOf(await show(Pager), RANGE)).toBe('\u20661 – 10 of 1,234\u2069');
  });

  it("are Material's own in English", () => {
    setUp([provideMaterialPaginator(), provideMaterialDatepicker(), provideMaterialStepper()]);
    for (const type of [MatPaginatorIntl, MatDatepickerIntl, MatStepperIntl]) {
      const ours = TestBed.inject<object>(type);
      for (const [name, label] of Object.entries(new type())) {
        if (typeof label !== 'string') continue;
        expect(Object.getOwnPropertyDescriptor(ours, name)?.get?.()).withContext(name).toBe(label);
      }
    }
    for (const [page, size, length] of [
      [0, 10, 0],
      [0, 0, 5],
      [2, 10, 25],
      [5, 10, 25],
    ]) {
      expect(TestBed.inject(MatPaginatorIntl).getRangeLabel(page, size, length)).toBe(
        new MatPaginatorIntl().getRangeLabel(page, size, length),
      );
    }
  });

  it("give way to the app's catalog, but not to its fallback language", async () => {
    const rows = { material: { paginator: { itemsPerPageLabel: 'Rows' } } };
    const catalogs = {
      en: rows,
      nl: rows,
      fr: { 'material.paginator.itemsPerPageLabel': 'Lignes' },
    };
    setUp(provideMaterialPaginator(), { catalogs, fallbackLang: 'en', langs: ['fr'] });
    const page = await show(Pager);
    for (const [lang, label] of [
      ['en', 'Rows'],
      ['fr-CA', 'Lignes'],
      ['nl', 'Rows'],
      ['fi', 'Rows'],
      ['de', 'Einträge pro Seite:'],
    ]) {
      await use(lang);
      expect(textOf(page, SIZE)).withContext(lang).toBe(label);
    }
    TestBed.inject(TranslateService).set('material.paginator.itemsPerPageLabel', 'Zeilen');
    await settle();
    expect(textOf(page, SIZE)).toBe('Zeilen');
  });

  it('take ICU messages and a format locale', async () => {
    const locale = signal('en-IN');
    const en = {
      'material.paginator.getRangeLabel': '{count, plural, one {# row} other {# rows}}',
    };
    const features = [withIcu(), withFormatLocale(() => locale())];
    setUp(provideMaterialPaginator(), { catalogs: { en }, features });
    const page = await show(Pager);
    expect(textOf(page, RANGE)).toBe('1,234 rows');
    await use('de');
    expect(textOf(page, RANGE)).toBe('1 – 10 von 1,234');
    locale.set('de');
    await settle();
    expect(textOf(page, RANGE)).toBe('1 – 10 von 1.234');
  });

  it("work in a component's providers, in its pinned language", async () => {
    @Component({
      imports: [MatPaginatorModule],
      providers: [providePinnedLanguage('it'), provideMaterialPaginator()],
      template: `<mat-paginator length="5" />`,
    })
    class Pinned {}
    setUp([]);
    expect(textOf(await show(Pinned), RANGE)).toBe('1 – 5 di 5');
  });

  it("work in a lazy route's providers, and show no other language meanwhile", async () => {
    setUp([], { lang: 'es', fallbackLang: 'en' });
    await use('es');
    const route = createEnvironmentInjector(
      provideMaterialPaginator(),
      TestBed.inject(EnvironmentInjector),
    );
    expect(route.get(MatPaginatorIntl).nextPageLabel).toBe('');
    await settle();
    expect(route.get(MatPaginatorIntl).nextPageLabel).toBe('Página siguiente');
  });

  it("are taken from the server's page at once", () => {
    const state = new TransferState();
    const served = { ...ENGLISH_LABELS, 'material.paginator.nextPageLabel': 'Vom Server' };
    state.set(makeStateKey<object>('phrasebook:material:de'), served);
    setUp([provideMaterialPaginator(), { provide: TransferState, useValue: state }], {
      lang: 'de',
    });
    expect(TestBed.inject(MatPaginatorIntl).nextPageLabel).toBe('Vom Server');
  });

  it("wait for no label in English, and leave the app's catalog as it is", () => {
    setUp(provideMaterialPaginator(), { catalogs: { en: { a: 'b' } } });
    expect(TestBed.inject(MatPaginatorIntl).nextPageLabel).toBe('Next page');
    expect(TestBed.inject(TranslateService).translations).toEqual({ en: { a: 'b' } });
  });

  it('can still be assigned', () => {
    setUp(provideMaterialPaginator());
    TestBed.inject(MatPaginatorIntl).nextPageLabel = 'On';
    expect(TestBed.inject(MatPaginatorIntl).nextPageLabel).toBe('On');
  });

  it('reach a stepper', async () => {
    @Component({
      imports: [MatStepperModule],
      template: `<mat-stepper><mat-step optional label="a" /></mat-stepper>`,
    })
    class Steps {}
    setUp(provideMaterialStepper());
    const page = await show(Steps);
    await use('fr');
    expect(textOf(page, '.mat-step-optional')).toBe('Facultatif');
  });

  @Component({
    imports: [MatDatepickerModule],
    template: `<input [matDatepicker]="p" /><mat-datepicker-toggle [for]="p" /><mat-datepicker
        #p
      />`,
  })
  class Field {}
  @Component({ imports: [MatDatepickerModule], template: `<mat-calendar />` })
  class Calendar {}

  for (const [component, selector, german, french] of [
    [Field, 'button', 'Kalender öffnen', 'Ouvrir le calendrier'],
    [Calendar, '.mat-calendar-next-button', 'Nächster Monat', 'Mois suivant'],
  ] as const) {
    it(`reach ${selector} although MatDatepickerModule brings labels of its own`, async () => {
      setUp([provideNativeDateAdapter(), provideMaterialDatepicker()]);
      await use('de');
      const button = (await show(component)).querySelector(selector);
      expect(button?.getAttribute('aria-label')).toBe(german);
      await use('fr');
      expect(button?.getAttribute('aria-label')).toBe(french);
    });
  }

  it('have the same params in every language', async () => {
    const paramsOf = (text: string): string[] => [...(text.match(/{{.*?}}/g) ?? [])].sort();
    for (const [lang, load] of Object.entries(SHIPPED_LABELS)) {
      const { labels } = await load();
      for (const [key, english] of Object.entries(ENGLISH_LABELS)) {
        // "No entries" needs no zero in Chinese.
        const label =
          lang.startsWith('zh') && key.includes('Empty') ? `{{start}}${labels[key]}` : labels[key];
        expect(paramsOf(label)).withContext(`${lang} ${key}`).toEqual(paramsOf(english));
      }
    }
  });
});
