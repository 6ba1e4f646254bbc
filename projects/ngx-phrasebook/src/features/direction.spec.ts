import { Dir, Directionality } from '@angular/cdk/bidi';
import { DOCUMENT } from '@angular/common';
import { Component, inject } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { TranslateService, direction, directionOf, withDocumentLanguage } from 'ngx-phrasebook';
import { provideTranslateTesting } from 'ngx-phrasebook/testing';
import { render } from '../../test/harness';

function start(lang: string) {
  TestBed.configureTestingModule({
    providers: [provideTranslateTesting({ lang }, withDocumentLanguage())],
  });
  return TestBed.inject(TranslateService);
}

describe('direction', () => {
  afterEach(() =>
    ['lang', 'dir'].forEach((name) => document.documentElement.removeAttribute(name)),
  );

  it('goes by the script', () => {
    const rtl = ['ar', 'ar_AE', 'AR-foo', 'he', 'iw', 'fa', 'ur', 'ckb', 'dv', 'yi', 'az-Arab'];
    const ltr = ['en', 'ku', 'az', 'ar-Latn', 'sr-cyr', 'cz', '', '../x'];
    expect([...rtl, ...ltr].filter((lang) => directionOf(lang) === 'rtl')).toEqual(rtl);
  });

  it('is kept on <html>, with a well-formed lang', () => {
    const i18n = start('ar_AE');
    const html = TestBed.inject(DOCUMENT).documentElement;
    expect([html.lang, html.dir]).toEqual(['ar-AE', 'rtl']);
    i18n.use('de');
    expect([html.lang, html.dir]).toEqual(['de', 'ltr']);
  });

  it("reaches Material's components through Dir, and the root's Directionality at start", async () => {
    @Component({ selector: 'app-probe', template: '{{ bidi.valueSignal() }}' })
    class Probe {
      readonly bidi = inject(Directionality);
    }
    const i18n = start('ar');
    expect(TestBed.inject(Directionality).value).toBe('rtl');
    const dir = TestBed.runInInjectionContext(direction);
    const { text } = await render(
      `<div [dir]="dir()"><app-probe /></div>`,
      { dir },
      { imports: [Dir, Probe] },
    );
    expect(await text()).toBe('rtl');
    i18n.use('en');
    expect(await text()).toBe('ltr');
  });
});
