import assert from 'node:assert/strict';
import { test } from 'node:test';
import { migrateSampleApp } from './sample-app.mjs';

const APP = {
  'src/view.ts': `export const VIEW = \`<p>{{ 'hi' | transloco: { name: 'Ada' } }}</p>
<p *transloco="let t; prefix: 'menu'">{{ t('title') }}</p>
<p>{{ i18n.translate('system') }} {{ i18n.getActiveLang() }}</p>\`;`,
  'src/base.ts': `import { inject } from '@angular/core';
import { TranslocoService } from '@jsverse/transloco';
export abstract class Base { protected readonly i18n = inject(TranslocoService); }`,
  'src/page.ts': `import { Component } from '@angular/core';
import { TranslocoDirective, TranslocoPipe } from '@jsverse/transloco';
import { Base } from './base';
import { VIEW } from './view';
@Component({ imports: [TranslocoDirective, TranslocoPipe], template: VIEW, host: { '[title]': 'i18n.translate("system")' } })
export class Page extends Base {}`,
  'src/names.ts': `import type { Translation, TranslocoService } from '@jsverse/transloco';
export type Namer = (service: TranslocoService) => string;
export const titleOf = (t: Translation): string => t['menu']['title'];`,
  'src/themes.ts': `import { Injectable } from '@angular/core';
import { Base } from './base';
import type { Namer } from './names';
const system: Namer = (s) => s.translate('system');
@Injectable({ providedIn: 'root' })
export class Themes extends Base {
  readonly lang$ = this.i18n.langChanges$;
  label() { return \`\${system(this.i18n)}\`; }
  labelIn(lang: 'en' | 'de') { return \`\${this.i18n.translate('system', {}, lang)}\`; }
  title$() { return this.i18n.selectTranslate('menu.title'); }
  knows(lang: string) { return this.i18n.isLang(lang); }
  choose(lang: string) { this.i18n.setActiveLang(lang); }
}`,
};

const SPECS = {
  'src/real.spec.ts': `import { TestBed } from '@angular/core/testing';
import { TranslocoService, TranslocoTestingModule } from '@jsverse/transloco';
import { firstValueFrom } from 'rxjs';
import { titleOf } from './names';
import { Page } from './page';
import { Themes } from './themes';
const en = { hi: 'Hello {{name}}', system: 'System', menu: { title: 'Menu' } };
const de = { hi: 'Hallo {{name}}', system: 'Vorgabe', menu: { title: 'Auswahl' } };
describe('with the real service', () => {
  let themes: Themes;
  beforeEach(() => {
    TestBed.configureTestingModule({ imports: [TranslocoTestingModule.forRoot({
      langs: { en, de },
      translocoConfig: { availableLangs: ['en', 'de'], defaultLang: 'en', reRenderOnLangChange: true },
      preloadLangs: true,
    })] });
    themes = TestBed.inject(Themes);
  });
  it('shows the page', () => {
    themes.choose('de');
    const fixture = TestBed.createComponent(Page);
    fixture.detectChanges();
    const page: HTMLElement = fixture.nativeElement;
    expect(Array.from(page.querySelectorAll('p'), (p) => p.textContent)).toEqual(['Hallo Ada', 'Auswahl', 'Vorgabe de']);
    expect(page.title).toBe('Vorgabe');
  });
  it('names a theme', () => expect(themes.label()).toBe('System'));
  it('names it in another language', () => expect(themes.labelIn('de')).toBe('Vorgabe'));
  it('knows its languages', () => expect(['de', 'fr'].map((lang) => themes.knows(lang))).toEqual([true, false]));
  it('reads a catalog', () => expect(titleOf(en)).toBe('Menu'));
  it('tells a late subscriber the current language', () => {
    themes.choose('de');
    const seen: string[] = [];
    themes.lang$.subscribe((lang) => seen.push(lang));
    themes.choose('en');
    expect(seen).toEqual(['de', 'en']);
  });
  it('streams a title', async () => expect(await firstValueFrom(themes.title$())).toBe('Menu'));
  it('is spied on', () => {
    const spy = vi.spyOn(TestBed.inject(TranslocoService), 'translate').mockReturnValue('spied');
    expect(themes.label()).toBe('spied');
    expect(spy).toHaveBeenCalledWith('system');
  });
});`,
  'src/doubles.spec.ts': `import type { Provider } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { TranslocoService } from '@jsverse/transloco';
import { firstValueFrom, of } from 'rxjs';
import { Themes } from './themes';
function themesWith(provider: Provider) {
  return TestBed.configureTestingModule({ providers: [provider] }).inject(Themes);
}
class Fake {
  langChanges$ = of('fr');
  translate(key: string) { return this.selectTranslate(key) && key.toUpperCase(); }
  selectTranslate(key: string) { return of(key); }
}
const createDouble = () => ({ langChanges$: of('it'), translate: vi.fn(() => 'x'), setActiveLang: vi.fn() });
describe('with a double', () => {
  it('takes a value', async () => {
    const themes = themesWith({ provide: TranslocoService, useValue: { translate: (k: string) => k, langChanges$: of('es') } });
    expect(themes.label()).toBe('system');
    expect(await firstValueFrom(themes.lang$)).toBe('es');
  });
  it('takes a class', async () => {
    const themes = themesWith({ provide: TranslocoService, useClass: Fake });
    expect(themes.label()).toBe('SYSTEM');
    expect(await firstValueFrom(themes.title$())).toBe('menu.title');
  });
  it('takes spies from a factory', () => {
    let double: any;
    double = createDouble();
    themesWith({ provide: TranslocoService, useFactory: () => double }).choose('de');
    expect(double.setActiveLang).toHaveBeenCalledWith('de');
  });
});`,
};

