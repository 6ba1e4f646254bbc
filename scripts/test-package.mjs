// Installs the library into a new app outside the checkout, in each way that the README offers.
// Then into apps that lack an optional peer, and under Jest.
import assert from 'node:assert/strict';
import { cpSync, existsSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { main, npm, run } from './lib/commands.mjs';
import { packAll } from './lib/packages.mjs';
import { ROOT, readJson, scratchFolder } from './lib/workspace.mjs';
import { checkInstalls } from './package/check-installs.mjs';
import { checkJest } from './package/check-jest.mjs';
import { checkApp, createApp, installInto, uninstallFrom } from './package/new-app.mjs';

/** The root stands in for the library in `npm pack`, so what it tells npm must be the same. */
function checkManifests() {
  const root = readJson('package.json');
  const built = readJson('dist/ngx-phrasebook/package.json');
  const fields = [
    'name',
    'version',
    'description',
    'license',
    'sideEffects',
    'ng-add',
    'dependencies',
  ];
  for (const field of [...fields, 'peerDependencies', 'peerDependenciesMeta']) {
    assert.deepEqual(root[field], built[field], `"${field}" differs between the two package.json`);
  }
}

/** A repository with the working tree as it is now, so that uncommitted changes are tested too. */
function snapshot(folder) {
  const git = (cwd, ...args) => run('git', args, { cwd, quiet: true });
  const files = git(ROOT, 'ls-files', '-z', '--cached', '--others', '--exclude-standard');
  for (const file of files.split('\0')) {
    if (file && existsSync(join(ROOT, file))) cpSync(join(ROOT, file), join(folder, file));
  }
  git(folder, 'init');
  git(folder, 'add', '--all');
  git(
    folder,
    '-c',
    'user.name=test',
    '-c',
    'user.email=test@example.invalid',
    'commit',
    '-m',
    'Test',
  );
  return `git+${pathToFileURL(folder)}`;
}

await main(async () => {
  const work = scratchFolder('ngx-phrasebook', tmpdir());
  const app = join(work, 'app');
  const tarball = packAll()['ngx-phrasebook'];
  const ways = {
    'npm run pack': () => tarball,
    'npm pack': () => {
      const output = npm(['pack', '--json', '--pack-destination', work], { quiet: true });
      return join(work, JSON.parse(output)[0].filename);
    },
    git: () => snapshot(join(work, 'checkout')),
  };
  createApp(app);
  for (const [way, obtain] of Object.entries(ways)) {
    installInto(app, obtain());
    checkManifests();
    await checkApp(app);
    uninstallFrom(app, 'ngx-phrasebook');
    console.log(`From ${way}: a new app builds, and switches language.`);
  }
  checkInstalls(work, tarball);
  checkJest(app, tarball);
});
