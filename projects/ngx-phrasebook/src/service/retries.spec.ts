import { HttpErrorResponse, HttpHeaders, provideHttpClient } from '@angular/common/http';
import { HttpTestingController, provideHttpClientTesting } from '@angular/common/http/testing';
import { TestBed } from '@angular/core/testing';
import { provideTranslateHttpLoader } from 'ngx-phrasebook/http';
import { record, setup, setupManual, useClock } from '../../test/harness';

const NOW = new Date('2030-01-01T00:00:00Z');

const busy = (retryAfter: string, status = 503) =>
  new HttpErrorResponse({ status, headers: new HttpHeaders({ 'Retry-After': retryAfter }) });

describe('with retry, a load', () => {
  const tick = useClock();
  beforeEach(() => {
    spyOn(console, 'warn');
    jasmine.clock().mockDate(NOW);
  });

  for (const status of [undefined, 0, 408, 425, 429, 500, 502, 503, 504]) {
    it(`is tried again after status ${status}`, async () => {
      const { i18n, loader } = setupManual({ lang: 'de', retry: 1 });
      loader.fail('de', { status });
      await tick(250);
      loader.give('de');
      expect([i18n.instant('hi'), i18n.loadError()]).toEqual(['Hallo', null]);
    });
  }

  const lasting = {
    ...Object.fromEntries(
      [200, 400, 401, 403, 404, 405, 410, 422].map((status) => [`status ${status}`, { status }]),
    ),
    'a SyntaxError': new SyntaxError('Unexpected token'),
    'a 404 with Retry-After': busy('1', 404),
    'a Retry-After of over a minute': busy('61'),
    'a Retry-After of tomorrow': busy('Wed, 02 Jan 2030 00:00:00 GMT'),
  };
  for (const [name, cause] of Object.entries(lasting)) {
    it(`fails at once for ${name}`, async () => {
      const { i18n, loader } = setupManual({ lang: 'de', retry: 2 });
      loader.fail('de', cause);
      expect(i18n.loadError()?.cause).toBe(cause);
      await tick(100_000);
      expect(loader.requests).toEqual(['de']);
    });
  }

  for (const value of [null, 'text', []]) {
    it(`fails at once when the loader gives ${JSON.stringify(value)}`, async () => {
      const { i18n, loader } = setupManual({ lang: 'de', retry: 2 });
      loader.give('de', value as object);
      expect(i18n.loadError()?.lang).toBe('de');
      await tick(100_000);
      expect(loader.requests).toEqual(['de']);
    });
  }

  for (const [retryAfter, pause] of Object.entries({
    '30': 30_000,
    '60': 60_000,
    'Tue, 01 Jan 2030 00:00:20 GMT': 20_000,
    'Mon, 31 Dec 2029 00:00:00 GMT': 250,
    '0': 250,
    '-5': 250,
    soon: 250,
  })) {
    it(`waits ${pause} ms for Retry-After: ${retryAfter}`, async () => {
      const { loader } = setupManual({ lang: 'de', retry: 1 });
      loader.fail('de', busy(retryAfter));
      await tick(pause - 1);
      const early = loader.requests.length;
      await tick(1);
      expect([early, loader.requests.length]).toEqual([1, 2]);
    });
  }

  it('makes no further attempt once the app is destroyed', async () => {
    const { loader } = setupManual({ lang: 'de', retry: 1 });
    loader.fail('de', busy('30'));
    TestBed.resetTestingModule();
    await tick(30_000);
    expect(loader.requests).toEqual(['de']);
  });

  describe('over HTTP', () => {
    function start() {
      TestBed.configureTestingModule({
        providers: [provideHttpClient(), provideHttpClientTesting()],
      });
      const i18n = setup({ retry: 2, loader: provideTranslateHttpLoader() });
      const http = TestBed.inject(HttpTestingController);
      return { call: record(i18n.use('de')), requests: () => http.match('/assets/i18n/de.json') };
    }

    for (const [name, [body, status]] of Object.entries<[string, number]>({
      'a 400': ['', 400],
      'an HTML page': ['<!doctype html><html></html>', 200],
      'broken JSON': ['{"hi": ', 200],
      'a list': ['[]', 200],
    })) {
      it(`is not repeated for ${name}`, async () => {
        const { call, requests } = start();
        requests()[0].flush(body, { status, statusText: 'Answer' });
        await tick(100_000);
        expect([requests().length, call.error]).toEqual([0, jasmine.any(Error)]);
      });
    }

    it("keeps to the server's pace", async () => {
      const { call, requests } = start();
      const headers = { 'Retry-After': '30' };
      requests()[0].flush('', { status: 429, statusText: 'Too Many Requests', headers });
      await tick(29_999);
      expect(requests().length).toBe(0);
      await tick(1);
      requests()[0]?.flush({ hi: 'Hallo' });
      expect(call.values).toEqual([{ hi: 'Hallo' }]);
    });
  });
});
