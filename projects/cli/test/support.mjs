import { spawn, spawnSync } from 'node:child_process';
import { readFileSync, readdirSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import JSON5 from 'json5';
import { writeFiles } from '../../../scripts/lib/scratch-app.mjs';
import { ROOT, scratchFolder } from '../../../scripts/lib/workspace.mjs';

export const CLI = join(ROOT, 'dist/ngx-phrasebook-cli/main.js');

export const ANGULAR_JSON = {
  projects: {
    app: {
      projectType: 'application',
      sourceRoot: 'src',
      architect: {
        build: {
          options: { assets: [{ glob: '**/*', input: 'public' }], tsConfig: 'tsconfig.json' },
        },
      },
    },
  },
};

/** A folder outside the checkout with these files, and the command to run in it. */
export function folder(files) {
  const cwd = scratchFolder('phrasebook', tmpdir());
  writeFiles(cwd, files);
  const run = (...args) =>
    spawnSync(process.execPath, [CLI, ...args], { cwd, encoding: 'utf8', maxBuffer: Infinity });
  const read = (path, encoding = 'utf8') => readFileSync(join(cwd, path), encoding);
  return {
    cwd,
    run,
    read,
    write: (more) => writeFiles(cwd, more),
    catalog: (name) => JSON5.parse(read(`public/i18n/${name}.json`)),
    json(...args) {
      const { stdout, stderr, status } = run(...args, '--json');
      if (status === 2) throw new Error(stderr);
      return { status, ...JSON.parse(stdout).projects[0] };
    },
    start(t, ...args) {
      const child = spawn(process.execPath, [CLI, ...args], { cwd });
      t.after(() => child.kill());
      let output = '';
      for (const stream of [child.stdout, child.stderr])
        stream.on('data', (chunk) => (output += chunk));
      return () => output;
    },
  };
}

/** An Angular workspace. `catalogs` go into public/i18n. */
export function app(files = {}, catalogs = { en: {} }) {
  const named = Object.entries(catalogs).map(([name, content]) => [
    `public/i18n/${name}.json`,
    content,
  ]);
  return folder({
    'angular.json': ANGULAR_JSON,
    'src/main.ts': '',
    ...Object.fromEntries(named),
    ...files,
  });
}

export function uses(...keys) {
  return { 'src/a.html': keys.map((key) => `{{ ${JSON.stringify(key)} | translate }}`).join('\n') };
}

/** The text of every file in a folder, by its path. */
export function snapshot({ cwd, read }) {
  const paths = readdirSync(cwd, { recursive: true }).filter((path) =>
    statSync(join(cwd, path)).isFile(),
  );
  return Object.fromEntries(paths.map((path) => [path, read(path)]));
}

export async function until(condition) {
  for (let waited = 0; !condition(); waited += 50) {
    if (waited > 30_000) throw new Error(`Never true: ${condition}`);
    await setTimeout(50);
  }
}
