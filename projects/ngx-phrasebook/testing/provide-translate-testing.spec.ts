import { TestBed } from '@angular/core/testing';
import { TranslateService } from 'ngx-phrasebook';
import { type TranslateTestingConfig, provideTranslateTesting } from 'ngx-phrasebook/testing';
import { CATALOGS, component } from '../test/harness';

function show(config?: TranslateTestingConfig, key = 'hi') {
  TestBed.configureTestingModule({ providers: [provideTranslateTesting(config)] });
  const fixture = TestBed.createComponent(component(`{{ '${key}' | translate }}`));
  fixture.detectChanges();
  return fixture.nativeElement.textContent;
}

describe('provideTranslateTesting', () => {
  it('echoes keys', () => expect(show()).toBe('hi'));

  it('has its catalogs ready for the first check', () => {
    expect(show({ translations: CATALOGS, lang: 'de' })).toBe('Hallo');
    const i18n = TestBed.inject(TranslateService);
    i18n.use('en');
    expect(i18n.instant('hi')).toBe('Hello');
  });

  it('can fail the test on a missing key', () => {
    expect(() => show({ translations: CATALOGS, failOnMissingKey: true }, 'typo')).toThrowError(
      /"typo" in "en"/,
    );
  });
});
