// Apps as `ng new` and `ng add` write them, built and served as a team would.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { SchematicTestRunner } from '@angular-devkit/schematics/testing/index.js';
import { ng } from '../../scripts/lib/commands.mjs';
import { writeFiles } from '../../scripts/lib/scratch-app.mjs';
import { startServer } from '../../scripts/lib/start-server.mjs';
import { ROOT, scratchFolder } from '../../scripts/lib/workspace.mjs';

const COLLECTION = join(ROOT, 'dist/ngx-phrasebook/schematics/collection.json');

async function generate(application, schematics, own) {
  const runner = new SchematicTestRunner('ngx-phrasebook', COLLECTION);
  const angular = (...args) => runner.runExternalSchematic('@schematics/angular', ...args);
  let tree = await angular('workspace', { name: 'shop', version: '21.0.0' });
  const options = { name: 'shop', projectRoot: '', skipInstall: true, ...application };
  tree = await angular('application', options, tree);
  for (const [path, json] of Object.entries(own)) tree.create(path, JSON.stringify(json));
  for (const [name, settings] of Object.entries(schematics))
    tree = await runner.runSchematic(name, settings, tree);
  return Object.fromEntries(tree.files.map((path) => [path.slice(1), tree.read(path).toString()]));
}

/**
 * A new app named `shop`, on the checkout's packages and dist/. `application` holds the options of
 * `ng new`, such as `ssr` and `zoneless`; `schematics` those of each of ours to run, by name;
 * `own` JSON files that the app has before those run.
 */
export async function newApp(application = { ssr: true }, schematics = {}, own = {}) {
  const cwd = scratchFolder('app');
  const files = await generate(application, schematics, own);
  const { scripts } = JSON.parse(files['package.json']);
  // Without a manifest of its own, the app finds the library through the checkout's.
  delete files['package.json'];
  writeFiles(cwd, files);
  const read = (path) => readFileSync(join(cwd, path), 'utf8');
  return {
    cwd,
    scripts,
    read,
    write: (more) => writeFiles(cwd, more),
    edit: (path, change) => writeFiles(cwd, { [path]: change(read(path)) }),
    ng: (...args) => ng(args, { cwd, quiet: true }),
    start: (output = 'dist/shop') => startServer(cwd, output),
  };
}
