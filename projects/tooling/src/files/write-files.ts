import {
  type Stats,
  accessSync,
  chmodSync,
  chownSync,
  closeSync,
  constants,
  copyFileSync,
  existsSync,
  fsync,
  linkSync,
  lstatSync,
  mkdirSync,
  openSync,
  readFileSync,
  readlinkSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { promisify } from 'node:util';
import { Failure } from '../failure';
import { withLineEndsOf } from './line-ends';
import { shownPath } from './places';
import { type TextFile, encode, stampOf } from './text-file';
import { inTurn } from './turn';

/** Enough to keep Node's four threads for files busy. */
const LANES = 8;

interface Draft {
  readonly target: string;
  readonly fresh: string;
  /** Those of the file that it replaces. */
  readonly stats?: Stats;
}

interface Staged {
  readonly target: string;
  readonly fresh: string;
  readonly backup?: string;
}

/** Where a path leads, even if nothing is there yet. */
function targetOf(path: string): string {
  if (statSync(path, { throwIfNoEntry: false })) return realpathSync(path);
  const folder = dirname(path) === path ? path : targetOf(dirname(path));
  return lstatSync(path, { throwIfNoEntry: false })
    ? targetOf(resolve(folder, readlinkSync(path)))
    : join(folder, basename(path));
}

/** Links may give one file two names. */
function byTarget(files: readonly TextFile[]): Map<string, TextFile> {
  const targets = new Map<string, TextFile>();
  for (const file of files) {
    const target = targetOf(resolve(file.path));
    const twin = targets.get(target);
    if (twin && twin.text !== file.text) {
      throw new Failure(
        `${shownPath(twin.path)} and ${shownPath(file.path)} are one file, and would get different texts. Nothing was written.`,
      );
    }
    targets.set(target, file);
  }
  return targets;
}

function assertWritable(path: string, stats: Stats): void {
  if (stats.isDirectory()) throw new Failure(`${shownPath(path)} is a folder, not a file.`);
  // A rename asks for no right to the file, and root has every right.
  if (!(stats.mode & 0o222))
    throw new Failure(`${shownPath(path)} is read-only, so nothing was written. Make it writable.`);
  accessSync(path, constants.W_OK);
}

function assertUnchanged({ path, stamp }: TextFile): void {
  if (stamp !== undefined && stamp !== stampOf(path)) {
    throw new Failure(
      `${shownPath(path)} has changed since it was read, so nothing was written. Run the command again.`,
    );
  }
}

function copyRights(path: string, { uid, gid, mode }: Stats): void {
  for (const owner of [-1, uid]) {
    try {
      chownSync(path, owner, gid);
    } catch {
      // Only root may give a file away.
    }
  }
  chmodSync(path, mode & 0o7777);
}

function draft(file: TextFile, target: string, fresh: string): Draft {
  const stats = statSync(target, { throwIfNoEntry: false });
  if (stats) assertWritable(file.path, stats);
  writeFileSync(fresh, encode(file));
  return { target, fresh, stats };
}

/** Several at once, so that one commit of the disk's journal serves many. */
async function flush(paths: readonly string[]): Promise<void> {
  const queue = paths.values();
  const lanes = Array.from({ length: LANES }, async () => {
    for (const path of queue) {
      const handle = openSync(path, 'r+');
      try {
        await promisify(fsync)(handle);
      } finally {
        closeSync(handle);
      }
    }
  });
  // After a failure the folder is removed, so no file may be open then.
  await Promise.allSettled(lanes);
  await Promise.all(lanes);
}

function stage({ target, fresh, stats }: Draft): Staged {
  if (!stats) return { target, fresh };
  copyRights(fresh, stats);
  const backup = `${fresh}.old`;
  try {
    linkSync(target, backup);
  } catch {
    copyFileSync(target, backup);
    copyRights(backup, stats);
  }
  return { target, fresh, backup };
}

function move(from: string, to: string): void {
  try {
    renameSync(from, to);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'EXDEV') throw error;
    // On another disk, only a neighbour can take its place in one step.
    const neighbour = join(dirname(to), `.${basename(to)}.phrasebook`);
    try {
      rmSync(neighbour, { force: true });
      copyFileSync(from, neighbour, constants.COPYFILE_EXCL);
      copyRights(neighbour, statSync(from));
      renameSync(neighbour, to);
    } finally {
      rmSync(neighbour, { force: true });
    }
  }
}

function commit(staged: readonly Staged[]): void {
  const done: Staged[] = [];
  try {
    for (const each of staged) {
      mkdirSync(dirname(each.target), { recursive: true });
      move(each.fresh, each.target);
      done.push(each);
    }
  } catch (error) {
    for (const { target, backup } of done) {
      if (backup) move(backup, target);
      else rmSync(target);
    }
    throw error;
  }
}

/** Writes all of the files or none. A reader sees an old file or a new one, never a part. */
export async function writeFiles(files: readonly TextFile[]): Promise<void> {
  const isStream = ({ path }: TextFile): boolean => {
    const stats = statSync(path, { throwIfNoEntry: false });
    return !!stats && !stats.isFile() && !stats.isDirectory();
  };
  const regular = files.filter((file) => !isStream(file));
  if (regular.length) {
    await inTurn(resolve(regular[0].path), async (scratch) => {
      const drafts = [...byTarget(regular)].map(([target, file], index) =>
        draft(file, target, join(scratch, `${index}`)),
      );
      await flush(drafts.map(({ fresh }) => fresh));
      const staged = drafts.map(stage);
      regular.forEach(assertUnchanged);
      commit(staged);
    });
  }
  // A pipe or a device must not be replaced.
  for (const file of files.filter(isStream)) writeFileSync(file.path, encode(file));
}

export function writeText(file: TextFile): Promise<void> {
  return writeFiles([file]);
}

function textAt(path: string): string | undefined {
  return existsSync(path) && statSync(path).isFile() ? readFileSync(path, 'utf8') : undefined;
}

export function hasText(path: string, text: string): boolean {
  const old = textAt(path);
  return old === withLineEndsOf(old ?? '', text);
}

/** Writes a file unless it has that text already, so that watchers stay quiet. */
export async function updateText(path: string, fresh: string): Promise<boolean> {
  const old = textAt(path);
  const text = withLineEndsOf(old ?? '', fresh);
  if (text === old) return false;
  await writeText({ path, text });
  return true;
}
