import assert from 'node:assert/strict';
import { test } from 'node:test';
import { filesOf, newApp, runSchematic, treeOf } from './support.mjs';

const ORIGIN = 'https://shop.example';
const CONFIG = 'src/app/app.config.ts';
const ROUTES = 'src/app/app.routes.ts';
const SERVER_ROUTES = 'src/app/app.routes.server.ts';
const SWITCHER = 'src/app/language-switcher.ts';

async function translatedApp(options) {
  return (await runSchematic('ng-add', { langs: 'en,de' }, await newApp(options))).files;
}

/** Runs the schematic, and checks that a second run changes nothing. */
async function site(before, options = {}) {
  const run = (files) => runSchematic('site', { origin: ORIGIN, ...options }, treeOf(files));
  const first = await run(before);
  assert.deepEqual((await run(first.files)).files, first.files);
  return first;
}

function edited(files, path, from, to) {
  assert.notEqual(files[path].replace(from, to), files[path]);
  return { ...files, [path]: files[path].replace(from, to) };
}

function assertHas(text, ...parts) {
  const bare = (code) => code.replace(/\s+/g, '').replace(/,(?=[\]})])/g, '');
  for (const part of parts) assert.ok(bare(text).includes(bare(part)), `No ${part} in:\n${text}`);
}

const plain = await translatedApp({ skipTests: false });
const rendered = await translatedApp({ ssr: true });
const modular = await translatedApp({ ssr: true, standalone: false, skipTests: false });

function withRoutes(routes, serverRoutes) {
  return {
    ...rendered,
    [ROUTES]: `import { translationsGuard } from 'ngx-phrasebook/router';\nexport const routes = [${routes}];`,
    ...(serverRoutes && {
      [SERVER_ROUTES]: `import { RenderMode, ServerRoute } from '@angular/ssr';\nexport const serverRoutes: ServerRoute[] = [${serverRoutes}];`,
    }),
  };
}

test('wires a new app with a server', async () => {
  const { files } = await site(rendered, { origin: 'https://Shop.example/' });
  assertHas(
    files[CONFIG],
    'provideRouter(languageRoutes(routes))',
    `withServerRendering(), withLanguageInUrl({}), withLanguageDetection(), withPersistence({ storage: 'cookie' }),
     withAlternateLinks({ origin: '${ORIGIN}' }), withTranslatedTitles())`,
  );
  assertHas(
    files[SERVER_ROUTES],
    "import { ServerRoute } from '@angular/ssr'",
    "[...languageServerRoutes({ sitemap: 'public/sitemap.xml' })]",
  );
  assert.match(files['public/sitemap.xml'], /<urlset/);
  assert.equal(files['public/robots.txt'], `Sitemap: ${ORIGIN}/sitemap.xml\n`);
  assert.match(files['src/server.ts'], /sitemap.*no-cache/);
  assertHas(files['angular.json'], '"allowedHosts": ["shop.example"]');
  assertHas(files['src/app/app.ts'], 'imports: [RouterOutlet, LanguageSwitcher]');
  assert.match(files['src/app/app.html'], /^<app-language-switcher \/>\n/);
});

test('wires an app without a server, and names the way to a sitemap', async () => {
  const { files, log, tree } = await site(plain, { unprefixed: true });
  assertHas(files[CONFIG], "withLanguageInUrl({ unprefixed: 'en' })");
  assertHas(files['src/app/app.spec.ts'], '[provideTranslateTesting(), provideRouter([])]');
  assert.doesNotMatch(files[CONFIG], /withServerRendering/);
  assert.equal(files['public/sitemap.xml'], undefined);
  assert.match(log, /ng add @angular\/ssr/);

  const ssr = await runSchematic(
    'ssr',
    { project: 'shop', skipInstall: true },
    tree,
    '@schematics/angular',
  );
  const later = await site(ssr.files);
  assertHas(later.files[CONFIG], 'withServerRendering()', "{ unprefixed: 'en' }");
  assertHas(later.files[SERVER_ROUTES], "languageServerRoutes({ sitemap: 'public/sitemap.xml' })");
});

test('wires an NgModule app, with the routes of its eager modules', async () => {
  const { files } = await site({
    ...edited(
      modular,
      'src/app/app-module.ts',
      /^([^]*)AppRoutingModule/,
      "import { HelpModule } from './help';\n$1HelpModule, AppRoutingModule",
    ),
    'src/app/help.ts': `import { NgModule } from '@angular/core';
      import { RouterModule } from '@angular/router';
      @NgModule({ imports: [RouterModule.forChild([{ path: 'help/:topic', component: Help }])] })
      export class HelpModule {}`,
  });
  assertHas(files['src/app/app-routing-module.ts'], 'forRoot(languageRoutes(routes))');
  assertHas(files['src/app/help.ts'], 'forChild(languageRoutes([{');
  assertHas(files['src/app/app-module.ts'], 'AppRoutingModule, LanguageSwitcher]');
  assertHas(files['src/app/app.spec.ts'], 'RouterModule.forRoot([]), LanguageSwitcher]');
  assertHas(files[SERVER_ROUTES], "params: { 'help/:topic': [] }");
});

