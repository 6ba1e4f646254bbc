import { ChangeDetectionStrategy, Component, NgModule } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import {
  DefaultMissingTranslationHandler,
  MissingTranslationHandler,
  TranslateCompiler,
  TranslateDefaultCompiler,
  TranslateDefaultLoader,
  TranslateDefaultParser,
  TranslateLoader,
  TranslateModule,
  TranslateParser,
  TranslateService,
  provideMissingTranslationHandler,
  provideTranslateCatalogLoader,
  provideTranslateCompiler,
  provideTranslateLoader,
  provideTranslateParser,
} from 'ngx-phrasebook';
import { of } from 'rxjs';
import { CATALOGS, setup } from '../../test/harness';

describe('set-up', () => {
  const root = () =>
    TranslateModule.forRoot({ lang: 'en', loader: provideTranslateCatalogLoader(CATALOGS) });

  it('serves a component that an NgModule declares', async () => {
    @Component({
      // eslint-disable-next-line @angular-eslint/prefer-standalone -- the case under test
      standalone: false,
      changeDetection: ChangeDetectionStrategy.OnPush,
      template: `{{ 'hi' | translate }} <b translate>hi</b>`,
    })
    class Page {}
    @NgModule({ declarations: [Page], imports: [TranslateModule.forChild()] })
    class Feature {}
    TestBed.configureTestingModule({ imports: [root(), Feature] });
    const fixture = TestBed.createComponent(Page);
    fixture.autoDetectChanges();
    TestBed.inject(TranslateService).use('de');
    await fixture.whenStable();
    expect(fixture.nativeElement.textContent).toBe('Hallo Hallo');
  });

  for (const order of ['before', 'after']) {
    it(`keeps the root's loader when an eager child with its own comes ${order} it`, () => {
      const loader = provideTranslateCatalogLoader({ en: { hi: 'child', extra: 'Extra' } });
      const imports = [TranslateModule.forChild({ loader }), root()];
      TestBed.configureTestingModule({ imports: order === 'before' ? imports : imports.reverse() });
      expect(TestBed.inject(TranslateService).instant(['hi', 'extra'])).toEqual({
        hi: 'Hello',
        extra: 'Extra',
      });
    });
  }

  it('provides a default for each token', () => {
    TestBed.configureTestingModule({ imports: [TranslateModule.forRoot()] });
    expect(TestBed.inject(TranslateLoader)).toBeInstanceOf(TranslateDefaultLoader);
    expect(TestBed.inject(TranslateCompiler)).toBeInstanceOf(TranslateDefaultCompiler);
    expect(TestBed.inject(TranslateParser)).toBeInstanceOf(TranslateDefaultParser);
    expect(TestBed.inject(MissingTranslationHandler)).toBeInstanceOf(
      DefaultMissingTranslationHandler,
    );
  });

  it('takes a class for each token', () => {
    class Loader implements TranslateLoader {
      getTranslation = () => of({ a: 'loaded [x]' });
    }
    class Compiler extends TranslateDefaultCompiler {
      override compileTranslations = (catalog) => ({ a: `compiled ${catalog.a}` });
    }
    class Parser extends TranslateDefaultParser {
      override templateMatcher = /\[(\w+)]/g;
    }
    class Handler implements MissingTranslationHandler {
      handle = () => 'missing';
    }
    const i18n = setup({
      lang: 'en',
      loader: provideTranslateLoader(Loader),
      compiler: provideTranslateCompiler(Compiler),
      parser: provideTranslateParser(Parser),
      missingTranslationHandler: provideMissingTranslationHandler(Handler),
    });
    expect(i18n.instant(['a', 'b'], { x: 1 })).toEqual({ a: 'compiled loaded 1', b: 'missing' });
  });
});
