import { Component, Injectable, type Provider } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { provideDateFnsAdapter } from '@angular/material-date-fns-adapter';
import { provideLuxonDateAdapter } from '@angular/material-luxon-adapter';
import { provideMomentDateAdapter } from '@angular/material-moment-adapter';
import {
  DateAdapter,
  MAT_DATE_FORMATS,
  MAT_NATIVE_DATE_FORMATS,
  NativeDateAdapter,
  provideNativeDateAdapter,
} from '@angular/material/core';
import { MatDatepickerModule } from '@angular/material/datepicker';
import { MatTimepickerModule } from '@angular/material/timepicker';
import { de } from 'date-fns/locale/de';
import { enUS } from 'date-fns/locale/en-US';
import fc from 'fast-check';
import 'moment/locale/de';
import { withFormatLocale } from 'ngx-phrasebook';
import { injectLocaleFormat } from 'ngx-phrasebook/locale';
import { provideMaterialDates } from 'ngx-phrasebook/material';
import { setUp, settle, show, textOf, use } from '../test/material-app';

const LOCALES =
  `am ar ar-EG ar-SA bg bn ca cs da de de-CH el en en-CA en-GB en-IN es es-MX et fa fi fr
  fr-CA gu he hi hr hu id it ja kk kn ko ky lt lv ml mn mr ms my nb ne nl pl ps pt pt-PT ro ru sk sl sr
  sr-Latn sv sw ta te th th-u-nu-thai tr uk ur uz vi zh zh-HK zh-TW`.split(/\s+/);

const adapter = (): DateAdapter<unknown> => TestBed.inject<DateAdapter<unknown>>(DateAdapter);

function day(date: unknown): string {
  const a = adapter();
  return a.isValid(date)
    ? [a.getYear(date), a.getMonth(date) + 1, a.getDate(date)].join('-')
    : 'invalid';
}

function time(date: unknown): string {
  const a = adapter();
  return a.isValid(date) ? [a.getHours(date), a.getMinutes(date)].join(':') : 'invalid';
}

@Component({
  selector: 'test-form',
  imports: [MatDatepickerModule, MatTimepickerModule],
  template: `
    <input [matDatepicker]="d" [value]="date" (dateInput)="typed = $event.value" /><mat-datepicker
      #d
    />
    <input [matTimepicker]="t" [value]="date" /><mat-timepicker #t />
    <mat-calendar [startAt]="date" />
    <output>{{ typed?.toDateString() }}</output>
  `,
})
class Form {
  readonly date = new Date(2024, 2, 1, 14, 30);
  typed: Date | null = null;
}

@Component({
  imports: [Form],
  providers: [provideMaterialDates(), provideNativeDateAdapter()],
  template: `<test-form />`,
})
class OwnAdapter {}

