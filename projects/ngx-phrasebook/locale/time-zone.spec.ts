import { ErrorHandler, InjectionToken, computed, inject, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import {
  type TranslateFeature,
  provideChildTranslateService,
  provideTranslateCatalogLoader,
  withFormatLocale,
  withTimeZone,
} from 'ngx-phrasebook';
import { withIcu } from 'ngx-phrasebook/icu';
import { LocaleTimePipe, injectLocaleFormat } from 'ngx-phrasebook/locale';
import { render, setup } from '../test/harness';

const d = '2024-03-01T20:00Z';
const BOTH = `{{ d | localeTime }} {{ 'at' | translate: { d } }}`;

function start(...features: TranslateFeature[]) {
  const loader = provideTranslateCatalogLoader({ de: { at: '{d, time, ::HHmm}' } });
  const i18n = setup({ lang: 'de', loader }, withIcu(), ...features);
  return { i18n, format: TestBed.runInInjectionContext(injectLocaleFormat) };
}

describe('withTimeZone', () => {
  it("sets the zone of pipes and messages, and a pipe's own wins", async () => {
    start(withTimeZone('Asia/Tokyo'));
    const template = `${BOTH} {{ d | localeTime: { timeZone: 'Europe/Berlin' } }}`;
    const { text } = await render(template, { d }, { imports: [LocaleTimePipe] });
    expect(await text()).toBe('05:00 05:00 21:00');
  });

  it("stands in for a pipe's zone that is absent or unknown", () => {
    spyOn(console, 'warn');
    const { format } = start(withTimeZone('Asia/Tokyo'));
    for (const timeZone of [undefined, 'Mars/Olympus'])
      expect(format.date(d, { timeZone })).toBe('2.3.2024');
  });

  it('shows each change of a signal in every kind of view', async () => {
    const zone = signal('Asia/Tokyo');
    start(withTimeZone(zone));
    const template = `${BOTH} <b translate="at" [translateParams]="{ d }"></b>`;
    const { text } = await render(template, { d }, { imports: [LocaleTimePipe] });
    for (const [id, time] of [
      ['Asia/Tokyo', '05:00'],
      ['Europe/Berlin', '21:00'],
      ['Asia/Tokyo', '05:00'],
    ]) {
      zone.set(id);
      expect(await text()).toBe(`${time} ${time} ${time}`);
    }
  });

  it('answers code in the new zone at once, and has a stream emit', () => {
    const zone = signal('Asia/Tokyo');
    const { i18n, format } = start(withTimeZone(zone));
    const both = computed(() => `${format.time(d)} ${i18n.instant('at', { d })}`);
    const message = i18n.translate('at', { d });
    const streamed: string[] = [];
    i18n.stream('at', { d }).subscribe((text) => streamed.push(text));
    expect([both(), message()]).toEqual(['05:00 05:00', '05:00']);
    zone.set('UTC');
    expect([both(), i18n.instant('at', { d })]).toEqual(['20:00 20:00', '20:00']);
    TestBed.tick();
    expect(message()).toBe('20:00');
    expect(streamed).toEqual(['05:00', '20:00']);
  });

  it('takes a function that injects, and a child may have its own zone', async () => {
    const ZONE = new InjectionToken('zone', { factory: () => 'Europe/Berlin' });
    const { i18n } = start(withTimeZone(() => inject(ZONE)));
    const zone = signal('Asia/Tokyo');
    const providers = [provideChildTranslateService({}, withTimeZone(zone))];
    const { text } = await render(BOTH, { d }, { imports: [LocaleTimePipe], providers });
    expect(await text()).toBe('05:00 05:00');
    zone.set('UTC');
    expect(await text()).toBe('20:00 20:00');
    expect(i18n.instant('at', { d })).toBe('21:00');
  });

  it('reads a text without a zone in that zone, and leaves a bare day alone', () => {
    const { i18n, format } = start(withTimeZone('America/Los_Angeles'));
    expect(i18n.instant('at', { d: '2024-03-01T14:05' })).toBe('14:05');
    for (const day of ['2024-03-01', 'March 1, 2024', '1850-03-01T00:00'])
      expect(format.date(day)).toContain('01.03.');
    // Noon, an hour that the clocks skip, and one that they repeat.
    const clocks = ['2024-03-10 12:00', '2024-03-10 02:30', '2024-11-03 01:30'];
    expect(clocks.map((clock) => format.time(clock, { timeZone: 'UTC' }))).toEqual([
      '19:00',
      '10:30',
      '08:30',
    ]);
  });

  it('decides when a day begins for a relative time', () => {
    const { format } = start(withTimeZone('Asia/Tokyo'));
    const now = new Date(d);
    expect(format.relativeTime('2024-03-01', { now })).toBe('gestern');
    expect(format.relativeTime('2024-03-01', { now, timeZone: 'UTC' })).toBe('heute');
  });

  it('refuses a name that is no zone', () => {
    for (const id of ['Berlin', ''])
      expect(() => withTimeZone(id)).toThrowError(RangeError, /".*" is not a time zone.*IANA/);
  });

  it("reports a signal's bad zone once, and shows the platform's as for none", async () => {
    const zone = signal<string | null>(null);
    start(withTimeZone(zone));
    const report = spyOn(TestBed.inject(ErrorHandler), 'handleError');
    const { text } = await render(BOTH, { d }, { imports: [LocaleTimePipe] });
    const local = new Date(d).toLocaleTimeString('de', { timeStyle: 'short' });
    expect(await text()).toBe(`${local} ${local}`);
    zone.set('Berlin');
    expect(await text()).toBe(`${local} ${local}`);
    zone.set('Asia/Tokyo');
    expect(await text()).toBe('05:00 05:00');
    expect(report).toHaveBeenCalledOnceWith(
      jasmine.objectContaining({
        message: jasmine.stringContaining('"Berlin" is not a time zone'),
      }),
    );
  });
});

describe('a format locale that names its digits and calendar', () => {
  for (const [locale, count, year] of [
    ['ar-SA-u-ca-gregory-nu-latn', '12', '2024'],
    ['ar-u-ca-islamic-umalqura-nu-arab', '١٢', '١٤٤٥'],
  ]) {
    it(`fixes both in pipes and messages: ${locale}`, () => {
      const catalog = { n: '{n, plural, other {#}}', y: '{d, date, ::y}' };
      const loader = provideTranslateCatalogLoader({ ar: catalog });
      const i18n = setup({ lang: 'ar', loader }, withIcu(), withFormatLocale({ ar: locale }));
      const format = TestBed.runInInjectionContext(injectLocaleFormat);
      const counts = [format.currency(12, 'SAR'), format.relativeTime(12, 'day')];
      for (const text of [...counts, i18n.instant('n', { n: 12 })]) expect(text).toContain(count);
      for (const text of [format.date(d), i18n.instant('y', { d })]) expect(text).toContain(year);
    });
  }
});