test("an app's own tests pass on Transloco, and unedited after the migration", () => {
  const { passed, log, files } = migrateSampleApp({
    from: 'transloco',
    files: { ...APP, ...SPECS },
    packages: { '@jsverse/transloco': '@jsverse/transloco' },
  });
  assert.equal(passed, 11);
  assert.doesNotMatch(log, /Left for you/);
  assert.doesNotMatch(Object.values(files).join(), /transloco/i);
});

const TYPED = `import { signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { TranslocoService, TranslocoTestingModule } from '@jsverse/transloco';
import { of } from 'rxjs';
describe('typed code', () => {
  it('has a spy object', () => {
    const s = jasmine.createSpyObj<TranslocoService>('S', ['translate', 'selectTranslate']);
    s.translate.and.returnValue('x');
    s.selectTranslate.and.returnValue(of('y'));
    expect(s.translate<string>('a')).toBe('x');
    expect(s.translate).toHaveBeenCalledWith('a');
    s.translate.and.callFake(<T>(k: any) => k as T);
    expect(s.translate<string>('b')).toBe('b');
  });
  it('has a partial double', () => {
    const p: Partial<TranslocoService> = { translate: (k: any) => k, activeLang: signal('en') };
    expect(p.translate!<string>('k') + p.activeLang!()).toBe('ken');
  });
  it('reads groups and lists', () => {
    const langs = { en: { list: ['a', 'b'], group: { x: '1' } } };
    TestBed.configureTestingModule({ imports: [TranslocoTestingModule.forRoot({ langs, translocoConfig: { availableLangs: ['en'] }, preloadLangs: true })] });
    const s = TestBed.inject(TranslocoService);
    const list: string[] = s.translate('list');
    expect([s.translateObject('group').x, ...list]).toEqual(['1', 'a', 'b']);
  });
});`;

test("Jasmine's typed doubles compile and pass after the migration", () => {
  const { passed, log } = migrateSampleApp({
    from: 'transloco',
    runner: 'karma',
    files: { 'src/typed.spec.ts': TYPED },
    packages: { '@jsverse/transloco': '@jsverse/transloco' },
  });
  assert.equal(passed, 3);
  assert.doesNotMatch(log, /Left for you/);
});
