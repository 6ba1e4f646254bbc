import { TestBed } from '@angular/core/testing';
import { MatPaginatorIntl } from '@angular/material/paginator';
import { TranslateService, provideTranslateService } from 'ngx-phrasebook';
import { provideMaterialPaginator } from 'ngx-phrasebook/material';
import { firstValueFrom } from 'rxjs';
import { Deployment, builtCatalogs, isPart, isWhole } from '../test/optimized/deployment';

/** Opens a German app that has only its start, in whose shell are these texts. */
async function open(de: object = {}) {
  const server = new Deployment();
  server.answer = (name) => (isWhole(name) ? 'wait' : 'file');
  server.files['de/0.json'] = { format: 1, texts: { de } };
  spyOn(window, 'fetch').and.callFake(server.fetch);
  TestBed.configureTestingModule({
    providers: [
      provideTranslateService({ lang: 'de', fallbackLang: 'en' }, builtCatalogs()),
      provideMaterialPaginator(),
    ],
  });
  const intl = TestBed.inject(MatPaginatorIntl);
  const i18n = TestBed.inject(TranslateService);
  await i18n.whenReady();
  return { i18n, intl, requests: server.requests };
}

describe('Material labels with built catalogs', () => {
  it('follow a switch without waiting for a whole language', async () => {
    const { i18n, intl, requests } = await open();
    expect(intl.nextPageLabel).toBe('Nächste Seite');
    await firstValueFrom(i18n.use('sv'));
    expect(intl.nextPageLabel).toBe('Nästa sida');
    expect(requests.filter(isPart)).toEqual(['de/0.json', 'sv/0.json']);
  });

  it("do not load the fallback for the app's own wording", async () => {
    const { intl, requests } = await open({ material: { paginator: { nextPageLabel: 'Weiter' } } });
    expect(intl.nextPageLabel).toBe('Weiter');
    expect(requests.filter(isPart)).toEqual(['de/0.json']);
  });
});
