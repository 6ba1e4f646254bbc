import {
  TranslateCompiler,
  provideTranslateCatalogLoader,
  withLoadInterceptor,
} from 'ngx-phrasebook';
import { tap } from 'rxjs';
import { setup, setupManual } from '../../test/harness';

interface Texts {
  form: { title: string };
}

function shout(texts: object) {
  (texts as Texts).form.title += '!';
  return texts;
}

describe('a catalog that several apps share', () => {
  const compiler = { provide: TranslateCompiler, useValue: { compileTranslations: shout } };
  let en: Texts;
  beforeEach(() => (en = { form: { title: 'Hi' } }));
  afterEach(() => expect(en.form.title).toBe('Hi'));
  const config = () => ({ lang: 'en', loader: provideTranslateCatalogLoader({ en }) });

  it('is not changed by a compiler that edits its argument', () => {
    const i18n = setup({ ...config(), compiler });
    i18n.reloadLang('en');
    i18n.setTranslation('de', en);
    i18n.set('page', { ...en });
    expect([i18n.instant('form.title'), i18n.instant('page.form.title')]).toEqual(['Hi!', 'Hi!']);
  });

  it('is not changed by an interceptor that edits it', () => {
    const i18n = setup(
      config(),
      withLoadInterceptor(() => (_, next) => next().pipe(tap(shout))),
    );
    expect(i18n.instant('form.title')).toBe('Hi!');
  });
});

describe('a compiler', () => {
  it('gets each catalog that a loader emits, also after a reload, and none twice', () => {
    const compileTranslations = jasmine.createSpy().and.callFake((texts: object) => texts);
    const compiler = { provide: TranslateCompiler, useValue: { compileTranslations } };
    const { i18n, loader } = setupManual({ lang: 'en', compiler });
    loader.answer('en').next({ hi: 'cached' });
    loader.give('en', { hi: 'fresh' });
    i18n.use('en');
    i18n.reloadLang('en');
    loader.give('en', { hi: 'reloaded' });
    expect(compileTranslations.calls.allArgs()).toEqual([
      [{ hi: 'cached' }, 'en'],
      [{ hi: 'fresh' }, 'en'],
      [{ hi: 'reloaded' }, 'en'],
    ]);
  });
});
