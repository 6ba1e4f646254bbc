// A seeded app that reaches its texts in every way that a cut by route could miss.
import { join } from 'node:path';
import fc from 'fast-check';
import { run } from '../../scripts/lib/commands.mjs';
import { ROOT } from '../../scripts/lib/workspace.mjs';
import { newApp } from './generated-app.mjs';

export const LANGS = ['en', 'de', 'fr'];
const KEYS_A_PAGE = 120;

function randomSource(seed) {
  const numbers = fc.sample(fc.noBias(fc.nat()), { seed, numRuns: 9973 });
  let at = 0;
  return (below) => numbers[at++ % numbers.length] % below;
}

/** Six pages, of which at least one is two lazy routes deep. */
function planPages(random) {
  const pages = [];
  for (let index = 0; index < 6; index++) {
    const parent = pages[[-1, 0, 1, -1][index] ?? random(index + 2)];
    const name = `page${index}`;
    pages.push({ name, parent, path: parent ? `${parent.path}/${name}` : name });
  }
  return pages;
}

/** Every text begins with its language. A fifth of each translation is missing. */
function catalog(lang, pages, random) {
  const word = () => random(2 ** 30).toString(36);
  const text = (rest = '') => `[${lang}] ${word()} ${word()} ${word()} ${word()}${rest}`;
  const group = (names) =>
    Object.fromEntries(
      names.filter(() => lang === 'en' || random(5)).map((name) => [name, text()]),
    );
  const numbered = (count) => group(Array.from({ length: count }, (_, index) => `k${index}`));
  const ofPage = ({ name }) => [
    [
      name,
      {
        ...numbered(KEYS_A_PAGE),
        ...group(['title', 'guard', 'made', 'dialog', 'deferred']),
        state: group(['on', 'off']),
        link: text(` {{glossary.${name}}}`),
        // French would say "0 item".
        ...(lang === 'en' && { count: '[en] {n, plural, one {# item} other {# items}}' }),
      },
    ],
  ];
  return {
    shell: { ...numbered(3), release: `[${lang}] first` },
    shared: numbered(8),
    glossary: group(pages.map(({ name }) => name)),
    unnamed: numbered(10),
    ...Object.fromEntries(pages.flatMap(ofPage)),
  };
}

const IMPORTS = `import { Component, ViewContainerRef, inject, signal } from '@angular/core';
import { Router, RouterOutlet } from '@angular/router';
import { TranslatePipe, TranslateService } from 'ngx-phrasebook';`;

/** Any binding is blank until Angular's first check of its view, which this attribute marks. */
const CHECKED = '[attr.data-checked]="true"';
const line = (key) => `<p ${CHECKED}>{{ '${key}' | translate }}</p>`;

function pageFiles({ name }, random) {
  const keys = Array.from({ length: KEYS_A_PAGE }, (_, index) => `${name}.k${index}`);
  return {
    [`src/app/${name}/page.ts`]: `${IMPORTS}
import { Deferred } from './deferred';

@Component({
  selector: 'app-${name}',
  imports: [RouterOutlet, TranslatePipe, Deferred],
  template: \`
    ${[...keys, `shared.k${random(8)}`, `${name}.link`].map(line).join('')}
    @for (state of states; track state) { <p ${CHECKED}>{{ '${name}.state.' + state | translate }}</p> }
    <p ${CHECKED} class="count">{{ '${name}.count' | translate: { n: 0 } }}</p>
    <p ${CHECKED}>{{ made }}</p>
    <button (click)="open()">Open</button>
    @defer (when isOpen()) { <app-${name}-deferred /> }
    <router-outlet />
  \`,
})
export default class Page {
  private readonly container = inject(ViewContainerRef);
  protected readonly states: string[] = JSON.parse('["on", "off"]');
  protected readonly isOpen = signal(false);
  protected readonly made: string;

  constructor() {
    this.made = inject(TranslateService).instant('${name}.made');
  }

  protected async open() {
    this.isOpen.set(true);
    this.container.createComponent((await import('./dialog')).Dialog);
  }
}`,
    [`src/app/${name}/deferred.ts`]: `${IMPORTS}
@Component({ selector: 'app-${name}-deferred', imports: [TranslatePipe], template: \`<aside>${line(`${name}.deferred`)}</aside>\` })
export class Deferred {}`,
    [`src/app/${name}/dialog.ts`]: `${IMPORTS}
@Component({ selector: 'app-${name}-dialog', template: '<aside><p ${CHECKED}>{{ text }}</p></aside>' })
export class Dialog {
  protected readonly text = inject(TranslateService).instant('${name}.dialog');
}`,
  };
}

function routesBelow(pages, parent, folder) {
  const routes = pages
    .filter((page) => page.parent === parent)
    .map((page) => {
      const { name } = page;
      const children = pages.some((each) => each.parent === page)
        ? `loadChildren: () => import('${folder}/${name}/routes').then((file) => file.routes),`
        : '';
      return `{
    path: '${name}',
    title: '${name}.title',
    canActivate: [() => note(inject(TranslateService).instant('${name}.guard'))],
    loadComponent: () => import('${folder}/${name}/page'),
    ${children}
  }`;
    });
  return {
    head: `import { inject } from '@angular/core';
import { Routes } from '@angular/router';
import { TranslateService } from 'ngx-phrasebook';
import { note } from '${folder}/notes';`,
    list: `[{ path: '', children: [] }, ${routes.join(', ')}]`,
  };
}

