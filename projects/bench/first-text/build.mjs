// Builds a contender with `npm run build`, unless a folder holds a build of the very same input.
import { createHash } from 'node:crypto';
import {
  chmodSync,
  cpSync,
  existsSync,
  mkdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
} from 'node:fs';
import { join } from 'node:path';
import { globSync } from 'tinyglobby';
import { npm } from '../../../scripts/lib/commands.mjs';
import { ROOT, readJson, writeFile } from '../../../scripts/lib/workspace.mjs';
import { newApp } from '../../deploy/generated-app.mjs';

const [LIBRARY, COMMAND] = ['dist/ngx-phrasebook', 'dist/ngx-phrasebook-cli'];

function fingerprint({ ngAdd, optimize }, files) {
  const hash = createHash('sha256').update(JSON.stringify(files));
  hash.update(JSON.stringify(readJson('node_modules/@angular/core/package.json').version));
  const folders = [ngAdd && LIBRARY, optimize && COMMAND].filter(Boolean);
  const code = folders.map((folder) => `${folder}/**/*.{js,cjs,mjs}`);
  for (const path of globSync(code, { cwd: ROOT }).sort())
    hash.update(readFileSync(join(ROOT, path)));
  return hash.digest('hex');
}

/** Puts our two packages where npm would. All others resolve in the checkout. */
function install(app) {
  const modules = join(app.cwd, 'node_modules');
  const [library, command] = [LIBRARY, COMMAND].map((folder) => {
    const { name, version } = readJson(folder, 'package.json');
    cpSync(join(ROOT, folder), join(modules, name), { recursive: true });
    return { name, version };
  });
  const bin = join(modules, command.name, 'main.js');
  chmodSync(bin, 0o755);
  mkdirSync(join(modules, '.bin'));
  symlinkSync(bin, join(modules, '.bin/phrasebook'));
  return {
    dependencies: { [library.name]: library.version },
    devDependencies: { [command.name]: command.version },
  };
}

async function build({ ngAdd, optimize }, files, langs) {
  const schematics = ngAdd ? { 'ng-add': { project: 'shop', langs: langs.join() } } : {};
  const app = await newApp({ ssr: false, skipTests: true }, schematics);
  const manifest = { name: 'shop', scripts: { build: 'ng build' }, ...(ngAdd && install(app)) };
  app.write({ ...files, 'package.json': manifest });
  app.edit('src/index.html', (html) => html.replace('favicon.ico', 'data:,'));
  if (ngAdd) app.edit('src/app/app.config.ts', (code) => code.replace(`lang: 'en'`, `lang: 'de'`));
  if (optimize) app.ng('generate', 'ngx-phrasebook:optimize', '--defaults', '--ignore-gain');
  npm(['run', 'build'], { cwd: app.cwd, quiet: true });
  return join(app.cwd, 'dist/shop/browser');
}

/** Gives the folder to serve. */
export async function buildContender(contender, site, builds) {
  const files = contender.files(site);
  const folder = join(builds, contender.id);
  const stamp = `${folder}.sha256`;
  const input = fingerprint(contender, files);
  if (existsSync(folder) && existsSync(stamp) && readFileSync(stamp, 'utf8') === input)
    return folder;
  console.log(`Building: ${contender.name}`);
  const output = await build(contender, files, Object.keys(site.catalogs));
  rmSync(folder, { recursive: true, force: true });
  cpSync(output, folder, { recursive: true });
  writeFile(stamp, input);
  return folder;
}
