import { TestBed } from '@angular/core/testing';
import fc from 'fast-check';
import { type RelativeTimeOptions, injectLocaleFormat } from 'ngx-phrasebook/locale';
import { provideTranslateTesting } from 'ngx-phrasebook/testing';

function start(lang = 'en') {
  TestBed.configureTestingModule({ providers: [provideTranslateTesting({ lang })] });
  return TestBed.runInInjectionContext(injectLocaleFormat);
}

describe('a relative time', () => {
  const cases: [string, string, string, RelativeTimeOptions?, string?][] = [
    ['2025-01-15T00:10', '2025-01-15T23:50', '24 hours ago'],
    ['2025-01-14T00:10', '2025-01-15T23:50', 'yesterday'],
    ['2025-01-13T23:30', '2025-01-15T00:30', '2 days ago'],
    ['2023-11-20', '2025-01-15T12:00', '1 year ago'],
    ['2024-11-20', '2025-11-15T12:00', 'last year'],
    ['2025-01-31', '2025-03-05T12:00', '1 month ago'],
    ['2025-01-05', '2025-01-13T12:00', 'last week'],
    ['2025-01-05', '2025-01-13T12:00', '1 week ago', {}, 'en-GB'],
    ['2025-01', '2025-01-15T12:00', 'this month'],
    ['2022-01', '2025-01-15T12:00', '3 years ago'],
    ['2024', '2025-12-15T12:00', 'last year'],
    ['2024-12-31', '2025-01-15T12:00', 'last quarter', { unit: 'quarter' }],
    ['2024-12-31', '2025-01-15T12:00', '15 days ago', { unit: 'days' }],
    ['2024-10-26T22:10Z', '2024-10-27T22:50Z', '25 hours ago', { timeZone: 'Europe/Berlin' }],
    ['2024-10-26T22:10Z', '2024-10-27T22:50Z', 'yesterday', { timeZone: 'UTC' }],
    ['2025-01-15', '2025-01-15T02:00Z', 'tomorrow', { timeZone: 'America/Los_Angeles' }],
    ['2025-01-15', '2025-01-15T20:00Z', 'yesterday', { timeZone: 'Asia/Tokyo' }],
  ];
  for (const [value, now, text, options, lang] of cases) {
    it(`shows ${value} at ${now} as ${text}`, () =>
      expect(start(lang).relativeTime(value, { now: new Date(now), ...options })).toBe(text));
  }
});

