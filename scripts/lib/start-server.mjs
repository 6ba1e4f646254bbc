import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';

async function freePort() {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address();
  await once(probe.close(), 'close');
  return port;
}

/** Runs the app's own server. `log()` is all that it has printed. */
export async function startServer(cwd, output, node = process.execPath) {
  const port = await freePort();
  const env = { ...process.env, PORT: port, NG_ALLOWED_HOSTS: 'localhost,127.0.0.1' };
  const child = spawn(node, [`${output}/server/server.mjs`], { cwd, env });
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
