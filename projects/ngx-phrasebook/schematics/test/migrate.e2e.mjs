// Small apps are migrated, built, and opened in a browser.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { openPage } from '../../../../scripts/lib/browser.mjs';
import { buildScratchApp } from '../../../../scripts/lib/scratch-app.mjs';
import { runSchematic, treeOf } from './support.mjs';

const migrate = (files, dependencies, from) =>
  runSchematic('migrate', { from }, treeOf({ 'package.json': { dependencies }, ...files }));

/** Builds the migrated app, and compares its paragraphs before and after a click on its button. */
async function expectTexts({ 'package.json': manifest, ...files }, before, after) {
  assert.deepEqual(JSON.parse(manifest).dependencies, {});
  await openPage(
    buildScratchApp('migrated', files, { assets: [{ glob: '**/*', input: 'public' }] }),
    async (page) => {
      for (const texts of [before, after]) {
        for (const [index, text] of texts.entries())
          await page.locator('p').nth(index).getByText(text, { exact: true }).waitFor();
        await page.click('button');
      }
    },
  );
}

const CATALOGS = {
  'public/i18n/en.json': {
    hi: 'Hello {{name}}',
    form: { title: 'Sign in' },
    files: '{n, plural, one {# file} other {# files}}',
  },
  'public/i18n/de.json': {
    hi: 'Hallo {{name}}',
    form: { title: 'Anmelden' },
    files: '{n, plural, one {# Datei} other {# Dateien}}',
  },
};

test('an NgModule app on ngx-translate 15 builds and runs afterwards', async () => {
  const main = `import { HttpClient } from '@angular/common/http';
import { ChangeDetectorRef, Component, NgModule, Pipe } from '@angular/core';
import { BrowserModule, platformBrowser } from '@angular/platform-browser';
import { FakeMissingTranslationHandler, MissingTranslationHandler, TranslateCompiler, TranslateLoader, TranslateModule, TranslatePipe, TranslateService as I18n } from '@ngx-translate/core';
import { TranslateHttpLoader } from '@ngx-translate/http-loader';
import { TranslateMessageFormatCompiler } from 'ngx-translate-messageformat-compiler';

@Pipe({ name: 't', pure: false })
class Short extends TranslatePipe { constructor(i18n: I18n, ref: ChangeDetectorRef) { super(i18n, ref); } }

@Component({ selector: 'app-root', standalone: false, templateUrl: './app.html' })
class App { constructor(public i18n: I18n) { i18n.use('en'); } }

@NgModule({
  declarations: [App],
  bootstrap: [App],
  imports: [BrowserModule, Short, TranslateModule.forRoot({
    loader: { provide: TranslateLoader, useFactory: (http: HttpClient) => new TranslateHttpLoader(http, 'i18n/'), deps: [HttpClient] },
    compiler: { provide: TranslateCompiler, useClass: TranslateMessageFormatCompiler },
    missingTranslationHandler: { provide: MissingTranslationHandler, useClass: FakeMissingTranslationHandler },
  })],
})
class AppModule {}
platformBrowser().bootstrapModule(AppModule);`;
  const html = `<p>{{ 'hi' | translate:'{name: "Ada"}'}}</p><p>{{ 'files' | t: { n: 2 } }}</p><p>{{ i18n.currentLang }}</p><button (click)="i18n.use('de')">.</button>`;
  const old = {
    '@ngx-translate/core': '^15.0.0',
    '@ngx-translate/http-loader': '8',
    'ngx-translate-messageformat-compiler': '7',
  };
  const { files, log } = await migrate({ ...CATALOGS, 'main.ts': main, 'app.html': html }, old);
  assert.doesNotMatch(log, /Left for you/);
  await expectTexts(files, ['Hello Ada', '2 files', 'en'], ['Hallo Ada', '2 Dateien', 'de']);
});

test('an app on Transloco builds and runs afterwards', async () => {
  const main = `import { AsyncPipe } from '@angular/common';
import { HttpClient } from '@angular/common/http';
import { Component, Injectable, inject, isDevMode } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { Translation, TranslocoDirective, TranslocoLoader, TranslocoPipe, TranslocoService, provideTransloco, provideTranslocoScope, translateSignal } from '@jsverse/transloco';
import { provideTranslocoMessageformat } from '@jsverse/transloco-messageformat';

@Injectable({ providedIn: 'root' })
class Loader implements TranslocoLoader {
  private http = inject(HttpClient);
  getTranslation(lang: string) {
    return this.http.get<Translation>(\`/i18n/\${lang}.json\`);
  }
}

@Component({ selector: 'app-root', imports: [AsyncPipe, TranslocoDirective, TranslocoPipe], providers: [provideTranslocoScope('admin-page')], template: \`
  <p>{{ 'files' | transloco: { n: 2 } }}</p>
  <p *transloco="let t; read: 'form'">{{ t('title') }}</p>
  <p transloco="hi" [translocoParams]="{ name: 'Ada' }"></p>
  <ng-template transloco let-t><p>{{ t('adminPage.title') }}</p></ng-template>
  <p>{{ title$ | async }} {{ lang$ | async }} {{ signal() }} {{ service.getActiveLang() }}</p>
  <button (click)="go()">.</button>\` })
class App {
  service = inject(TranslocoService);
  title$ = this.service.selectTranslate('form.title');
  lang$ = this.service.langChanges$;
  signal = translateSignal('files', { n: 1 });
  go() {
    this.service.setTranslation({ extra: this.service.translateObject('form').title + this.service.translate('hi') });
    this.service.setActiveLang('de');
  }
}
bootstrapApplication(App, { providers: [
  provideTransloco({ config: { availableLangs: [{ id: 'en', label: 'E' }, { id: 'de', label: 'D' }], defaultLang: 'en', reRenderOnLangChange: true, prodMode: !isDevMode() }, loader: Loader }),
  provideTranslocoMessageformat(),
] });`;
  const scope = {
    'public/i18n/admin-page/en.json': { title: 'Admin: {{form.title}}' },
    'public/i18n/admin-page/de.json': { title: 'Verwaltung' },
  };
  const { files, log } = await migrate(
    { ...CATALOGS, ...scope, 'main.ts': main },
    { '@jsverse/transloco': '8', '@jsverse/transloco-messageformat': '8' },
    'transloco',
  );
  assert.doesNotMatch(log, /Left for you/);
  await expectTexts(
    files,
    ['2 files', 'Sign in', 'Hello Ada', 'Admin: Sign in', 'Sign in en 1 file en'],
    ['2 Dateien', 'Anmelden', 'Hallo Ada', 'Verwaltung', 'Anmelden de 1 Datei de'],
  );
});