describe('the locale formats', () => {
  it('show a malformed or rolled-over date as it is', () => {
    const format = start();
    const values = ['2024-02-31', '2023-02-29T10:00Z', '2024-13', '2024-00-10', '2024/4/31'];
    values.push('2024-03-01T25:00', 'Feb 30, 2024', '2/30/2024', '1.3.2024', 'Room 1', '12');
    values.push(
      '2/29/23',
      '31 Apr 24',
      '1.3.24',
      '1. 3. 2024',
      '3/1',
      'March 1',
      'Room 1/2/3',
      '45 3',
    );
    expect(values.map((value) => format.date(value))).toEqual(values);
    expect(values.map((value) => format.relativeTime(value))).toEqual(values);
  });

  it('read the usual spellings of a date', () => {
    const format = start();
    const noon = new Date(2024, 2, 1, 12);
    const values = ['2024-03', '2024-3-1', '2024-03-01 12:00', 'March 1, 2024', '3/1/2024'];
    for (const value of [...values, '1 Mar 2024', String(noon), noon.toUTCString()])
      expect(format.date(value)).withContext(value).toBe('Mar 1, 2024');
  });

  it('read short years, dots after a year, and a zone without a time', () => {
    const format = start();
    const local = [
      '3/1/24',
      '03-01-2024',
      '2024.03.01',
      '2024. 3. 1.',
      '01-Mar-24',
      '1 March, 2024',
    ];
    local.push(
      '2024 Mar 1',
      'March 2024',
      '3/1/24, 2:05 PM',
      '2024/3/1 9:5',
      'Fri Mar  1 14:05:00 2024',
    );
    for (const value of local) expect(format.date(value)).withContext(value).toBe('Mar 1, 2024');
    for (const value of ['2024-03-01Z', '3/1/2024 UTC', 'Friday, 01-Mar-24 14:05:00 GMT']) {
      const shown = format.date(value, { dateStyle: 'medium', timeZone: 'UTC' });
      expect(shown).withContext(value).toBe('Mar 1, 2024');
    }
  });

  it('read any day in any of these spellings, and no day that the calendar lacks', () => {
    const format = start();
    const names = 'Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec'.split(' ');
    const between = (min: number, max: number) => fc.integer({ min, max });
    const time = fc.constantFrom('', ' 12:00', ', 1:30:15 PM');
    const property = fc.property(
      between(2010, 2049),
      between(1, 12),
      between(27, 31),
      time,
      (year, month, day, at) => {
        const name = names[month - 1];
        const exists = new Date(year, month - 1, day).getDate() === day;
        const spellings = [
          `${year}.${month}.${day}`,
          `${month}/${day}/${year % 100}`,
          `${day}-${name}-${year % 100}`,
          `${year} ${name} ${day}`,
        ];
        return spellings
          .map((each) => each + at)
          .every((text) => format.date(text) === (exists ? `${name} ${day}, ${year}` : text));
      },
    );
    expect(() => fc.assert(property, { seed: 1, numRuns: 300 })).not.toThrow();
  });

  it("read a time and its zone without the engine's parser", () => {
    const format = start();
    const options = { timeZone: 'UTC', dateStyle: 'short', timeStyle: 'medium' } as const;
    const texts = [
      '2024-03-01 10:00:00 +0100',
      '2024-03-01 10:00:00.123456+01',
      '2024-03-01 10:00:00 +0100 UTC',
      '2024-03-01T14:30+05:30',
      '2024-02-29T24:00-09:00',
      '2024/3/1 9:00 UTC',
      '3/1/24, 4:00 AM EST',
      '1-Mar-24 2:00 pdt',
      'Fri Mar 01 2024 10:00:00 GMT+0100 (Central European Standard Time)',
      'Fri Mar 1 10:00:00 +0100 2024',
    ];
    const parse = spyOn(Date, 'parse');
    const parsed: unknown[] = [];
    const watched = new Proxy(Date, {
      construct(target, args) {
        if (typeof args[0] === 'string') parsed.push(args[0]);
        return Reflect.construct(target, args);
      },
    });
    const original = Date;
    globalThis.Date = watched;
    try {
      for (const text of texts)
        expect(format.date(text, options).replace(/\s/g, ' '))
          .withContext(text)
          .toBe('3/1/24, 9:00:00 AM');
    } finally {
      globalThis.Date = original;
    }
    expect(parsed).toEqual([]);
    expect(parse).not.toHaveBeenCalled();
  });

  it('show a time or an offset that does not exist as it is', () => {
    const format = start();
    const times = ['24:01', '10:60', '10:00:60', '13:00 PM', '10:00 +0160', '10:00 +99'];
    const values = times.map((time) => `2024-03-01 ${time}`);
    expect(values.map((value) => format.date(value))).toEqual(values);
  });

  it('show an amount whose currency Intl refuses', () => {
    const format = start();
    expect(['', undefined, 'USDT', ' eur '].map((code) => format.currency(-10, code))).toEqual([
      '-10.00',
      '-10.00',
      '-USDT\u00a010.00',
      '-€10.00',
    ]);
  });

  it('leave out a refused option, with one warning', () => {
    const warn = spyOn(console, 'warn');
    const format = start();
    const texts = [1, 2].map((n) => format.currency(n, 'EUR', { maximumFractionDigits: -1 }));
    expect(texts).toEqual(['€1.00', '€2.00']);
    expect(warn).toHaveBeenCalledOnceWith(jasmine.stringContaining('maximumFractionDigits'));
  });

  it('never throw for an odd argument', () => {
    spyOn(console, 'warn');
    const { locale, ...methods } = start();
    expect(locale()).toBe('en');
    const odd = fc.constantFrom<unknown>(null, undefined, '', 'x', 'day', NaN, -1, 8.64e15, true);
    const names = ['timeZone', 'unit', 'now', 'style', 'dateStyle', 'hour', 'type', 'numeric'];
    const options = fc.oneof(odd, fc.dictionary(fc.constantFrom(...names), odd));
    const value = fc.oneof(odd, fc.date(), fc.bigInt(), fc.double(), fc.array(odd));
    const method = fc.constantFrom(...(Object.values(methods) as ((...a: unknown[]) => string)[]));
    const property = fc.property(method, value, options, options, (call, ...args) => {
      return typeof call(...args) === 'string';
    });
    expect(() => fc.assert(property, { seed: 1, numRuns: 2000 })).not.toThrow();
  });
});
