import { type TranslateLoader, provideTranslateCatalogLoader } from 'ngx-phrasebook';
import { type Observable, of } from 'rxjs';
import { setup } from '../../test/harness';

type Same<A, B> =
  (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

/** Compiles only when the value has exactly the type given. */
const typed =
  <Expected>() =>
  <Actual>(value: Actual, ..._proof: Same<Actual, Expected> extends true ? [] : [never]) =>
    value;

describe('result types', () => {
  it('gives a string for a key, a record for a list, and the named type for a group', async () => {
    const i18n = setup({ lang: 'en' });
    expect(typed<string>()(i18n.instant('hi'))).toBe('Hello');
    expect(typed<Record<'hi' | 'bye', string>>()(i18n.instant(['hi', 'bye'])).bye).toBe('Goodbye');
    expect(typed<{ title: string }>()(i18n.instant<{ title: string }>('form')).title).toBe(
      'Sign in',
    );
    expect(await typed<Promise<string>>()(i18n.getAsync('hi'))).toBe('Hello');
  });

  it('lets a loader name its catalog, also as an interface', () => {
    interface Texts {
      hi: string;
    }
    const loader: TranslateLoader<Texts> = { getTranslation: () => of({ hi: 'Hi' }) };
    let en = { hi: '' };
    typed<Observable<Texts>>()(loader.getTranslation('en')).subscribe((texts) => (en = texts));
    expect(setup({ lang: 'en', loader: provideTranslateCatalogLoader({ en }) }).instant('hi')).toBe(
      'Hi',
    );
  });
});
