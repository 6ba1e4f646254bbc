import { Location } from '@angular/common';
import { provideLocationMocks } from '@angular/common/testing';
import { TestBed } from '@angular/core/testing';
import { Router, provideRouter } from '@angular/router';
import { match } from '@formatjs/intl-localematcher';
import {
  intlLocale,
  matchLang,
  provideTranslateLoader,
  withLanguageDetection,
} from 'ngx-phrasebook';
import { languageRoutes, withLanguageInUrl } from 'ngx-phrasebook/router';
import { of } from 'rxjs';
import { BROWSER_LANGS, KNOWN_SETS } from '../../test/browser-langs';
import { setup } from '../../test/harness';

class EmptyLoader {
  getTranslation = () => of({});
}
const loader = provideTranslateLoader(EmptyLoader);

/** What `onlyKnownLangs` makes of each id; `zxx` stands for none. */
function onlyKnown(ids: readonly string[], langs: string[]): (string | undefined)[] {
  TestBed.resetTestingModule();
  const i18n = setup({ langs, fallbackLang: 'zxx', onlyKnownLangs: true, loader });
  return ids.map((id) => {
    i18n.use(id);
    return langs.find((lang) => lang === i18n.lang());
  });
}

describe('the nearest language', () => {
  const tags = [
    ['nb-NO', 'en no', 'no'],
    ['no', 'en nb', 'nb'],
    ['es-MX', 'es es-419', 'es-419'],
    ['es-ES', 'es-419 es', 'es'],
    ['pt-AO', 'pt-BR pt-PT', 'pt-PT'],
    ['pt', 'pt-PT pt-BR', 'pt-BR'],
    ['en-AU', 'en-US en-GB', 'en-GB'],
    ['en-CA', 'en-US en-GB', 'en-US'],
    ['en-CA', 'en-GB en-US', 'en-US'],
    ['en-IN', 'en en_GB', 'en_GB'],
    ['en-US', 'en-GB en', 'en'],
    ['de-AT', 'de-CH de', 'de'],
    ['sr-Latn', 'sr sr@latin', 'sr@latin'],
    ['sr-RS', 'sr@latin sr@cyrillic', 'sr@cyrillic'],
  ];
  const posix = [
    ['sr_RS.UTF-8@latin', 'sr sr-Latn', 'sr-Latn'],
    ['en_US.UTF-8', 'en-GB en', 'en'],
    ['pt_PT@euro', 'pt pt-PT', 'pt-PT'],
    ['ca_ES@valencia', 'es ca', 'ca'],
  ];
  for (const [id, known, nearest] of [...tags, ...posix]) {
    it(`to ${id} among ${known} is ${nearest}, for matchLang, detection and onlyKnownLangs`, () => {
      const langs = known.split(' ');
      spyOnProperty(navigator, 'languages').and.returnValue([id]);
      const detected = setup({ langs, loader }, withLanguageDetection()).lang();
      expect([matchLang(id, langs), detected, ...onlyKnown([id], langs)]).toEqual(
        Array(3).fill(nearest),
      );
    });
  }

  for (const [id, known, nearest] of tags) {
    it(`to /${id} among ${known} is ${nearest}`, async () => {
      const routes = languageRoutes([{ path: 'about', children: [] }]);
      TestBed.configureTestingModule({
        providers: [provideRouter(routes), provideLocationMocks()],
      });
      const i18n = setup({ langs: known.split(' '), loader }, withLanguageInUrl());
      await TestBed.inject(Router).navigateByUrl(`/${id}/about`);
      expect([i18n.lang(), TestBed.inject(Location).path()]).toEqual([
        nearest,
        `/${nearest}/about`,
      ]);
    });
  }

  for (const [id, known, nearest] of [
    ['ca_ES@valencia', 'ca ca-valencia', 'ca-valencia'],
    ['ca-ES', 'ca@valencia ca', 'ca'],
    ['uz-Cyrl', 'uz uz@cyrillic', 'uz@cyrillic'],
    ['no-NO', 'nb no', 'no'],
    ['de-AT', 'de-x de', 'de'],
    ['zh-MO', 'zh-TW zh-HK', 'zh-HK'],
    ['und', 'en', undefined],
  ] as const) {
    it(`to ${id} among ${known} is ${nearest}, for matchLang`, () => {
      expect(matchLang(id, known.split(' '))).toBe(nearest);
    });
  }
});

describe('over the languages that browsers send', () => {
  it("matchLang differs from CLDR's matcher only on purpose", () => {
    const [secondLanguage, others] = [new Set<string>(), new Set<string>()];
    let agreed = 0;
    for (const langs of KNOWN_SETS) {
      for (const id of BROWSER_LANGS) {
        const [ours, theirs] = [matchLang(id, langs) ?? 'zxx', match([id], langs, 'zxx')];
        if (ours === theirs) agreed++;
        else if (ours === 'zxx' && id.split('-')[0] !== theirs.split('-')[0])
          secondLanguage.add(id.split('-')[0]);
        else others.add(`${id}: ${ours}`);
      }
    }
    expect([agreed, KNOWN_SETS.length * BROWSER_LANGS.length]).toEqual([1563, 1804]);
    expect([...secondLanguage].sort().join(' ')).toBe(
      'af am az be bn ca cy da eu ga gl hy is ka kk km kn lb ml mr ms pa sq sw ta te ur uz zu',
    );
    expect([...others]).toEqual([
      'en-001: en-GB',
      ...['AO', 'CH', 'MZ', 'PT'].map((region) => `pt-${region}: pt`),
      ...['Hant', 'Hant-HK', 'Hant-TW', 'HK', 'MO', 'TW'].map((rest) => `zh-${rest}: zh`),
    ]);
  });

  it('onlyKnownLangs takes the language that matchLang gives', () => {
    for (const langs of KNOWN_SETS) {
      const matched = BROWSER_LANGS.map((id) => matchLang(id, langs));
      expect(onlyKnown(BROWSER_LANGS, langs)).withContext(langs.join()).toEqual(matched);
    }
  });
});

describe('the locale for formats', () => {
  for (const [id, locale] of Object.entries({
    'sr@latin': 'sr-Latn',
    'sr-lat': 'sr-Latn',
    'sr-cyr': 'sr',
    'uz-cyr': 'uz-Cyrl',
    'sr_RS.UTF-8@latin': 'sr-Latn-RS',
    'sr@cyrillic': 'sr-Cyrl',
    'de@euro': 'de',
    'de_AT.ISO8859-15@euro': 'de-AT',
    'ca_ES@valencia': 'ca-ES-valencia',
  })) {
    it(`is ${locale} for ${id}`, () => expect(intlLocale(id)).toBe(locale));
  }

  it('writes a Serbian month in Latin letters', () => {
    const month = new Date(2024, 2, 15).toLocaleString(intlLocale('sr@latin'), { month: 'long' });
    expect(month).toBe('mart');
  });
});