test('wraps inline routes, and edits an inline template', async () => {
  const app = await translatedApp({ inlineTemplate: true, prefix: 'my' });
  const { files } = await site(
    edited(
      app,
      CONFIG,
      'provideRouter(routes)',
      "provideRouter([...routes, { path: 'a' }], withX())",
    ),
  );
  assertHas(files[CONFIG], "provideRouter(languageRoutes([...routes, { path: 'a' }]), withX())");
  assertHas(files['src/app/app.ts'], 'template: `<my-language-switcher /><h1>');
});

test('finds the server routes of Angular 19', async () => {
  const { files } = await site({
    ...rendered,
    'src/app/app.config.server.ts': `import { provideServerRendering } from '@angular/platform-server';
      import { provideServerRouting } from '@angular/ssr';
      import { serverRoutes } from './app.routes.server';
      export const config = { providers: [provideServerRendering(), provideServerRouting(serverRoutes)] };`,
  });
  assertHas(files[SERVER_ROUTES], '...languageServerRoutes({');
});

test('names the routes with params, and excludes those that are guarded or cannot be read', async () => {
  const { files, log } = await site({
    ...withRoutes(`
      { path: Paths.Product, component: A, canActivate: [translationsGuard] },
      { path: 'old/:id', redirectTo: 'products/:id' },
      { path: 'blog', loadChildren: () => import('./blog').then((m) => m.POSTS) },
      { path: 'docs', loadChildren: () => import('./blog') },
      { path: 'wiki', loadChildren: async () => (await import('./wiki')).WikiModule },
      { path: 'remote', loadChildren: () => loadRemote('x') },
      { path: '', component: A, canActivate: [auth], children: [{ path: 'orders/:id', component: A }] },
      { path: '**', component: A }];
      enum Paths { Product = 'products/:id' }
      const none = [`),
    'src/app/blog.ts': `export const POSTS = [{ path: ':year', children: [{ path: ':slug', loadComponent }] }];
      export default [{ path: ':page', component: A }];`,
    'src/app/wiki.ts': `import { NgModule } from '@angular/core';
      import { RouterModule } from '@angular/router';
      @NgModule({ imports: [RouterModule.forChild([{ path: ':word', component: A }])] })
      export class WikiModule {}`,
  });
  assertHas(
    files[SERVER_ROUTES],
    "params: { 'products/:id': [], 'blog/:year/:slug': [], 'docs/:page': [], 'wiki/:word': [] }",
    "exclude: ['orders/:id', '', 'remote']",
  );
  assert.doesNotMatch(files['src/app/wiki.ts'], /languageRoutes/);
  assert.match(log, /below \/remote could not be read/);
});

const SHOP = `{ path: '', component: A }, { path: 'about', component: A }, { path: 'cart', component: A },
  { path: 'products/:id', component: A }, { path: 'admin/users', component: A }`;

test('moves server routes below the language, and keeps their params', async () => {
  const before = withRoutes(
    SHOP,
    `// Staff only.
    { path: 'admin/**', renderMode: RenderMode.Client },
    { path: 'products/:id', renderMode: RenderMode.Prerender, async getPrerenderParams() { return ids(); } },
    { path: '**', renderMode: RenderMode.Prerender }`,
  );
  const { files } = await site(before);
  assertHas(
    files[SERVER_ROUTES],
    "= [ // Staff only.\n { path: '*/admin/**', renderMode: RenderMode.Client }, ...languageServerRoutes(",
    "params: { async 'products/:id'() { return ids(); } }",
    String.raw`prerender: (route) => !/^(admin(\/.*)?)$/.test(route)`,
  );
  for (const app of [before, files])
    assertHas(
      (await site(app, { unprefixed: true })).files[SERVER_ROUTES],
      "{ path: 'admin/**', renderMode: RenderMode.Client }, { path: '*/admin/**',",
    );
});

test('prerenders no more than the app did, and keeps the headers of **', async () => {
  const { files } = await site(
    withRoutes(
      SHOP,
      `{ path: '', renderMode: RenderMode.Prerender }, { path: 'about', renderMode: RenderMode.Prerender },
      { path: '**', renderMode: RenderMode.Server, headers: { 'X-Shop': '1' } }`,
    ),
  );
  assertHas(
    files[SERVER_ROUTES],
    "prerender: (route) => ['', 'about'].includes(route)",
    "headers: { ...{ 'X-Shop': '1' }, ...route.headers }",
  );
});

test('sets a static build up for a static host', async () => {
  const { files } = await site(
    edited(rendered, 'angular.json', /("outputMode": )"server"/, '$1"static"'),
  );
  assertHas(files[SERVER_ROUTES], 'staticHost: true');
});

