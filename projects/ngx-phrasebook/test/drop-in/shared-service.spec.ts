import { HttpErrorResponse } from '@angular/common/http';
import { Injectable, type Provider } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import * as phrasebook from 'ngx-phrasebook';
import { type Observable, of, throwError } from 'rxjs';
import * as compat from '../../../compat/src/public-api';
import { silenceFailedLoads } from '../differential/quiet';

function setUp(...providers: Provider[]): compat.TranslateService {
  TestBed.configureTestingModule({ providers });
  return TestBed.inject(compat.TranslateService);
}

for (const [name, side] of Object.entries({ 'the library': phrasebook, 'the drop-in': compat })) {
  describe(`A service that ${name} provides`, () => {
    it('is one for both, and has the old members', () => {
      const service = setUp(side.provideTranslateService({ lang: 'en' }));
      service.setTranslation('en', { hi: 'Hi {{n}}' });
      expect<unknown>(TestBed.inject(phrasebook.TranslateService)).toBe(service);
      service.langs = ['fr'];
      expect(service.getLangs()).toEqual(['en', 'fr']);
      expect(service.getParsedResult('hi', { n: 1 })).toBe('Hi 1');
      expect(service.getParsedResult(['hi'], { n: 1 })).toEqual({ hi: 'Hi 1' });
      expect(service.getParsedResult(undefined, 'hi', { n: 1 })).toBe('Hi 1');
      expect(service.getParsedResult({ a: { b: 'B {{n}}' } }, ['a.b', 'hi'], { n: 2 })).toEqual({
        'a.b': 'B 2',
        hi: 'Hi 2',
      });
    });

    it('has a parser that reads paths', () => {
      const { parser } = setUp(side.provideTranslateService());
      const target = { a: { 'b.c': () => '', none: null }, rows: ['x'], url: new URL('x:/path') };
      for (const key of ['a', 'a.b.c', 'a.none', 'rows.0', 'rows.length', 'url.pathname', 'a.z']) {
        expect(parser.getValue(target, key)).withContext(key).toBe(compat.getValue(target, key));
      }
      expect(parser.getValue(undefined, 'a')).toBeUndefined();
    });

    it('can be a subclass that calls the old members', () => {
      @Injectable()
      class Loud extends compat.TranslateService {
        override getParsedResult(...args: unknown[]): string {
          return super.getParsedResult(...args).toUpperCase();
        }
      }
      const service = setUp(side.provideTranslateService(), {
        provide: compat.TranslateService,
        useClass: Loud,
      });
      expect(service.getParsedResult({ hi: 'Hi' }, 'hi')).toBe('HI');
    });
  });
}

describe('A failed load', () => {
  silenceFailedLoads();

  const failing = (failure: unknown): phrasebook.TranslateConfig => ({
    loader: {
      provide: compat.TranslateLoader,
      useValue: { getTranslation: () => throwError(() => failure) },
    },
  });

  function errorOf(result: Observable<unknown>): phrasebook.TranslationLoadError {
    const error = jasmine.createSpy();
    result.subscribe({ error });
    return error.calls.mostRecent().args[0];
  }

  for (const [kind, failure] of Object.entries({
    'an HTTP error': new HttpErrorResponse({ status: 404 }),
    'a frozen error': Object.freeze(new RangeError('No such file')),
    'a DOMException': new DOMException('Stopped', 'AbortError'),
  })) {
    it(`gives callers ${kind} that is also a TranslationLoadError`, () => {
      const service = setUp(compat.provideTranslateService(failing(failure)));
      const errors = [
        service.use('de'),
        service.setDefaultLang('fr'),
        service.getTranslation('it'),
        service.reloadLang('es'),
      ].map(errorOf);
      expect(errors.map(({ lang }) => lang)).toEqual(['de', 'fr', 'it', 'es']);
      for (const error of errors) {
        expect(error instanceof phrasebook.TranslationLoadError).toBeTrue();
        expect(error instanceof failure.constructor).toBeTrue();
        expect([error.name, error.message]).toEqual([failure.name, failure.message]);
        expect(error.cause).toBe(failure);
      }
      expect(failure instanceof phrasebook.TranslationLoadError).toBeFalse();
      expect(service.loadError()?.message).toContain('Could not load language');
    });
  }

  it('keeps a message for a loader that fails with a plain object', () => {
    const error = errorOf(
      setUp(compat.provideChildTranslateService(failing({ status: 500 }))).use('de'),
    );
    expect<unknown>({ ...error }).toEqual({ status: 500 });
    expect(error.message).toContain('"de"');
  });

  it('wraps a string', () => {
    const error = errorOf(setUp(compat.provideTranslateService(failing('Down'))).use('de'));
    expect([error.name, error.cause]).toEqual(['TranslationLoadError', 'Down']);
  });

  it("passes on a loader's own TranslationLoadError", () => {
    const failure = new phrasebook.TranslationLoadError('de', undefined, new Error(), 'No file');
    expect(errorOf(setUp(compat.provideTranslateService(failing(failure))).use('de'))).toBe(
      failure,
    );
  });

  it("stays a plain TranslationLoadError under the library's provider", () => {
    const config = failing(new Error('Down'));
    const error = errorOf(setUp(phrasebook.provideTranslateService(config)).use('de'));
    expect(error.constructor).toBe(phrasebook.TranslationLoadError);
  });
});

describe("The drop-in's pipe, made with new,", () => {
  it('takes a double with only get, or only instant', () => {
    expect(new compat.TranslatePipe({ get: () => of('Got') }, null).transform('k')).toBe('Got');
    expect(new compat.TranslatePipe({ instant: () => 'Now' }).transform('k')).toBe('Now');
  });

  it('reads instant if get is a bare spy', () => {
    const double = jasmine.createSpyObj({ get: undefined, instant: 'Now' });
    expect(new compat.TranslatePipe(double, {}).transform('k')).toBe('Now');
  });

  it('can be a subclass', () => {
    class Loud extends compat.TranslatePipe {
      override transform(key: string): string {
        return super.transform(key).toUpperCase();
      }
    }
    expect(new Loud({ instant: () => 'Now' }, {}).transform('k')).toBe('NOW');
  });
});
