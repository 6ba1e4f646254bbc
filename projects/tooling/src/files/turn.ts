import { existsSync, mkdtempSync, readdirSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { Failure } from '../failure';
import { shownPath } from './places';

const TICKET = /^\.phrasebook-(\d+)-\w{6}$/;
/** No write takes this long, so the process id has gone to another program. */
const STALE_MS = 30_000;
const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** The workspace's root is on the same disk as its files, and is not served. */
function rootOf(path: string): string {
  for (const marks of [['angular.json', 'nx.json'], ['package.json']]) {
    for (let dir = dirname(path); dir !== dirname(dir); dir = dirname(dir))
      if (marks.some((mark) => existsSync(join(dir, mark)))) return dir;
  }
  return tmpdir();
}

function isRunning(pid: number): boolean {
  try {
    return pid !== process.pid && process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}

function discard(ticket: string): void {
  try {
    rmSync(ticket, { recursive: true, force: true });
  } catch {
    // Another user's; it blocks nobody.
  }
}

/** Also clears away what killed runs left. */
function hasRival(ticket: string): boolean {
  const root = dirname(ticket);
  return readdirSync(root).some((name) => {
    const pid = TICKET.exec(name)?.[1];
    if (!pid || name === basename(ticket)) return false;
    const stats = statSync(join(root, name), { throwIfNoEntry: false });
    if (stats && Math.abs(Date.now() - stats.mtimeMs) < STALE_MS && isRunning(Number(pid)))
      return true;
    discard(join(root, name));
    return false;
  });
}

function drawTicket(root: string): string {
  const name = `.phrasebook-${process.pid}-`;
  try {
    return mkdtempSync(join(root, name));
  } catch {
    // A container may be allowed to write to the catalogs alone.
    return mkdtempSync(join(tmpdir(), name));
  }
}

function releaseSignals(): void {
  for (const signal of SIGNALS) process.off(signal, resend);
}

function resend(signal: NodeJS.Signals): void {
  releaseSignals();
  process.kill(process.pid, signal);
}

/** A listener cannot run within synchronous code, so Ctrl+C waits for the last file. */
function holdSignals(): void {
  if (process.listeners('SIGINT').includes(resend)) return;
  for (const signal of SIGNALS) process.on(signal, resend);
  setImmediate(() => setImmediate(releaseSignals));
}

/**
 * Runs `job` while no other run writes in the workspace of `path`, and lends it a scratch folder.
 * Each run puts down its own folder and then looks for others, so no lock is ever taken over.
 */
export function inTurn(path: string, job: (scratch: string) => void): void {
  const root = rootOf(path);
  const deadline = Date.now() + 2 * STALE_MS;
  while (Date.now() < deadline) {
    const ticket = drawTicket(root);
    try {
      if (!hasRival(ticket)) {
        holdSignals();
        return job(ticket);
      }
    } finally {
      discard(ticket);
    }
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 10 + Math.random() * 50);
  }
  throw new Failure(`Other runs keep writing in ${shownPath(root)}. Try again when they are done.`);
}
