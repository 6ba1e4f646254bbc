import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createRequire } from 'node:module';
import { createServer } from 'node:net';
import { join } from 'node:path';

async function freePort() {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address();
  await once(probe.close(), 'close');
  return port;
}

/** Runs the app's own server. `log()` is all that it has printed. */
export async function startServer(cwd, output, node = process.execPath, variables = {}) {
  const port = await freePort();
  const env = { ...process.env, PORT: port, NG_ALLOWED_HOSTS: 'localhost,127.0.0.1', ...variables };
  return started(spawn(node, [`${output}/server/server.mjs`], { cwd, env }), port, /listening/);
}

/** Runs `ng serve`, with the Angular CLI that the app would find. */
export async function startDevServer(cwd, node = process.execPath) {
  const port = await freePort();
  const cli = createRequire(join(cwd, 'angular.json')).resolve('@angular/cli/bin/ng.js');
  // As on a developer's machine. In CI the CLI would turn off its cache, and with it prebundling,
  // without which Angular 19 answers 404 for every prerendered route, in any app.
  const env = { ...process.env, CI: 'false', NG_CLI_ANALYTICS: 'false', NO_COLOR: '1' };
  const args = [cli, 'serve', '--host', '127.0.0.1', '--port', port];
  const child = spawn(node, args, { cwd, env });
  // After a first build that fails, it would wait for an edit.
  const onFailure = (chunk) => String(chunk).includes('[ERROR]') && child.kill();
  child.stdout.on('data', onFailure);
  child.stderr.on('data', onFailure);
  const server = await started(child, port, /Local:/);
  child.stdout.off('data', onFailure);
  child.stderr.off('data', onFailure);
  return server;
}

async function started(child, port, ready) {
  const exited = once(child, 'exit');
  let log = '';
  await new Promise((resolve, reject) => {
    for (const stream of [child.stdout, child.stderr])
      stream.on('data', (chunk) => ready.test((log += chunk)) && resolve());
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
