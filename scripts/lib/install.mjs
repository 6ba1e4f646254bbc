import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { npm } from './commands.mjs';
import { ROOT, readJson } from './workspace.mjs';

function isInstalled([path, { version, optional }]) {
  if (!path || optional) return true;
  const manifest = join(ROOT, path, 'package.json');
  return existsSync(manifest) && readJson(manifest).version === version;
}

/** Installs the workspace's packages unless they match the lock file. Uses only Node's own modules. */
export function install() {
  if (Object.entries(readJson('package-lock.json').packages).every(isInstalled)) return;
  console.error('Installing the dependencies, which can take a minute or two…');
  // Without scripts, as `prepare` would come back here.
  npm(['ci', '--ignore-scripts', '--include=dev', '--no-audit', '--no-fund'], { quiet: true });
}
