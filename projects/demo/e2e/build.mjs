import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import {
  existsSync,
  mkdirSync,
  readFileSync,
  readdirSync,
  renameSync,
  rmSync,
  statSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';

const ROOT = fileURLToPath(new URL('../../..', import.meta.url));
const INPUTS = [
  'angular.json',
  'package-lock.json',
  'tsconfig.json',
  'projects/demo',
  'projects/ngx-phrasebook',
];

function fingerprint(paths, hash = createHash('sha256')) {
  for (const path of paths) {
    if (statSync(path).isFile()) hash.update(path).update(readFileSync(path));
    else
      fingerprint(
        readdirSync(path).map((name) => join(path, name)),
        hash,
      );
  }
  return hash;
}

/**
 * Gives the folder of a production build. Each test file is a process of its own, so they share
 * the build on disk, under a name that changes with its sources.
 */
export async function buildDemo() {
  const name = fingerprint(INPUTS.map((path) => join(ROOT, path)))
    .digest('hex')
    .slice(0, 12);
  const site = join(ROOT, 'tmp/demo-e2e', name);
  // Named for the test runner, so that a killed run does not block the next.
  const work = `${site}-${process.ppid}`;

  mkdirSync(dirname(site), { recursive: true });
  while (!existsSync(site)) {
    // Only the process that creates the folder builds; the others wait for it.
    if (!mkdirSync(work, { recursive: true })) {
      await setTimeout(200);
      continue;
    }
    try {
      const ng = join(ROOT, 'node_modules/@angular/cli/bin/ng.js');
      execFileSync(process.execPath, [ng, 'build', 'demo', '--output-path', join(work, 'out')], {
        cwd: ROOT,
        encoding: 'utf8',
      });
      if (!existsSync(site)) renameSync(join(work, 'out'), site);
    } finally {
      rmSync(work, { recursive: true, force: true });
    }
  }
  return site;
}
