import assert from 'node:assert/strict';
import { test } from 'node:test';
import { migrateSampleApp } from './sample-app.mjs';

const APP = {
  'src/texts.ts': `import { TranslateLoader, TranslateModule } from '@ngx-translate/core'; // the set-up
import { of } from 'rxjs';

const CATALOGS: Record<string, any> = {
  en: { hi: 'Hello {{name}}', saved: 'Saved', days: ['Mon', 'Tue'], form: { title: 'Sign in' } },
  de: { hi: 'Hallo {{name}}', days: ['Mo', 'Di'], form: { title: 'Anmelden' } },
};
export class Loader implements TranslateLoader {
  getTranslation(lang: string) { return of(CATALOGS[lang]); }
}
export const texts = () =>
  TranslateModule.forRoot({ loader: { provide: TranslateLoader, useClass: Loader } });`,

  'src/labels.ts': `import { Injectable, inject } from '@angular/core';
import { TranslateService } from '@ngx-translate/core';
import { map } from 'rxjs';

@Injectable({ providedIn: 'root' })
export class Labels {
  private readonly i18n = inject(TranslateService);
  of(key?: string): string { return key && this.i18n.instant(key); }
  days(): string[] { return this.i18n.instant('days'); }
  title() { return this.i18n.get('form').pipe(map((form) => form.title)); }
  greeting(name: string) { return this.i18n.stream('hi', { name }); }
}`,

  'src/page.ts': `import { Component, effect, inject, signal } from '@angular/core';
import { TranslateModule, TranslateService } from '@ngx-translate/core';

@Component({
  imports: [TranslateModule],
  template: \`<h1 translate>form.title</h1><p>{{ 'hi' | translate: '{name: "Ada"}' }}</p>
    <button (click)="i18n.use('de')">{{ i18n.currentLang }}</button>\`,
})
export class Page {
  readonly i18n = inject(TranslateService);
  readonly saved = signal(false);
  readonly toasts: string[] = [];
  constructor() {
    this.i18n.setDefaultLang('en');
    this.i18n.use('en');
    effect(() => this.saved() && this.toasts.push(this.i18n.instant('saved')));
  }
}`,

  'src/page.spec.ts': `import { TestBed } from '@angular/core/testing';
import { Page } from './page';
import { texts } from './texts';

describe('Page', () => {
  beforeEach(() => { TestBed.configureTestingModule({ imports: [texts()] }); });

  it('switches language', async () => {
    const fixture = TestBed.createComponent(Page);
    const page: HTMLElement = fixture.nativeElement;
    const shown = () => Array.from(page.children, (each) => each.textContent);
    await fixture.whenStable();
    expect(shown()).toEqual(['Sign in', 'Hello Ada', 'en']);
    page.querySelector('button')!.click();
    await fixture.whenStable();
    expect(shown()).toEqual(['Anmelden', 'Hallo Ada', 'de']);
  });

  it('falls back for a toast', async () => {
    const fixture = TestBed.createComponent(Page);
    fixture.componentInstance.i18n.use('de');
    fixture.componentInstance.saved.set(true);
    await fixture.whenStable();
    expect(fixture.componentInstance.toasts).toEqual(['Saved']);
  });
});`,
};

const labelsSpec = (spies) => `import { TestBed } from '@angular/core/testing';
import { TranslateService } from '@ngx-translate/core';
import { firstValueFrom, of } from 'rxjs';
import { Labels } from './labels';
import { texts } from './texts';

function real() {
  TestBed.configureTestingModule({ imports: [texts()] });
  const i18n = TestBed.inject(TranslateService);
  i18n.use('de');
  return { i18n, labels: TestBed.inject(Labels) };
}
function using(double: Partial<TranslateService>) {
  TestBed.configureTestingModule({ providers: [{ provide: TranslateService, useValue: double }] });
  return TestBed.inject(Labels);
}

describe('Labels', () => {
  it('reads lists and groups', async () => {
    const { labels } = real();
    expect(labels.days()).toEqual(['Mo', 'Di']);
    expect(await firstValueFrom(labels.title())).toBe('Anmelden');
    expect(labels.of()).toBeUndefined();
  });

  it('works on a plain double', () => {
    expect(using({ instant: (key) => '#' + key }).of('a')).toBe('#a');
  });

  it('works on spies', async () => {
    const { i18n, labels } = real();
    ${spies.onService}
    expect(labels.of('a')).toBe('a');
    expect(await firstValueFrom(labels.title())).toBe('Fake');
    expect(await firstValueFrom(labels.greeting('Ada'))).toBe('hi Ada');
    expect(i18n.stream).toHaveBeenCalledWith('hi', { name: 'Ada' });
  });

  it('works on an object of spies', () => {
    ${spies.double}
    expect(using(double).of('a')).toBe('<a>');
    expect(double.instant).toHaveBeenCalledWith('a');
  });
});`;

const SPIES = {
  karma: {
    onService: `spyOn(i18n, 'instant').and.callFake((key: string) => key);
    spyOn(i18n, 'get').and.returnValue(of({ title: 'Fake' }));
    spyOn(i18n, 'stream').and.callFake((key: string, params: { name: string }) => of(key + ' ' + params.name));`,
    double: `const double = jasmine.createSpyObj<TranslateService>('i18n', ['instant']);
    double.instant.and.callFake((key) => '<' + key + '>');`,
  },
  vitest: {
    onService: `vi.spyOn(i18n, 'instant').mockImplementation((key: string | string[]) => key);
    vi.spyOn(i18n, 'get').mockReturnValue(of({ title: 'Fake' }));
    vi.spyOn(i18n, 'stream').mockImplementation((key, params) => of(key + ' ' + params?.['name']));`,
    double: `const double = { instant: vi.fn((key: string | string[]) => '<' + key + '>') };`,
  },
};

for (const [runner, version] of Object.entries({ karma: 16, vitest: 17 })) {
  test(`an app on ngx-translate ${version} passes its ${runner} tests before and after`, () => {
    const { passed, log, files } = migrateSampleApp({
      from: 'ngx-translate',
      runner,
      packages: { '@ngx-translate/core': `ngx-translate-${version}` },
      files: { ...APP, 'src/labels.spec.ts': labelsSpec(SPIES[runner]) },
    });
    assert.equal(passed, 6);
    assert.doesNotMatch(Object.values(files).join(), /@ngx-translate/);
    assert.deepEqual(log.match(/src\/\S+:\d+: \w+ \w+/g), ['src/page.ts:16: This effect']);
  });
}