const NOTES = `export const notes = new Set<string>();
export function note(text: string): boolean {
  notes.add(text);
  return true;
}`;

const APP = `${IMPORTS}
import { ApplicationRef } from '@angular/core';
import { notes } from './notes';

@Component({
  selector: 'app-root',
  imports: [RouterOutlet, TranslatePipe],
  template: \`
    <h1 ${CHECKED}>{{ 'shell.release' | translate }}</h1>
    ${['shell.k0', 'shell.k1', 'shell.k2'].map(line).join('')}
    @if (asked(); as key) { <p ${CHECKED}>{{ key | translate }}</p> }
    <router-outlet />
  \`,
})
export class App {
  protected readonly asked = signal('');

  constructor() {
    const [app, router, i18n] = [inject(ApplicationRef), inject(Router), inject(TranslateService)];
    const ask = (key: string) => this.asked.set(key);
    Object.assign(globalThis, { shop: { app, router, i18n, notes, ask } });
  }
}`;

const SERVER_ROUTES = `import { RenderMode, ServerRoute } from '@angular/ssr';
export const serverRoutes: ServerRoute[] = [
  {
    path: ':lang/page0/page1',
    renderMode: RenderMode.Prerender,
    getPrerenderParams: async () => ${JSON.stringify(LANGS.map((lang) => ({ lang })))},
  },
  { path: '**', renderMode: RenderMode.Server },
];`;

function configure(text, ssr) {
  const imports = `import { provideServiceWorker } from '@angular/service-worker';
import { withKeyReferences } from 'ngx-phrasebook';
import { withIcu } from 'ngx-phrasebook/icu';
import { withLanguageInUrl, withTranslatedTitles } from 'ngx-phrasebook/router';\n`;
  const all =
    imports +
    text.replace('withPreload(),', '$& withIcu(), withKeyReferences(), withTranslatedTitles(),');
  if (ssr)
    return all.replace("lang: 'en',", '').replace('withPreload(),', 'withLanguageInUrl(), $&');
  const worker = `{ enabled: 'worker' in localStorage, registrationStrategy: 'registerImmediately' }`;
  return all
    .replace("lang: 'en'", "lang: localStorage['lang']")
    .replace('providers: [', `$& provideServiceWorker('ngsw-worker.js', ${worker}),`);
}

/**
 * With `ssr`: the import loader, a base href and the language in the URL. Without: the HTTP loader,
 * a service worker and the language in `localStorage`.
 */
export async function newOptimizedApp({ seed, ssr }) {
  const random = randomSource(seed);
  const pages = planPages(random);
  const dir = ssr ? 'src/i18n' : 'public/i18n';
  const files = { resources: { files: ['/index.html', '/*.js', '/*.css'] } };
  const app = await newApp(
    { ssr },
    { 'ng-add': { langs: LANGS.join(), loader: ssr ? 'import' : 'http' }, optimize: {} },
    ssr
      ? {}
      : { 'ngsw-config.json': { index: '/index.html', assetGroups: [{ name: 'app', ...files }] } },
  );

  const top = routesBelow(pages, undefined, '.');
  app.write({
    'src/app/app.ts': APP,
    'src/app/app.html': '',
    'src/app/notes.ts': NOTES,
    'src/app/app.routes.ts': `${top.head}
import { languageRoutes } from 'ngx-phrasebook/router';
export const routes: Routes = ${ssr ? `languageRoutes(${top.list})` : top.list};`,
    ...(ssr && { 'src/app/app.routes.server.ts': SERVER_ROUTES }),
  });
  for (const page of pages) {
    const { head, list } = routesBelow(pages, page, '..');
    app.write(pageFiles(page, random));
    if (pages.some(({ parent }) => parent === page))
      app.write({
        [`src/app/${page.name}/routes.ts`]: `${head}\nexport const routes: Routes = ${list};`,
      });
  }
  for (const lang of LANGS) app.write({ [`${dir}/${lang}.json`]: catalog(lang, pages, random) });
  app.edit('src/app/app.config.ts', (text) => configure(text, ssr));
  app.edit('angular.json', (text) => {
    const workspace = JSON.parse(text);
    const { options } = workspace.projects.shop.architect.build;
    Object.assign(options, ssr ? { baseHref: '/shop/' } : { serviceWorker: 'ngsw-config.json' });
    return workspace;
  });
  if (ssr) app.edit('src/server.ts', (text) => text.replace('express.static(', "'/shop', $&"));

  const programs = {
    phrasebook: join(ROOT, 'dist/ngx-phrasebook-cli/main.js'),
    ng: join(ROOT, 'node_modules/@angular/cli/bin/ng.js'),
  };
  const exec = (script) =>
    script.split(' && ').forEach((command) => {
      const [program, ...args] = command.split(' ');
      run(process.execPath, [programs[program], ...args], { cwd: app.cwd, quiet: true });
    });
  return { ...app, dir, pages, exec };
}
