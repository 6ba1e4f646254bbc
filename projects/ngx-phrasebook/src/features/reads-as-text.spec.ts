import { ApplicationRef, ErrorHandler, PLATFORM_ID, RESPONSE_INIT } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import type { TranslateService } from 'ngx-phrasebook';
import { withServerRendering } from 'ngx-phrasebook/ssr';
import { settle, setupManual } from '../../test/harness';

/** The status of a German page that reads these keys, while the catalog of `failing` is down. */
async function statusOf(
  keys: string[],
  failing = 'en',
  prepare?: (i18n: TranslateService) => void,
) {
  const response: ResponseInit = { status: 200 };
  TestBed.configureTestingModule({
    providers: [
      { provide: PLATFORM_ID, useValue: 'server' },
      { provide: RESPONSE_INIT, useValue: response },
      { provide: ErrorHandler, useValue: { handleError: () => undefined } },
    ],
  });
  const { i18n, loader } = setupManual({ lang: 'de', fallbackLang: 'en' }, withServerRendering());
  prepare?.(i18n);
  for (const key of keys) i18n.instant(key);
  for (const lang of loader.requests) {
    if (lang === failing) loader.fail(lang);
    else loader.give(lang);
  }
  await settle();
  await TestBed.inject(ApplicationRef).whenStable();
  return response.status;
}

describe('the status of a page that lacks a key, while a catalog is down', () => {
  beforeEach(() => spyOn(console, 'warn'));

  for (const key of ['Add to cart', 'Save', 'Loading...', '保存', 'Done. Thank you', 'hi']) {
    it(`is 200 for "${key}"`, async () => expect(await statusOf([key])).toBe(200));
  }

  for (const key of ['title', 'TITLE', 'Home.Title', 'PageTitle', 'cart.Pay now']) {
    it(`is 503 for "${key}"`, async () => expect(await statusOf([key])).toBe(503));
  }

  it('is 200 for a single word among sentences', async () => {
    expect(await statusOf(['or', 'Sign in'])).toBe(200);
  });

  it('is 503 for a name among sentences', async () => {
    expect(await statusOf(['page_title', 'Sign in'])).toBe(503);
  });

  it('is 200 if the page does not read in that language', async () => {
    expect(await statusOf(['title'], 'fr', (i18n) => i18n.load('fr'))).toBe(200);
  });
});