describe('provideMaterialDates', () => {
  const native = (): Provider[] => [provideNativeDateAdapter(), provideMaterialDates()];

  for (const [place, providers, component] of [
    ['after the adapter', native(), Form],
    ['before the adapter', native().reverse(), Form],
    ['in a component', [], OwnAdapter],
  ] as const) {
    it(`has fields and the calendar follow, ${place}`, async () => {
      setUp([...providers], { lang: 'en-GB' });
      const page = await show(component);
      const [date, clock] = Array.from(page.querySelectorAll('input'));
      expect(date.value).toBe('01/03/2024');
      await use('de');
      expect([date.value, clock.value]).toEqual(['1.3.2024', '14:30']);
      expect(textOf(page, '.mat-calendar-period-button')).toBe('MÄRZ 2024');
      expect(textOf(page, 'th .cdk-visually-hidden')).toBe('Montag');
      date.value = '2.3.2024';
      date.dispatchEvent(new Event('input'));
      await settle();
      expect(textOf(page, 'output')).toBe('Sat Mar 02 2024');
    });
  }

  it('takes the format locale, and keeps the calendar Gregorian', async () => {
    setUp(native(), { features: [withFormatLocale({ en: 'en-GB' })] });
    expect(day(adapter().parse('1/3/2024', null))).toBe('2024-3-1');
    for (const [lang, year] of [
      ['th', '2024'],
      ['fa', '۲۰۲۴'],
      ['ar-SA', '٢٠٢٤'],
    ]) {
      await use(lang);
      expect(adapter().getYearName(new Date(2024, 2, 1))).toContain(year);
    }
  });

  it('reads what people type, and refuses what is no date', async () => {
    setUp(native());
    for (const [lang, typed, expected] of [
      ['de', '1.3.24', '2024-3-1'],
      ['de', '1.3.85', '1985-3-1'],
      ['de', ' 01 03 2024 ', '2024-3-1'],
      ['de', '1. märz 2024', '2024-3-1'],
      ['de', '2024-03-01', '2024-3-1'],
      ['de', '2024-03-01T10:00', '2024-3-1'],
      ['en', 'March 1, 2024', '2024-3-1'],
      ['en', '1 Mar 2024', '2024-3-1'],
      ['en', '2024/3/1', '2024-3-1'],
      ['ja', '２０２４年３月１日', '2024-3-1'],
      ['ja', '24/3/1', '2024-3-1'],
      ['ar-EG', '1/3/2024', '2024-3-1'],
      ['ar', '١/٣/٢٠٢٤', '2024-3-1'],
      ['es', '1 de marzo de 2024', '2024-3-1'],
      ...[
        '31.2.2024',
        '1.13.2024',
        '0.1.2024',
        '1.3.',
        '1.3.2',
        '1',
        'bald',
        '1.3.2024x',
        '1.3.20245',
        '2024-02-31',
        '1.3.2024.5',
      ].map((text) => ['de', text, 'invalid']),
    ]) {
      await use(lang);
      expect(day(adapter().parse(typed, null)))
        .withContext(`${lang} ${typed}`)
        .toBe(expected);
    }
    expect(adapter().parse(' ', null)).toBeNull();
  });

  for (const [lang, typed] of [
    ['th', '2/3/2567'],
    ['fa', '۱۴۰۲/۱۲/۱۲'],
  ]) {
    it(`takes ${typed}, typed in ${lang}, for 2 March 2024`, async () => {
      setUp(native(), { lang });
      const page = await show(Form);
      const [date] = Array.from(page.querySelectorAll('input'));
      date.value = typed;
      date.dispatchEvent(new Event('input'));
      await settle();
      expect(textOf(page, 'output')).toBe('Sat Mar 02 2024');
    });
  }

  it('reads what localeDate prints in another calendar as that day, or not at all', async () => {
    const features = [withFormatLocale({ 'ar-SA': 'ar-SA-u-ca-islamic-umalqura' })];
    setUp(native(), { features });
    const format = TestBed.runInInjectionContext(injectLocaleFormat);
    const days = fc.date({ min: new Date(1900, 0), max: new Date(2150, 0), noInvalidDate: true });
    for (const lang of ['th', 'fa', 'ar-SA']) {
      await use(lang);
      for (const date of fc.sample(days, { seed: 1, numRuns: 40, unbiased: true })) {
        for (const style of [{}, 'short', 'medium', 'long', 'full'] as const) {
          const text = format.date(date, style);
          const read = day(adapter().parse(text, null));
          // The short style may lack the century, and the full one has a weekday.
          const mayRefuse = style === 'short' || style === 'full';
          expect(mayRefuse ? [day(date), 'invalid'] : [day(date)])
            .withContext(`${lang} ${text}`)
            .toContain(read);
        }
      }
    }
  });

  it("tells a language's own calendar from the Gregorian one by the year", async () => {
    setUp(native());
    for (const [lang, typed, expected] of [
      ['th', '1/3/2024', '2024-3-1'],
      ['th', '29/2/2567', '2024-2-29'],
      ['th', '29/2/2568', 'invalid'],
      ['th', '2567-03-01', '2024-3-1'],
      ['th', '2567-03-01T10:00', 'invalid'],
      ['th', '1/3/67', 'invalid'],
      ['th', '31/12/9999', '9999-12-31'],
      ['fa', '2024/3/1', '2024-3-1'],
      ['fa', '1403/2/31', '2024-5-20'],
      ['fa', '1402/12/30', 'invalid'],
      ['en', '3/1/2567', '2567-3-1'],
    ]) {
      await use(lang);
      expect(day(adapter().parse(typed, null)))
        .withContext(`${lang} ${typed}`)
        .toBe(expected);
    }
  });

  for (const [dateInput, printed] of [
    [{ dateStyle: 'short' }, '1/3/24'],
    [{ calendar: 'buddhist' }, '1/3/2567'],
  ] as const) {
    it(`reads back the ${printed} that a Thai field prints`, () => {
      const display = { ...MAT_NATIVE_DATE_FORMATS.display, dateInput };
      const formats = { ...MAT_NATIVE_DATE_FORMATS, display };
      setUp([provideNativeDateAdapter(formats), provideMaterialDates()], { lang: 'th' });
      expect(adapter().format(new Date(2024, 2, 1), dateInput)).toBe(printed);
      expect(day(adapter().parse(printed, null))).toBe('2024-3-1');
    });
  }

  it("has another adapter refuse a year of the language's own calendar", async () => {
    setUp([provideLuxonDateAdapter(), provideMaterialDates()], { lang: 'th' });
    const read = (text: string) => day(adapter().parse(text, 'D'));
    expect(['1/3/2567', '1/3/2024'].map(read)).toEqual(['invalid', '2024-3-1']);
    await use('en');
    expect(read('3/1/2567')).toBe('2567-3-1');
  });

  it('reads the times that people type', async () => {
    setUp(native());
    for (const [lang, typed, expected] of [
      ['en', '12:05 a.m.', '0:5'],
      ['en', '2pm', '14:0'],
      ['en', '1430', '14:30'],
      ['de', '14.30 Uhr', '14:30'],
      ['fr', '14h30', '14:30'],
      ['ko', '오후 2:30', '14:30'],
      ['ar', '٢:٣٠ م', '14:30'],
      ['ar', '2:30 pm', '14:30'],
      ...['24:00', '2:60', '13:00 am', '2:30 xx', '2', 'soon'].map((text) => [
        'en',
        text,
        'invalid',
      ]),
    ]) {
      await use(lang);
      expect(time(adapter().parseTime(typed, null)))
        .withContext(`${lang} ${typed}`)
        .toBe(expected);
    }
  });

  async function expectRoundTrip(locales: readonly string[]): Promise<void> {
    const { parse, display } = TestBed.inject(MAT_DATE_FORMATS);
    const moments = fc.date({
      min: new Date(1900, 0),
      max: new Date(2200, 0),
      noInvalidDate: true,
    });
    for (const [seed, lang] of locales.entries()) {
      await use(lang);
      for (const moment of fc.sample(moments, { seed, numRuns: 25, unbiased: true })) {
        const date = adapter().deserialize(moment);
        const dateText = adapter().format(date, display.dateInput);
        const timeText = adapter().format(date, display.timeInput);
        expect(day(adapter().parse(dateText, parse.dateInput)))
          .withContext(`${lang} ${dateText}`)
          .toBe(day(date));
        expect(time(adapter().parseTime(timeText, parse.timeInput)))
          .withContext(`${lang} ${timeText}`)
          .toBe(time(date));
      }
    }
  }

  for (const display of [
    {},
    { dateInput: { dateStyle: 'medium' }, timeInput: { timeStyle: 'medium', hour12: true } },
    {
      dateInput: { dateStyle: 'full' },
      timeInput: { hour: 'numeric', minute: 'numeric', dayPeriod: 'short', hour12: true },
    },
  ]) {
    it(`reads back whatever it prints, with the formats ${JSON.stringify(display)}`, async () => {
      const formats = {
        ...MAT_NATIVE_DATE_FORMATS,
        display: { ...MAT_NATIVE_DATE_FORMATS.display, ...display },
      };
      setUp([provideNativeDateAdapter(formats), provideMaterialDates()]);
      await expectRoundTrip(LOCALES);
    });
  }

  for (const [name, providers, printed, locales] of [
    [
      'Luxon',
      [provideLuxonDateAdapter(), provideMaterialDates()],
      '1.3.2024',
      ['en', 'ja', 'ar', 'ar-EG', 'fa', 'th'],
    ],
    ['Moment', [provideMomentDateAdapter(), provideMaterialDates()], '1.3.2024', ['en', 'de']],
    [
      'date-fns',
      [provideDateFnsAdapter(), provideMaterialDates({ locales: { en: enUS, de } })],
      '01.03.2024',
      ['en', 'de', 'fi'],
    ],
  ] as const) {
    for (const order of [[...providers], [...providers].reverse()]) {
      it(`keeps the ${name} adapter that comes ${order[0] === providers[0] ? 'first' : 'last'}`, async () => {
        setUp(order);
        await use('de-AT');
        expect(adapter()).not.toBeInstanceOf(NativeDateAdapter);
        const { display } = TestBed.inject(MAT_DATE_FORMATS);
        expect(adapter().format(adapter().createDate(2024, 2, 1), display.dateInput)).toBe(printed);
        await expectRoundTrip(locales);
      });
    }
  }

  it('says that date-fns needs its locales', () => {
    setUp([provideDateFnsAdapter(), provideMaterialDates()]);
    expect(adapter).toThrowError(/For date-fns, pass its locale objects/);
  });

  it("keeps the app's own way of reading", () => {
    @Injectable()
    class Own extends NativeDateAdapter {
      override parse(): Date {
        return new Date(2000, 0, 1);
      }
    }
    setUp([native(), { provide: DateAdapter, useClass: Own }]);
    expect(day(adapter().parse('3/1/2024', null))).toBe('2000-1-1');
  });
});
