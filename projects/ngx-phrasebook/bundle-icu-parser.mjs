// FormatJS publishes its parser as ES modules in `.js` files. Under jest-preset-angular's defaults,
// Jest converts only `.mjs` files in node_modules, and so could not load `ngx-phrasebook/icu`. The
// package therefore carries the parser as one such file.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';

const PARSER = '@formatjs/icu-messageformat-parser';
const FILE = 'icu-parser.mjs';
const ROOT = join(import.meta.dirname, '../..');

/** The name, version and licence of each package that these files belong to. */
function licencesOf(files) {
  const folders = files.flatMap((file) => /.*node_modules\/(@[^/]+\/)?[^/]+/.exec(file)?.[0] ?? []);
  return [...new Set(folders)].map((folder) => {
    const read = (name) => readFileSync(join(ROOT, folder, name), 'utf8');
    const { name, version } = JSON.parse(read('package.json'));
    return `${name} ${version}\n\n${read('LICENSE.md')}`;
  });
}

/** Writes the parser into `folder`, and points the file that ng-packagr has written there at it. */
export async function bundleIcuParser(folder) {
  const { metafile } = await build({
    stdin: { contents: `export { TYPE, parse } from '${PARSER}';`, resolveDir: ROOT },
    absWorkingDir: ROOT,
    outfile: join(folder, FILE),
    bundle: true,
    format: 'esm',
    target: 'es2022',
    metafile: true,
  });
  const licences = licencesOf(Object.keys(metafile.inputs));
  writeFileSync(join(folder, '../3rdpartylicenses.txt'), licences.join('\n'));

  const entry = join(folder, 'ngx-phrasebook-icu.mjs');
  writeFileSync(entry, readFileSync(entry, 'utf8').replaceAll(`'${PARSER}'`, `'./${FILE}'`));
}
