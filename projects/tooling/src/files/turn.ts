import { existsSync, mkdtempSync, readdirSync, statSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { setImmediate, setTimeout } from 'node:timers/promises';
import { Failure } from '../failure';
import { shownPath } from './places';

const TICKET = /^\.phrasebook-(\d+)-\w{6}$/;
/** No write takes this long, so the process id has gone to another program. */
const STALE_MS = 30_000;
const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

type Job = (scratch: string) => Promise<void>;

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

async function discard(ticket: string): Promise<void> {
  try {
    await rm(ticket, { recursive: true, force: true });
  } catch {
    // Another user's; it blocks nobody.
  }
}

/** Also clears away what killed runs left. */
async function hasRival(ticket: string): Promise<boolean> {
  const root = dirname(ticket);
  for (const name of readdirSync(root)) {
    const pid = TICKET.exec(name)?.[1];
    if (!pid || name === basename(ticket)) continue;
    const stats = statSync(join(root, name), { throwIfNoEntry: false });
    if (stats && Math.abs(Date.now() - stats.mtimeMs) < STALE_MS && isRunning(Number(pid)))
      return true;
    await discard(join(root, name));
  }
  return false;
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

/** Has Ctrl+C wait for the last file. */
async function holdingSignals<T>(job: () => Promise<T>): Promise<T> {
  let held: NodeJS.Signals | undefined;
  const hold = (signal: NodeJS.Signals): void => void (held ??= signal);
  for (const signal of SIGNALS) process.on(signal, hold);
  try {
    return await job();
  } finally {
    // A signal that has just come reaches its listener only in a whole turn of the event loop.
    await setImmediate();
    await setImmediate();
    for (const signal of SIGNALS) process.off(signal, hold);
    if (held) process.kill(process.pid, held);
  }
}

/** Tells whether it was this run's turn. */
async function tryTurn(root: string, job: Job): Promise<boolean> {
  const ticket = drawTicket(root);
  try {
    if (await hasRival(ticket)) return false;
    await job(ticket);
    return true;
  } finally {
    await discard(ticket);
  }
}

/**
 * Runs `job` while no other run writes in the workspace of `path`, and lends it a scratch folder.
 * Each run puts down its own folder and then looks for others, so no lock is ever taken over.
 */
export async function inTurn(path: string, job: Job): Promise<void> {
  const root = rootOf(path);
  const deadline = Date.now() + 2 * STALE_MS;
  while (Date.now() < deadline) {
    if (await holdingSignals(() => tryTurn(root, job))) return;
    await setTimeout(10 + Math.random() * 50);
  }
  throw new Failure(`Other runs keep writing in ${shownPath(root)}. Try again when they are done.`);
}
