// Makes a new app with a server into a public site that uses every option of the URLs.
import assert from 'node:assert/strict';
import { createHash } from 'node:crypto';
import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { globSync } from 'tinyglobby';
import { writeFiles } from '../lib/scratch-app.mjs';

export const ORIGIN = 'https://shop.example';

const LANGS = ['en', 'de', 'pt-BR'];
const URL_OPTIONS = `prefixes: { 'pt-BR': 'br' }, paths: { de: { about: 'ueber-uns', products: 'produkte' } }`;
const SERVER_OPTIONS = `params: { 'products/:slug': async () => PRODUCTS }, exclude: ['account']`;
const SOURCES = join(import.meta.dirname, 'site');

function edit(cwd, pattern, from, to) {
  const [file] = globSync(pattern, { cwd });
  const text = readFileSync(join(cwd, file), 'utf8');
  assert.match(text, from);
  writeFiles(cwd, { [file]: text.replace(from, to) });
}

/** The shop has enough texts of its own for `optimize` to give them a part. */
function catalogOf(lang) {
  const note = (index) => [
    `n${index}`,
    createHash('sha512').update(`${lang}${index}`).digest('hex'),
  ];
  const notes = Object.fromEntries(Array.from({ length: 300 }, (_, index) => note(index)));
  return { page: { title: `page ${lang}` }, shop: { title: `shop ${lang}`, notes } };
}

/** Adds by hand only what the schematics cannot know. `ng` runs Angular's CLI in `cwd`. */
export function wireSite(cwd, ng) {
  ng('add', 'ngx-phrasebook', '--langs', LANGS.join(), '--skip-confirmation');
  ng('generate', 'ngx-phrasebook:site', '--origin', ORIGIN, '--unprefixed');
  edit(cwd, 'src/app/app.config.ts', /unprefixed: 'en'/, `$&, ${URL_OPTIONS}`);
  edit(cwd, 'src/app/app.routes.server.ts', /sitemap: '.*',/, `$& ${SERVER_OPTIONS},`);
  edit(cwd, 'src/app/app.routes.server.ts', /^/, `import { PRODUCTS } from './products';\n`);
  // The welcome page of `ng new` has a heading of its own.
  edit(
    cwd,
    'src/app/app{,.component}.html',
    /(?<=<app-language-switcher \/>)[^]*/,
    '<router-outlet />',
  );
  for (const name of readdirSync(SOURCES)) {
    writeFiles(cwd, { [`src/app/${name}`]: readFileSync(join(SOURCES, name), 'utf8') });
  }
  for (const lang of LANGS) {
    writeFiles(cwd, { [`src/i18n/${lang}.json`]: catalogOf(lang) });
  }
  ng('generate', 'ngx-phrasebook:optimize', '--defaults');
}
