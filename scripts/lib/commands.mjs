import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { ROOT } from './workspace.mjs';

/** A failure whose message says it all, so `main` shows no stack. */
export class Failure extends Error {}

/** Runs the body of a script, and turns a `Failure` into a message and an exit code. */
export async function main(body) {
  try {
    await body();
  } catch (error) {
    console.error(error instanceof Failure ? error.message : error);
    process.exitCode = 1;
  }
}

/** With `quiet`, the output shows only when the command fails. */
export function run(command, args, { quiet = false, ...options } = {}) {
  const { status, error, stdout, stderr } = spawnSync(command, args, {
    cwd: ROOT,
    stdio: quiet ? 'pipe' : 'inherit',
    encoding: 'utf8',
    maxBuffer: Infinity,
    ...options,
  });
  if (status === 0) return stdout;
  const output = error?.message ?? `${stdout ?? ''}${stderr ?? ''}`;
  throw new Failure(`${output}\nFailed: ${[command, ...args].join(' ')}`.trim());
}

// npm hands its flags down as variables: under `npm pack --dry-run`, nothing would be installed.
const OUTER_FLAGS = /^npm_config_(dry_run|json|global|pack_destination|package_lock_only)$/i;

export function npm(args, options) {
  const env = Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !OUTER_FLAGS.test(name)),
  );
  const cli = process.env.npm_execpath;
  if (cli?.endsWith('npm-cli.js'))
    return run(process.execPath, [cli, ...args], { env, ...options });
  // On Windows npm is a batch file, which only a shell can start.
  const shell = process.platform === 'win32';
  return run('npm', shell ? args.map((arg) => `"${arg}"`) : args, { env, shell, ...options });
}

export function ng(args, options) {
  const cli = join(ROOT, 'node_modules/@angular/cli/bin/ng.js');
  return run(process.execPath, [cli, ...args], options);
}

/** Angular's compiler, which unlike `tsc` also checks templates. */
export function ngc(args, options) {
  const cli = join(ROOT, 'node_modules/@angular/compiler-cli/bundles/src/bin/ngc.js');
  return run(process.execPath, [cli, ...args], options);
}
