import { TestBed } from '@angular/core/testing';
import { type TranslateFeature, providePinnedLanguage, withFormatLocale } from 'ngx-phrasebook';
import * as locale from 'ngx-phrasebook/locale';
import { provideTranslateTesting } from 'ngx-phrasebook/testing';
import { render } from '../test/harness';

const { injectLocaleFormat, ...pipes } = locale;
const imports = Object.values(pipes);

function start(lang: string, ...features: TranslateFeature[]) {
  TestBed.configureTestingModule({ providers: [provideTranslateTesting({ lang }, ...features)] });
  return TestBed.runInInjectionContext(injectLocaleFormat);
}

describe('the locale pipes', () => {
  const cases = [
    [`'2024-03-01' | localeDate: 'long'`, 'March 1, 2024', '1. März 2024'],
    [`'2024-03-01' | localeDate: { timeZone: 'America/Los_Angeles' }`, '3/1/2024', '1.3.2024'],
    [`'2024-03-01T14:05' | localeTime`, '2:05 PM', '14:05'],
    [`18e6 | localeTime: { timeZone: 'Asia/Tokyo' }`, '2:00 PM', '14:00'],
    [`1234.5 | localeNumber`, '1,234.5', '1.234,5'],
    [`'3.5' | localeCurrency: 'EUR'`, '€3.50', '3,50 €'],
    [`0 | localePercent`, '0%', '0 %'],
    [`-1 | localeRelativeTime: 'day'`, 'yesterday', 'gestern'],
    [`['a', null, 1] | localeList`, 'a and 1', 'a und 1'],
    [`'pt_BR' | languageName`, 'Brazilian Portuguese', 'Portugiesisch (Brasilien)'],
    [`'pl' | languageName: 'pl'`, 'polski', 'polski'],
  ];
  for (const [expression, en, de] of cases) {
    it(`${expression} follows the language`, async () => {
      start('en');
      const { fixture, text } = await render(`{{ ${expression} }}`, {}, { imports });
      const shown = async () => (await text())?.replace(/\s/g, ' ');
      expect(await shown()).toBe(en);
      fixture.componentInstance.i18n.use('de');
      expect(await shown()).toBe(de);
    });
  }

  it('give nothing for null', async () => {
    start('en');
    const names = ['Date', 'Time', 'Number', "Currency: 'EUR'", 'Percent', 'RelativeTime', 'List'];
    const template = names.map((name) => `{{ null | locale${name} }}`).join('');
    expect(
      await (await render(`${template}{{ null | languageName }}`, {}, { imports })).text(),
    ).toBe('');
  });

  it('do no work on an unchanged check', async () => {
    start('en');
    const format = spyOn(Intl.ListFormat.prototype, 'format').and.callThrough();
    const { fixture } = await render(
      `{{ ['a'] | localeList }}`,
      {},
      { imports, changeDetection: 1 },
    );
    fixture.changeDetectorRef.detectChanges();
    expect(format).toHaveBeenCalledTimes(1);
  });

  it('follow a pinned language', async () => {
    start('en');
    const { text } = await render(
      `{{ 1.5 | localeNumber }}`,
      {},
      { imports, providers: [providePinnedLanguage('de')] },
    );
    expect(await text()).toBe('1,5');
  });
});

describe('injectLocaleFormat', () => {
  it('formats in another locale than the language', () => {
    expect(start('en', withFormatLocale({ en: 'en-GB' })).date('2024-03-01', 'short')).toBe(
      '01/03/2024',
    );
  });

  for (const [id, used] of Object.entries({
    'sr-cyr': 'sr',
    'sr-lat': 'sr-Latn',
    'sr@latin': 'sr-Latn',
    cz: 'en',
    pt_BR: 'pt-BR',
    '../x': 'en',
    constructor: 'en',
  })) {
    it(`takes ${used} for ${id}`, () => {
      const format = start(id, withFormatLocale({}));
      expect([format.locale(), format.number(1), typeof format.languageName(id, id)]).toEqual([
        used,
        '1',
        'string',
      ]);
    });
  }

  it('shows what it cannot read as it is', () => {
    const format = start('en');
    expect([format.date('soon'), format.number('n/a'), format.languageName('cz')]).toEqual([
      'soon',
      'n/a',
      'cz',
    ]);
  });

  it('picks the unit of a relative time, and counts a bare date in days of the calendar', () => {
    const format = start('en');
    const now = new Date(2024, 2, 10, 23, 30);
    const values = [
      +now,
      +now - 59_600,
      +now + 7_200_000,
      '2024-03-10',
      '2024-03-11',
      '2024-02-25',
      '2021-03-10',
    ];
    expect(values.map((value) => format.relativeTime(value, { now }))).toEqual([
      'now',
      '1 minute ago',
      'in 2 hours',
      'today',
      'tomorrow',
      '2 weeks ago',
      '3 years ago',
    ]);
  });
});
