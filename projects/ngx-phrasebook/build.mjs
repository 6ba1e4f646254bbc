// Adds the schematics and the dev server's module to what ng-packagr has built, splits the Material
// entry point, and bundles the ICU parser.
import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { bundleIcuParser } from './bundle-icu-parser.mjs';
import { splitMaterial } from './split-material.mjs';

const source = join(import.meta.dirname, 'schematics');
const outdir = join(import.meta.dirname, '../../dist/ngx-phrasebook/schematics');
const names = ['ng-add', 'live', 'material', 'migrate', 'optimize', 'site'];
const BUNDLED = ['@formatjs/icu-messageformat-parser', '@formatjs/icu-skeleton-parser'];

const { metafile } = await build({
  entryPoints: [
    ...names.map((name) => join(source, name, 'index.ts')),
    join(source, '../dev-server/index.ts'),
  ],
  outdir: join(outdir, '..'),
  outExtension: { '.js': '.cjs' },
  bundle: true,
  format: 'cjs',
  platform: 'node',
  target: 'node20',
  packages: 'external',
  // The types of keys need the params of ICU messages. The package has this parser's licence.
  alias: Object.fromEntries(
    BUNDLED.map((name) => [name, fileURLToPath(import.meta.resolve(name))]),
  ),
  metafile: true,
  // Only `createRequire` reads it, which takes a path too.
  define: { 'import.meta.url': '__filename' },
});
// The library depends on none of the command's packages, so its users may not have them.
const foreign = Object.values(metafile.outputs)
  .flatMap(({ imports }) => imports.map(({ path }) => path))
  .filter((path) => !/^(node:|@angular(-devkit)?\/|@schematics\/|typescript$)/.test(path));
if (foreign.length) throw new Error(`The schematics would need: ${foreign.join(', ')}.`);

for (const file of ['collection.json', ...names.map((name) => `${name}/schema.json`)])
  copyFileSync(join(source, file), join(outdir, file));

await splitMaterial(join(outdir, '../fesm2022'));
await bundleIcuParser(join(outdir, '../fesm2022'));
