import { copyFileSync, existsSync, mkdirSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { ng, npm, run } from './commands.mjs';
import { ROOT, readJson } from './workspace.mjs';

const LIBRARY = 'ngx-phrasebook';

/** The projects that are published, the library first, as the others build on it. */
export function packages() {
  return readdirSync(join(ROOT, 'projects'))
    .sort((a, b) => (b === LIBRARY) - (a === LIBRARY))
    .map((project) => ({ project, source: join(ROOT, 'projects', project) }))
    .filter(({ source }) => existsSync(join(source, 'package.json')))
    .map((each) => {
      const { name } = readJson(each.source, 'package.json');
      return { ...each, name, dist: join(ROOT, 'dist', name) };
    });
}

/** The library's entry points, each with the folder of its `public-api.ts`. */
export function entryPoints() {
  const source = join(ROOT, 'projects', LIBRARY);
  const secondary = readdirSync(source)
    .filter((folder) => existsSync(join(source, folder, 'ng-package.json')))
    .map((folder) => ({ name: `${LIBRARY}/${folder}`, folder: join(source, folder) }));
  return [{ name: LIBRARY, folder: join(source, 'src') }, ...secondary];
}

/** Those that a browser's bundle can import. */
export function browserEntryPoints() {
  return entryPoints().filter(({ name }) => name !== `${LIBRARY}/node`);
}

export function buildPackage({ project, source, dist }) {
  if (existsSync(join(source, 'ng-package.json'))) ng(['build', project], { quiet: true });
  const script = join(source, 'build.mjs');
  if (existsSync(script)) run(process.execPath, [script], { quiet: true });
  const readme = existsSync(join(source, 'README.md')) ? source : ROOT;
  copyFileSync(join(readme, 'README.md'), join(dist, 'README.md'));
  copyFileSync(join(ROOT, 'LICENSE'), join(dist, 'LICENSE'));
}

/** Builds and packs every package into dist/packs, and gives the tarballs by package name. */
export function packAll() {
  const folder = join(ROOT, 'dist/packs');
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  return Object.fromEntries(
    packages().map((each) => {
      buildPackage(each);
      const args = ['pack', each.dist, '--json', '--pack-destination', folder];
      return [each.name, join(folder, JSON.parse(npm(args, { quiet: true }))[0].filename)];
    }),
  );
}
