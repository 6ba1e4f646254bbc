import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { openPage } from '../../../scripts/lib/browser.mjs';
import { buildScratchApp } from '../../../scripts/lib/scratch-app.mjs';
import { expectText } from './support.mjs';

/** Each template, and its English text. */
const CASES = [
  ['hi<ng-container translate>hi</ng-container>hi', 'hiHellohi'],
  ['hi<ng-container translate="hi" />hi', 'hiHellohi'],
  ['<ng-container translate="hi">draft</ng-container>', 'Hello'],
  ['<ng-container translate>{{ key }}</ng-container>', 'Hello'],
  ['<ng-container translate>closing</ng-container>', '--><b>Hello'],
  ['<app-card>hi<ng-container translate="hi" /><b translate>hi</b></app-card>', '[hiHelloHello]'],
  ['@if (key) {<ng-container translate>hi</ng-container>}hi', 'Hellohi'],
  ['@for (n of rows(); track n) {<ng-container [translate]="key" />{{ n }}}', 'Hello1Hello2'],
  ['hi<ng-container [translate]="late()" /><ng-template translate="hi" />', 'hi'],
  [
    '@for (n of rows(); track n) {<ng-container translate="hi"><i>{{ n }}</i></ng-container>}',
    '1Hello2Hello',
  ],
];

const APP = `import { Component, PendingTasks, afterNextRender, inject, signal } from '@angular/core';
import { provideClientHydration } from '@angular/platform-browser';
import * as i18n from 'ngx-phrasebook';

@Component({ selector: 'app-card', template: '[<ng-content />]' })
export class Card {}

@Component({
  selector: 'app-root',
  imports: [Card, i18n.TranslateDirective],
  template: \`<main>${CASES.map(([template]) => `<p>${template}</p>`).join('')}</main>
    <button (click)="change()">Change</button>\`,
})
export class App {
  readonly service = inject(i18n.TranslateService);
  readonly key = 'hi';
  readonly late = signal('');
  readonly rows = signal([1, 2]);

  constructor() {
    const tasks = inject(PendingTasks);
    // Angular clears the server's unused nodes once the app is stable; look before that.
    afterNextRender(() => {
      Object.assign(globalThis, { first: document.querySelector('main')?.textContent });
      setTimeout(tasks.add(), 50);
    });
  }

  change() {
    this.service.use('de');
    this.late.set('hi');
    this.rows.set([3, 2]);
  }
}

const texts = (hi: string) => ({ hi, closing: '--><b>' + hi });
const loader = i18n.provideTranslateCatalogLoader({ en: texts('Hello'), de: texts('Hallo') });
export const providers = [provideClientHydration(), i18n.provideTranslateService({ lang: 'en', loader })];`;

const IMPORTS = `import { type BootstrapContext, bootstrapApplication } from '@angular/platform-browser';
import { App, providers } from './app';`;

const FILES = {
  'app.ts': APP,
  'main.ts': `${IMPORTS}
const served = document.querySelector('p');
bootstrapApplication(App, { providers })
  .then((app) => app.whenStable())
  .then(() => Object.assign(globalThis, { hydrated: served?.isConnected }));`,
  'main.server.ts': `${IMPORTS}
import { provideServerRendering } from '@angular/platform-server';
export default (context: BootstrapContext) =>
  bootstrapApplication(App, { providers: [providers, provideServerRendering()] }, context);`,
};

// Only a development build checks that hydration finds the nodes that it expects.
for (const optimization of [false, true]) {
  test(`<ng-container translate> hydrates in ${optimization ? 'production' : 'development'}`, async () => {
    const site = buildScratchApp('containers', FILES, {
      server: 'main.server.ts',
      prerender: true,
      optimization,
    });
    const english = CASES.map(([, text]) => text).join('');
    const html = readFileSync(join(site, 'index.html'), 'utf8');

    await openPage(site, async (page) => {
      const served = await page.evaluate(
        (text) =>
          new globalThis.DOMParser().parseFromString(text, 'text/html').querySelector('main')
            .textContent,
        html,
      );
      // The last case has elements but no text, and gets its text in the browser.
      assert.equal(served, english.replace(/1Hello2Hello$/, '12'));

      await page.waitForFunction(() => globalThis.hydrated);
      assert.equal(await page.evaluate(() => globalThis.first), english);
      await expectText(page, 'main', english);

      await page.click('button');
      const changed = english.replace('2hi1', '2hiHello1').replaceAll('1', '3');
      await expectText(page, 'main', changed.replaceAll('Hello', 'Hallo'));
    });
  });
}
