import { TestBed } from '@angular/core/testing';
import { MatPaginatorIntl } from '@angular/material/paginator';
import {
  TranslateService,
  provideTranslateService,
  ɵwithBuiltCatalogs as withBuiltCatalogs,
} from 'ngx-phrasebook';
import { provideMaterialPaginator } from 'ngx-phrasebook/material';
import { firstValueFrom } from 'rxjs';

/** Opens a German app whose shells hold these texts, and whose lazy part is empty. */
async function open(shells: Record<string, object> = {}) {
  const requests: string[] = [];
  spyOn(window, 'fetch').and.callFake(async (url) => {
    const name = `${url}`.replace(/^built\/|\?.*/g, '');
    requests.push(name);
    const [lang, file] = name.split('/');
    return Response.json({ texts: { [lang]: (file === '0.json' && shells[lang]) || {} } });
  });
  let loadParts!: (parts: readonly number[]) => Promise<void>;
  const built = withBuiltCatalogs({
    url: 'built/',
    langs: {
      en: { folder: 'en', chain: ['en'] },
      de: { folder: 'de', chain: ['de', 'en'] },
      sv: { folder: 'sv', chain: ['sv', 'en'] },
    },
    parts: (load) => void (loadParts = load),
  });
  TestBed.configureTestingModule({
    providers: [
      provideTranslateService({ lang: 'de', fallbackLang: 'en' }, built),
      provideMaterialPaginator(),
    ],
  });
  const intl = TestBed.inject(MatPaginatorIntl);
  const i18n = TestBed.inject(TranslateService);
  await i18n.whenReady();
  return { i18n, intl, requests, loadParts };
}

describe('Material labels with built catalogs', () => {
  it('do not keep a language loading its parts after a switch away from it', async () => {
    const { i18n, intl, requests, loadParts } = await open();
    expect(intl.nextPageLabel).toBe('Nächste Seite');
    await firstValueFrom(i18n.use('sv'));
    expect(intl.nextPageLabel).toBe('Nästa sida');
    await loadParts([1]);
    expect(requests).toEqual(['de/0.json', 'sv/0.json', 'sv/1.json']);
  });

  it("do not load the fallback for the app's own wording", async () => {
    const { intl, requests, loadParts } = await open({
      de: { material: { paginator: { nextPageLabel: 'Weiter' } } },
    });
    expect(intl.nextPageLabel).toBe('Weiter');
    await loadParts([1]);
    expect(requests).toEqual(['de/0.json', 'de/1.json']);
  });
});
