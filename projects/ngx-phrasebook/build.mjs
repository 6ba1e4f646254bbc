// Adds the schematics to what ng-packagr has built.
import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';

const source = join(import.meta.dirname, 'schematics');
const outdir = join(import.meta.dirname, '../../dist/ngx-phrasebook/schematics');
const names = ['ng-add', 'migrate'];

await build({
  entryPoints: names.map((name) => join(source, name, 'index.ts')),
  outdir,
  outExtension: { '.js': '.cjs' },
  bundle: true,
  format: 'cjs',
  platform: 'node',
  target: 'node20',
  packages: 'external',
  // Only `createRequire` reads it, which takes a path too.
  define: { 'import.meta.url': '__filename' },
});
for (const file of ['collection.json', ...names.map((name) => `${name}/schema.json`)])
  copyFileSync(join(source, file), join(outdir, file));
