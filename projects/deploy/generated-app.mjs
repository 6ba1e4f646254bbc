// Apps as `ng new` and `ng add` write them, built and served as a team would.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { SchematicTestRunner } from '@angular-devkit/schematics/testing/index.js';
import { ng } from '../../scripts/lib/commands.mjs';
import { writeFiles } from '../../scripts/lib/scratch-app.mjs';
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

async function freePort() {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address();
  await once(probe.close(), 'close');
  return port;
}

/** Runs the app's own server. `log()` is all that it has printed. */
async function startServer(cwd, output = 'dist/shop') {
  const port = await freePort();
  const env = { ...process.env, PORT: port, NG_ALLOWED_HOSTS: 'localhost,127.0.0.1' };
  const child = spawn(process.execPath, [`${output}/server/server.mjs`], { cwd, env });
  const exited = once(child, 'exit');
  let log = '';
  await new Promise((resolve, reject) => {
    for (const stream of [child.stdout, child.stderr])
      stream.on('data', (chunk) => (log += chunk).includes('listening') && resolve());
    void exited.then(() => reject(new Error(`The server did not start:\n${log}`)));
  });
  return {
    url: `http://127.0.0.1:${port}/`,
    log: () => log,
    async close() {
      child.kill();
      await exited;
    },
  };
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
    start: (output) => startServer(cwd, output),
  };
}
