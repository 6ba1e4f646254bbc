// npm resolves an optional peer that an app lacks to its newest version. In an app that is a few
// patches behind, as most are, that version's own peers then conflict with the lock file.
import { join } from 'node:path';
import { npm } from '../lib/commands.mjs';
import { writeFiles } from '../lib/scratch-app.mjs';
import { installInto } from './new-app.mjs';

const BEHIND = '21.2.12';
const ALWAYS = ['common', 'compiler', 'compiler-cli', 'core', 'platform-browser'];

const APPS = {
  'the CDK but no Material': ['cdk', 'forms', 'router'],
  'no CDK': ['forms', 'router'],
  'no router': [],
};

/** Writes an app whose lock file is behind what its ranges allow. */
function createOlderApp(folder, more) {
  const manifest = (range) => ({
    private: true,
    dependencies: {
      ...Object.fromEntries([...ALWAYS, ...more].map((name) => [`@angular/${name}`, range])),
      rxjs: '~7.8.0',
      typescript: '~5.9.0',
    },
  });
  writeFiles(folder, { 'package.json': manifest(BEHIND) });
  npm(['install', '--package-lock-only', '--no-audit', '--no-fund'], { cwd: folder, quiet: true });
  writeFiles(folder, { 'package.json': manifest(`^${BEHIND}`) });
}

/** Installs the tarball with no flag into an app of each kind. */
export function checkInstalls(work, tarball) {
  for (const [kind, more] of Object.entries(APPS)) {
    const folder = join(work, kind.replaceAll(' ', '-'));
    createOlderApp(folder, more);
    installInto(folder, tarball);
    console.log(`It installs into an app with ${kind}.`);
  }
}
