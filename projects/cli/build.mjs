import { copyFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';

const source = import.meta.dirname;
const outdir = join(source, '../../dist/ngx-phrasebook-cli');

rmSync(outdir, { recursive: true, force: true });
await build({
  entryPoints: ['src/main.ts', 'src/wrap/parse-worker.ts'].map((path) => join(source, path)),
  entryNames: '[name]',
  outdir,
  bundle: true,
  // Each command then loads only what it needs.
  splitting: true,
  format: 'esm',
  platform: 'node',
  target: 'node20',
  packages: 'external',
});
for (const file of ['package.json', 'schema.json'])
  copyFileSync(join(source, file), join(outdir, file));