test('keeps the features, titles and switcher that the app has', async () => {
  const before = {
    ...edited(
      rendered,
      CONFIG,
      /^([^]*)withServerRendering\(\)/,
      `import { withPersistence as saved } from 'ngx-phrasebook';
      import { withLanguageInUrl } from 'ngx-phrasebook/router';
      import { withTransferState } from 'ngx-phrasebook/ssr';
      $1withTransferState(), saved(), withLanguageInUrl()`,
    ),
    'src/app/own.ts': 'const titles = { provide: TitleStrategy }; class LanguageSwitcher {}',
  };
  const { files, log } = await site(before);
  assertHas(
    files[CONFIG],
    `withTransferState(), saved(), withLanguageInUrl({}), withLanguageDetection(), withAlternateLinks({ origin: '${ORIGIN}' }))`,
  );
  assert.equal(files[SWITCHER], undefined);
  assert.match(log, /storage: 'cookie'/);
});

test('moves a site to another origin', async () => {
  const { files } = await site((await site(rendered)).files, { origin: 'https://new.example' });
  assertHas(files[CONFIG], "withAlternateLinks({ origin: 'https://new.example' })");
  assert.equal(files['public/robots.txt'], 'Sitemap: https://new.example/sitemap.xml\n');
});

test('sets translation up first where it is missing', async () => {
  const { files } = await site(filesOf(await newApp({ ssr: true })), {
    langs: 'de,fr',
    unprefixed: true,
  });
  assertHas(files[CONFIG], "langs: ['de', 'fr']", "withLanguageInUrl({ unprefixed: 'de' })");
  assert.ok(files['src/i18n/fr.json']);
});

test('lists the languages of the catalogs in a config that has none', async () => {
  const before = edited(plain, CONFIG, /\blang: [^]*?\],/, '');
  assertHas((await site(before)).files[CONFIG], "langs: ['en', 'de'], fallbackLang: 'en'");
  const { files } = await site(before, { langs: 'de,en', unprefixed: true });
  assertHas(files[CONFIG], "langs: ['de', 'en'], fallbackLang: 'de'", "unprefixed: 'de'");
});

test('gives the same config before and after optimize', async () => {
  const optimize = async (files) =>
    (await runSchematic('optimize', { ignoreGain: true }, treeOf(files))).files;
  const optimizedFirst = (await site(await optimize(rendered))).files;
  const optimizedLast = await optimize((await site(rendered)).files);
  for (const files of [optimizedFirst, optimizedLast]) {
    assertHas(files[CONFIG], 'withTranslatedTitles(), builtCatalogs)');
    assert.equal(files['src/server.ts'].match(/setHeaders/g).length, 1);
    assert.equal(files['src/server.ts'].match(/no-cache/g).length, 2);
  }
});

test('changes only the project that is named', async () => {
  const options = { name: 'blog', projectRoot: 'projects/blog', ssr: true, skipInstall: true };
  const { files: before } = await runSchematic(
    'application',
    options,
    treeOf(plain),
    '@schematics/angular',
  );
  await assert.rejects(site(before), /--project: shop, blog/);
  const { files } = await site(before, { project: 'blog', langs: 'en,fi' });
  assertHas(files[`projects/blog/${SERVER_ROUTES}`], "sitemap: 'projects/blog/public/sitemap.xml'");
  assert.equal(files[CONFIG], before[CONFIG]);
});

const REFUSALS = {
  'no origin': [plain, { origin: undefined }, /Say where the site is published/],
  'an origin without a scheme': [plain, { origin: 'shop.example' }, /is not an origin/],
  'an origin that is not on the web': [plain, { origin: 'localhost:4200' }, /is not an origin/],
  'an origin with a path': [plain, { origin: `${ORIGIN}/de` }, /belongs in the base href/],
  'an app without translation or --langs': [filesOf(await newApp()), {}, /--langs en,de/],
  'an app without a router': [await translatedApp({ routing: false }), {}, /needs the router/],
  'an app on ngx-translate': [
    edited(plain, CONFIG, "'ngx-phrasebook'", "'@ngx-translate/core'"),
    {},
    /migrate --from ngx-translate/,
  ],
  'an own UrlSerializer': [
    { ...plain, 'src/x.ts': '[{ provide: UrlSerializer }]' },
    {},
    /src\/x.ts provides/,
  ],
  'a file where the switcher goes': [{ ...plain, [SWITCHER]: '' }, {}, /in the way/],
  'a sitemap that would be overwritten': [
    { ...rendered, 'public/sitemap.xml': '<loc>' },
    {},
    /in the way/,
  ],
  'server routes made by code': [
    withRoutes(SHOP, '...fromCms()'),
    {},
    /`...fromCms\(\)` does not spell out/,
  ],
  'a status for **': [
    withRoutes(SHOP, "{ path: '**', renderMode: RenderMode.Server, status: 404 }"),
    {},
    /"status" of \*\*/,
  ],
};

for (const [name, [before, options, message]] of Object.entries(REFUSALS))
  test(`refuses ${name}`, () => assert.rejects(site(before, options), message));
