import {
  HTTP_INTERCEPTORS,
  HttpClient,
  type HttpErrorResponse,
  provideHttpClient,
  withInterceptors,
  withInterceptorsFromDi,
} from '@angular/common/http';
import { HttpTestingController, provideHttpClientTesting } from '@angular/common/http/testing';
import { type EnvironmentProviders, Injectable, type Provider, inject } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import {
  TranslateLoader,
  TranslateService,
  provideChildTranslateService,
  provideTranslateService,
} from 'ngx-phrasebook';
import {
  TranslateHttpLoader,
  type TranslateHttpLoaderConfig,
  provideTranslateHttpLoader,
} from 'ngx-phrasebook/http';
import { record } from '../test/harness';

const notFound = { status: 404, statusText: 'Not Found' };

function start(
  config: TranslateHttpLoaderConfig = {},
  ...more: (Provider | EnvironmentProviders)[]
) {
  TestBed.configureTestingModule({
    providers: [
      provideTranslateService({ lang: 'en', loader: provideTranslateHttpLoader(config) }),
      more,
      provideHttpClientTesting(),
    ],
  });
  const i18n = TestBed.inject(TranslateService);
  return { i18n, call: record(i18n.use('en')), http: TestBed.inject(HttpTestingController) };
}

describe('the HTTP loader', () => {
  beforeEach(() => spyOn(console, 'warn'));
  afterEach(() => TestBed.inject(HttpTestingController).verify());

  it('can be answered with a plain object in a test', () => {
    const { i18n, http } = start();
    http.expectOne('/assets/i18n/en.json').flush({ hi: 'Hello' });
    expect(i18n.instant('hi')).toBe('Hello');
  });

  it('merges locations in order, and skips an optional one that is absent', () => {
    const { i18n, http } = start({
      locations: ['a/', { prefix: 'b/', optional: true }, { prefix: 'c/', suffix: '.txt' }],
    });
    http.expectOne('c/en.txt').flush({ 'g.x': 'c' });
    http.expectOne('b/en.json').flush('', notFound);
    http.expectOne('a/en.json').flush({ g: { x: 'a', y: 'a' } });
    expect(i18n.instant<object>('g')).toEqual({ x: 'c', y: 'a' });
  });

  it('fails for a required file that is absent, naming it', () => {
    const { call, http } = start({ locations: ['a/', 'b/'] });
    http.expectOne('a/en.json').flush({});
    http.expectOne('b/en.json').flush('', notFound);
    expect(String(call.error)).toContain('b/en.json: The server answered 404.');
  });

  it('fails for an optional file that is broken', () => {
    const { call, http } = start({ locations: [{ prefix: 'a/', optional: true }] });
    http.expectOne('a/en.json').flush('{"a":');
    expect(String(call.error)).toContain('a/en.json: The file cannot be parsed');
  });

  for (const status of [401, 403, 404, 410, 200]) {
    it(`skips in silence an optional file that brings a page with ${status}`, () => {
      const { call, http } = start({ locations: [{ prefix: 'a/', optional: true }] });
      http.expectOne('a/en.json').flush('<!doctype html>', { status, statusText: 'Any' });
      expect(call.done).toBeTrue();
      expect(console.warn).not.toHaveBeenCalled();
    });
  }

  for (const [status, cause] of [
    [503, 'The server answered 503.'],
    [0, 'The request got no answer.'],
  ] as const) {
    it(`skips an optional file with the warning "${cause}"`, () => {
      const { i18n, http } = start({ locations: ['a/', { prefix: 'b/', optional: true }] });
      http.expectOne('a/en.json').flush({ hi: 'Hello' });
      http.expectOne('b/en.json').error(new ProgressEvent('error'), { status });
      expect(i18n.instant('hi')).toBe('Hello');
      expect(console.warn).toHaveBeenCalledOnceWith(
        jasmine.stringContaining(`b/en.json: ${cause}`),
      );
    });
  }

  describe('gives its error', () => {
    const load = (lang: string) => {
      const { i18n, http } = start({ prefix: 'i/' });
      http.expectOne('i/en.json');
      return { http, result: record(i18n.currentLoader.getTranslation(lang)) };
    };

    for (const body of ['<!doctype html>', '{"a":', '', '{\0"\0', '[]']) {
      it(`the status 200 for the answer ${JSON.stringify(body)}`, () => {
        const { http, result } = load('de');
        http.expectOne('i/de.json').flush(body);
        expect(result.error).toEqual(jasmine.objectContaining({ lang: 'de', status: 200 }));
      });
    }

    it('the status 400 for a refused language id', () => {
      expect(load('../x').result.error).toEqual(jasmine.objectContaining({ status: 400 }));
    });

    it("no status of its own, but the server's answer as its cause", () => {
      const { http, result } = load('de');
      const headers = { 'Retry-After': '30' };
      http.expectOne('i/de.json').flush('', { status: 503, statusText: 'Busy', headers });
      const { status, cause } = result.error as { status?: number; cause: HttpErrorResponse };
      expect([status, cause.status, cause.headers.get('Retry-After')]).toEqual([
        undefined,
        503,
        '30',
      ]);
    });
  });

  it('merges its files in the order of the locations, whichever arrives first', () => {
    const { i18n, http } = start({ locations: ['a/', 'b/'] });
    http.expectOne('b/en.json').flush({ hi: 'B' });
    expect(i18n.instant('hi')).toBe('hi');
    http.expectOne('a/en.json').flush({ hi: 'A', bye: 'A' });
    expect(i18n.instant(['hi', 'bye'])).toEqual({ hi: 'B', bye: 'A' });
  });

  it('makes one request per URL however many loaders ask, and a new one to reload', () => {
    const classic = {
      provide: TranslateLoader,
      useFactory: (client: HttpClient) => new TranslateHttpLoader(client, 'i18n/', '.json'),
      deps: [HttpClient],
    };
    const { i18n, http } = start(
      { prefix: 'i18n/' },
      provideChildTranslateService({ loader: classic }),
    );
    http.expectOne('i18n/en.json').flush({ hi: 'old' });
    const late = TestBed.runInInjectionContext(() => classic.useFactory(inject(HttpClient)));
    expect(record(late.getTranslation('en')).values).toEqual([{ hi: 'old' }]);
    i18n.reloadLang('en');
    http.expectOne('i18n/en.json').flush({ hi: 'new' });
    expect(i18n.instant('hi')).toBe('new');
  });

  it('works when made outside an injection context', () => {
    const { http } = start();
    http.expectOne('/assets/i18n/en.json');
    const result = record(
      new TranslateHttpLoader(TestBed.inject(HttpClient), 'x/').getTranslation('de'),
    );
    http.expectOne('x/de.json').flush({ a: 'A' });
    expect(result.values).toEqual([{ a: 'A' }]);
  });

  it('gets past caches by version, or always', () => {
    spyOn(Date, 'now').and.returnValue(42);
    const { http } = start({
      prefix: 'i/',
      suffix: '.json?a=1',
      version: '1 & 2',
      enforceLoading: true,
    });
    expect(http.expectOne(() => true).request.url).toBe(
      'i/en.json?a=1&v=1%20%26%202&enforceLoading=42',
    );
  });

  for (const useHttpBackend of [false, true]) {
    it(`${useHttpBackend ? 'bypasses' : 'passes'} an interceptor that injects the service`, () => {
      const addLang = (request, next) =>
        next(request.clone({ setHeaders: { lang: inject(TranslateService).currentLang } }));
      const { http } = start({ useHttpBackend }, provideHttpClient(withInterceptors([addLang])));
      expect(http.expectOne(() => true).request.headers.get('lang')).toBe(
        useHttpBackend ? null : 'en',
      );
    });
  }

  it('has no circular dependency when a class interceptor is first to inject the service', async () => {
    @Injectable()
    class Interceptor {
      i18n = inject(TranslateService);
      intercept = (request, next) => next.handle(request);
    }
    TestBed.configureTestingModule({
      providers: [
        provideTranslateService({ lang: 'en', loader: provideTranslateHttpLoader() }),
        provideHttpClient(withInterceptorsFromDi()),
        provideHttpClientTesting(),
        { provide: HTTP_INTERCEPTORS, useClass: Interceptor, multi: true },
      ],
    });
    TestBed.inject(HttpClient).get('/api').subscribe();
    await Promise.resolve();
    const http = TestBed.inject(HttpTestingController);
    http.expectOne('/api').flush({});
    http.expectOne('/assets/i18n/en.json').flush({ hi: 'Hello' });
    expect(TestBed.inject(TranslateService).instant('hi')).toBe('Hello');
  });

  it('keeps a language id within its file name', () => {
    const { i18n, http } = start({ prefix: 'i/' });
    http.expectOne('i/en.json');
    for (const lang of ['../x', '..', 'a\\b', '//host/x']) {
      expect(String(record(i18n.use(lang)).error)).toContain('cannot be part of a file name');
    }
    i18n.use('%2e%2e?x#');
    http.expectOne('i/%252e%252e%3Fx%23.json');
  });
});
