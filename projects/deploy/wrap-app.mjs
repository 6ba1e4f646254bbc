// An app without keys, as Angular's and Material's schematics write it, and what a browser shows of it.
/* global document, getComputedStyle, requestAnimationFrame */
import { cpSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import { globSync } from 'tinyglobby';
import { run } from '../../scripts/lib/commands.mjs';
import { serveStatic } from '../../scripts/lib/static-server.mjs';
import { ROOT } from '../../scripts/lib/workspace.mjs';
import { newApp } from './generated-app.mjs';
import { CODE_PAGE } from './wrap-code-page.mjs';
import { PAGES, translateXliff } from './wrap-pages.mjs';

export const MATERIAL = ['address-form', 'dashboard', 'navigation', 'table', 'tree'];

const pascal = (name) => name.replace(/(?:^|-)(.)/g, (_, letter) => letter.toUpperCase());
const route = (name) =>
  `{ path: '${name}', loadComponent: () => import('./${name}/${name}.component').then((m) => m.${pascal(name)}Component) },`;

const ROUTES = `import { Routes } from '@angular/router';

export const routes: Routes = [
  ${MATERIAL.map(route).join('\n  ')}
  { path: 'code', loadComponent: () => import('./code/code') },
  { path: 'kinds', title: 'All kinds of text', loadComponent: () => import('./kinds/kinds') },
  { path: 'marked', loadComponent: () => import('./marked/marked') },
];
`;

function addMaterialPages(app) {
  const devkit = createRequire(import.meta.resolve('@angular-devkit/schematics'));
  const NODE_PATH = resolve(devkit.resolve('@angular-devkit/core/package.json'), '../../..');
  const script = join(ROOT, 'projects/deploy/material-schematics.mjs');
  const options = { input: JSON.stringify(app.files()), env: { ...process.env, NODE_PATH } };
  app.write(JSON.parse(run(process.execPath, [script, ...MATERIAL], { ...options, quiet: true })));
}

export async function newUntranslatedApp() {
  const base = await newApp({}, { 'ng-add': { langs: 'en,de' } });
  const { cwd } = base;
  const app = {
    ...base,
    files: () =>
      Object.fromEntries(
        globSync(['src/**', '*.*'], { cwd }).map((path) => [path, base.read(path)]),
      ),
    phrasebook: (...args) =>
      run(process.execPath, [join(ROOT, 'dist/ngx-phrasebook-cli/main.js'), ...args], {
        cwd,
        quiet: true,
      }),
    /** A development build, as that also reports a binding that is unknown or unstable. */
    build(output, { sourceMap = false } = {}) {
      base.ng('build', '-c', 'development', `--source-map=${sourceMap}`, '--output-path', output);
      return join(cwd, output, 'browser');
    },
  };
  addMaterialPages(app);
  app.write({ ...PAGES, ...CODE_PAGE, 'src/app/app.routes.ts': ROUTES });
  return app;
}

/** One of the commands that come with @angular/localize. */
function localize(tool, args, cwd) {
  const script = join(ROOT, `node_modules/@angular/localize/tools/bundles/src/${tool}/cli.js`);
  run(process.execPath, [script, ...args], { cwd, quiet: true });
}

/**
 * Builds the app with @angular/localize, then takes that out again. Its own tools extract
 * `messages.xlf` from that build and make the German one, which saves two runs of the compiler.
 */
export function buildOriginal(app) {
  const before = app.read('angular.json');
  const workspace = JSON.parse(before);
  workspace.projects.shop.architect.build.options.polyfills = ['@angular/localize/init'];
  app.write({ 'angular.json': workspace });
  const en = app.build('dist/original', { sourceMap: true });
  app.write({ 'angular.json': before });

  const de = join(app.cwd, 'dist/de');
  const chunk = globSync('*.js', { cwd: en }).find((name) =>
    readFileSync(join(en, name), 'utf8').includes('Your basket'),
  );
  localize('extract', ['-s', join(en, chunk), '-f', 'xlf', '-o', 'messages.xlf'], app.cwd);
  app.write({ 'messages.de.xlf': translateXliff(app.read('messages.xlf')) });
  cpSync(en, de, { recursive: true });
  const files = ['-r', en, '-s', chunk, '-t', 'messages.de.xlf', '-o', de];
  localize('translate', [...files, '--missingTranslation', 'error'], app.cwd);
  return { en, de };
}

/** By page, the clicks that bring out its other texts. The page is read before the first and after each. */
const CLICKS = {
  '': [],
  'address-form': ['[type=submit]', 'form [type=button]'],
  dashboard: ['.more-button'],
  navigation: ['mat-toolbar button'],
  table: [],
  tree: ['mat-tree button:enabled'],
  kinds: ['#terms', '#change', '#terms'],
  marked: ['#change'],
};

/** Runs in the browser. The `ng new` page stands above every route, so it is read only once. */
function readPage(routed) {
  const roots = routed ? 'router-outlet + *, .cdk-overlay-container' : 'main';
  const all = (selector) =>
    [...document.querySelectorAll(roots)].flatMap((root) => [...root.querySelectorAll(selector)]);
  // Elsewhere these reach no reader, or are a component's inputs, whose effect is read instead.
  const holders = {
    placeholder: 'input, textarea',
    label: 'optgroup',
    title: '*',
    alt: 'img',
    'aria-label': '*',
  };
  const look = (element) => {
    const { color, fontWeight } = getComputedStyle(element);
    return [element.localName, element.className, element.getAttribute('href'), color, fontWeight];
  };
  return {
    texts: [
      ...[...document.querySelectorAll(roots)].flatMap((root) => root.innerText.split('\n')),
      ...all('svg title').map((title) => title.textContent),
      ...all('[aria-describedby^=cdk-describedby]').map(
        (element) => document.getElementById(element.getAttribute('aria-describedby')).textContent,
      ),
      ...Object.entries(holders).flatMap(([name, holder]) =>
        all(`:is(${holder})[${name}]`).map((element) => element.getAttribute(name)),
      ),
    ].filter(Boolean),
    inline: all('p :is(a, b, em, strong, code, kbd), mat-error strong').map(
      (element) => `${look(element).join(' ')}: ${element.innerText}`,
    ),
  };
}

/** Gives each page's states, and fails on any error in the console. */
export async function record(browser, folder, { query = '', pages = Object.keys(CLICKS) } = {}) {
  const server = await serveStatic(folder, { spa: true });
  // As narrow as a phone, where the navigation has its button.
  const page = await browser.newPage({
    viewport: { width: 500, height: 900 },
    reducedMotion: 'reduce',
  });
  const errors = [];
  page.setDefaultTimeout(15_000);
  page.on('pageerror', (error) => errors.push(error.message));
  page.on('console', (line) => /^ERROR|NG0/.test(line.text()) && errors.push(line.text()));

  async function settled(name) {
    for (let last; ;) {
      const state = await page.evaluate(readPage, Boolean(name));
      if (JSON.stringify(state) === last) return state;
      last = JSON.stringify(state);
      await page.evaluate(
        () => new Promise((done) => requestAnimationFrame(() => setTimeout(done, 100))),
      );
    }
  }

  try {
    const states = {};
    for (const name of pages) {
      await page.goto(server.url + name + query);
      await page.waitForSelector(name ? 'router-outlet + * *' : 'h1', { state: 'attached' });
      states[name] = [await settled(name)];
      for (const selector of CLICKS[name]) {
        await page
          .locator(selector)
          .first()
          .evaluate((element) => element.click());
        states[name].push(await settled(name));
      }
    }
    if (errors.length) throw new Error('The page had errors.');
    return states;
  } catch (cause) {
    throw new Error([...errors, cause.message].join('\n'), { cause });
  } finally {
    await Promise.all([page.close(), server.close()]);
  }
}
