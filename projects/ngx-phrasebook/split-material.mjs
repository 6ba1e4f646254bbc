// An app's bundler assigns whole files to chunks. As one file, the Material entry point would move
// a lazy route's datepicker into the initial bundle of an app that only provides the direction
// there. So it ships as one module a source file; none of them needs Angular's compiler.
import { existsSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { globSync } from 'tinyglobby';

const NAME = 'ngx-phrasebook-material';

const keepImports = {
  name: 'keep-imports',
  setup(bundler) {
    bundler.onResolve({ filter: /./ }, ({ kind, path }) =>
      kind === 'entry-point'
        ? undefined
        : { path: path.startsWith('.') ? `${path}.mjs` : path, external: true },
    );
  },
};

/** Replaces the file that ng-packagr has written into `folder`, if it has. */
export async function splitMaterial(folder) {
  if (!existsSync(join(folder, `${NAME}.mjs`))) return;
  const source = join(import.meta.dirname, 'material');
  for (const file of readdirSync(folder)) {
    if (file === 'material' || file.startsWith(NAME))
      rmSync(join(folder, file), { recursive: true });
  }
  await build({
    entryPoints: globSync('**/*.ts', {
      cwd: source,
      ignore: ['**/*.spec.ts', 'public-api.ts'],
      absolute: true,
    }),
    outbase: source,
    outdir: join(folder, 'material'),
    outExtension: { '.js': '.mjs' },
    bundle: true,
    format: 'esm',
    target: 'es2022',
    charset: 'utf8',
    sourcemap: true,
    plugins: [keepImports],
  });
  // With stars, as esbuild puts all that a named re-export's file imports into one chunk.
  const index = readFileSync(join(source, 'public-api.ts'), 'utf8');
  const lines = [...index.matchAll(/from '\.\/(.+)'/g)].map(
    ([, name]) => `export * from './material/${name}.mjs';\n`,
  );
  writeFileSync(join(folder, `${NAME}.mjs`), lines.join(''));
}
