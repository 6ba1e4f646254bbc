// What a team adds after `ng add`: large catalogs, a page that uses them, and a proxy in front.
import { once } from 'node:events';
import { createServer, request } from 'node:http';
import { newApp } from './generated-app.mjs';

export const PASSWORD = { username: 'team', password: 'staging' };
export const AUTHORIZATION = `Basic ${btoa(`${PASSWORD.username}:${PASSWORD.password}`)}`;

/** About as large as ThingsBoard's: 10,000 keys and 600 kB. */
export function largeCatalog(lang, hello) {
  const group = (g) =>
    Array.from({ length: 50 }, (_, k) => [
      `key${k}`,
      `${lang} ${g}.${k} ${'text '.repeat(8)}`.trim(),
    ]);
  const groups = Array.from({ length: 200 }, (_, g) => [`group${g}`, Object.fromEntries(group(g))]);
  return { hello, ...Object.fromEntries(groups) };
}

const APP = `import { Component, inject, signal } from '@angular/core';
import { RouterOutlet } from '@angular/router';
import { TranslatePipe, TranslateService } from 'ngx-phrasebook';

@Component({
  selector: 'app-root',
  imports: [RouterOutlet, TranslatePipe],
  template: \`
    <h1>Hello, shop</h1>
    <h2>{{ 'hello' | translate }}</h2>
    <button id="ask" (click)="answer.set(i18n.instant('group199.key49'))">{{ answer() }}</button>
    <button id="french" (click)="i18n.use('fr')">fr</button>
    <router-outlet />
  \`,
})
export class App {
  protected readonly i18n = inject(TranslateService);
  protected readonly answer = signal('?');
}`;

const ROUTES = `import { Component, inject } from '@angular/core';
import { Routes } from '@angular/router';
import { TranslatePipe, TranslateService, provideChildTranslateService } from 'ngx-phrasebook';

@Component({ imports: [TranslatePipe], template: \`<p>{{ 'cart.title' | translate }}</p>\` })
class Cart {}

@Component({ template: '' })
class Edit {
  constructor() {
    inject(TranslateService).set('hello', 'Edited');
  }
}

export const routes: Routes = [
  { path: '', children: [] },
  { path: 'live', children: [] },
  { path: 'edit', component: Edit },
  { path: 'cart', component: Cart, providers: [provideChildTranslateService({ scope: 'cart' })] },
];`;

const SERVER_ROUTES = `import { RenderMode, ServerRoute } from '@angular/ssr';
export const serverRoutes: ServerRoute[] = [
  { path: '', renderMode: RenderMode.Prerender },
  { path: '**', renderMode: RenderMode.Server },
];`;

/** A German shop with English as its fallback. `/` is prerendered, and `/live` rendered on request. */
export async function newShop(application, loader) {
  const app = await newApp(
    { ssr: true, ...application },
    { 'ng-add': { langs: 'en,de,fr', loader } },
  );
  const dir = loader === 'http' ? 'public/i18n' : 'src/i18n';
  app.edit('src/app/app.config.ts', (text) => text.replace("lang: 'en'", "lang: 'de'"));
  app.write({
    'src/app/app.ts': APP,
    'src/app/app.routes.ts': ROUTES,
    'src/app/app.routes.server.ts': SERVER_ROUTES,
    [`${dir}/en.json`]: largeCatalog('en', 'Hello'),
    [`${dir}/de.json`]: largeCatalog('de', 'Hallo'),
    [`${dir}/fr.json`]: { hello: 'Bonjour' },
    [`${dir}/cart/en.json`]: { title: 'Cart' },
    [`${dir}/cart/de.json`]: { title: 'Korb' },
  });
  return app;
}

/** The public address, which wants a password and outlives a deployment. `paths` is its log. */
export async function startProxy(upstream) {
  const paths = [];
  const server = createServer((req, res) => {
    paths.push(req.url);
    const { headers } = req;
    if (headers.authorization !== AUTHORIZATION)
      return void res.writeHead(401, { 'WWW-Authenticate': 'Basic' }).end();
    request(upstream() + req.url.slice(1), { headers, agent: false }, (answer) =>
      answer.pipe(res.writeHead(answer.statusCode, answer.headers)),
    )
      .on('error', () => res.writeHead(502).end())
      .end();
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const url = `http://127.0.0.1:${server.address().port}/`;
  return {
    url,
    paths,
    html: async (path) =>
      (await fetch(url + path, { headers: { authorization: AUTHORIZATION } })).text(),
    close() {
      server.close();
      server.closeAllConnections();
    },
  };
}

/** Waits until Angular has taken over the server's page. */
export function hydrated(page) {
  return page.waitForSelector('app-root:not([ngh])');
}
