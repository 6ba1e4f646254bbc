import { HttpErrorResponse } from '@angular/common/http';
import { Component, EventEmitter, type Provider } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import * as v16 from 'ngx-translate-16';
import * as v17 from 'ngx-translate-17';
import { type Observable, Subject, of, throwError } from 'rxjs';
import * as compat from '../../../compat/src/public-api';
import { silenceFailedLoads } from '../differential/quiet';

const FILES: Record<string, object> = { en: { hi: 'Hello' }, de: { hi: 'Hallo' } };
const PACKAGES = { 16: v16, 17: v17, 'the drop-in': compat };

for (const [name, loaded] of Object.entries(PACKAGES)) {
  const library = loaded as unknown as typeof compat;

  describe(`A test written for ngx-translate, on ${name},`, () => {
    silenceFailedLoads();

    function setUp(getTranslation = (lang: string): Observable<unknown> => of({ ...FILES[lang] })) {
      const loader = { provide: library.TranslateLoader, useValue: { getTranslation } };
      TestBed.configureTestingModule({ imports: [library.TranslateModule.forRoot({ loader })] });
      return TestBed.inject(library.TranslateService);
    }

    function show(template: string, providers: Provider[] = []) {
      const host = { 'data-package': name };
      const fixture = TestBed.createComponent(
        Component({ template, host, providers, imports: [library.TranslateModule] })(class {}),
      );
      fixture.detectChanges();
      return { fixture, text: (): string => fixture.nativeElement.textContent };
    }

    it("finds the directive's text right after a switch or an edit", () => {
      const service = setUp();
      const { text } = show('<p translate>hi</p>|<p translate="hi"></p>');
      service.use('en');
      expect(text()).toBe('Hello|Hello');
      service.use('de');
      expect(text()).toBe('Hallo|Hallo');
      service.set('hi', 'Servus');
      expect(text()).toBe('Servus|Servus');
      service.setTranslation('de', { hi: 'Moin' }, true);
      expect(text()).toBe('Moin|Moin');
    });

    it("finds the directive's text right after the fallback is set", () => {
      const service = setUp();
      const { text } = show('<p translate>hi</p>');
      service.setDefaultLang('de');
      expect(text()).toBe('Hallo');
    });

    it("finds the directive's text as soon as a file arrives", () => {
      const file = new Subject<object>();
      const service = setUp(() => file);
      const { text } = show('<p translate>hi</p>');
      service.use('de');
      file.next(FILES['de']);
      file.complete();
      expect(text()).toBe('Hallo');
    });

    it('gives the pipe a double that has only get and the events', () => {
      let prefix = 'a';
      const double = {
        get: (key: string) => of(`${prefix}:${key}`),
        onLangChange: new EventEmitter(),
        onTranslationChange: new EventEmitter(),
        onDefaultLangChange: new EventEmitter(),
        onFallbackLangChange: new EventEmitter(),
      };
      const { fixture, text } = show(`{{ 'hi' | translate }}`, [
        { provide: library.TranslateService, useValue: double },
      ]);
      expect(text()).toBe('a:hi');
      prefix = 'b';
      double.onLangChange.emit({ lang: 'de' });
      fixture.detectChanges();
      expect(text()).toBe('b:hi');
      fixture.destroy();
      expect(double.onLangChange.observed).toBeFalse();
    });

    it('sees a spy on get in the pipe', () => {
      const get = spyOn(setUp(), 'get').and.returnValue(of('Spied'));
      expect(show(`{{ 'hi' | translate: { n: 1 } }}`).text()).toBe('Spied');
      expect(get).toHaveBeenCalledOnceWith('hi', { n: 1 });
    });

    it("gets the loader's error from use", () => {
      const failure = new HttpErrorResponse({ status: 404, url: '/de.json' });
      let caught: unknown;
      setUp(() => throwError(() => failure))
        .use('de')
        .subscribe({ error: (error) => (caught = error) });
      expect(caught).toBeInstanceOf(HttpErrorResponse);
      expect(caught).toEqual(failure);
    });

    it('recognises the default plug-ins', () => {
      TestBed.configureTestingModule({ imports: [library.TranslateModule.forRoot()] });
      const { currentLoader, compiler, parser } = TestBed.inject(library.TranslateService);
      expect(parser instanceof library.TranslateDefaultParser).toBeTrue();
      expect(parser instanceof class extends library.TranslateDefaultParser {}).toBeFalse();
      expect(currentLoader).toBeInstanceOf(
        library.TranslateNoOpLoader ?? library.TranslateFakeLoader,
      );
      expect(compiler).toBeInstanceOf(
        library.TranslateNoOpCompiler ?? library.TranslateFakeCompiler,
      );
    });

    // The pipe of version 17 injects its dependencies.
    if (name === '17') return;

    it('makes the pipe with new', () => {
      const service = setUp();
      const ref = jasmine.createSpyObj(['markForCheck']);
      const pipe = new library.TranslatePipe(service, ref);
      service.use('en');
      expect(pipe.transform('hi')).toBe('Hello');
      expect(pipe.transform('hi')).toBe('Hello');
      expect(ref.markForCheck).toHaveBeenCalledTimes(1);
      ref.markForCheck.calls.reset();
      service.use('de');
      expect(ref.markForCheck).toHaveBeenCalled();
      expect(pipe.transform('hi')).toBe('Hallo');
      pipe.ngOnDestroy();
      ref.markForCheck.calls.reset();
      service.use('en');
      expect(ref.markForCheck).not.toHaveBeenCalled();
    });
  });
}
