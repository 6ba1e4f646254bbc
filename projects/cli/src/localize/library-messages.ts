import { dirname, join } from 'node:path';
import { findUp, readJson } from '@phrasebook/tooling';
import { readSource } from '@phrasebook/tooling/sources';
import { findFiles } from '../project/find-files';
import type { Project } from '../project/project';
import { type LiveMessage, liveMessages } from './live-messages';

interface Manifest {
  readonly dependencies?: object;
  readonly devDependencies?: object;
}

/** Angular's own packages and ours only speak of `$localize` and ICU. */
const SILENT = /^(@angular\/|ngx-phrasebook)/;

function bundlesOf(name: string, root: string): string[] {
  const manifest = findUp(join('node_modules', name, 'package.json'), root);
  return manifest ? findFiles(dirname(manifest), 'fesm2022/*.mjs', []).sort() : [];
}

/** The messages of the installed Angular libraries, by package, in an app that has @angular/localize. */
export function libraryMessages({ workspace, root }: Project): Map<string, LiveMessage[]> {
  const path = findUp('package.json', workspace ?? root);
  if (!path) return new Map();
  const { dependencies, devDependencies } = readJson<Manifest>(path);
  const names = Object.keys({ ...dependencies, ...devDependencies });
  if (!names.includes('@angular/localize')) return new Map();
  const messagesOf = (name: string): LiveMessage[] =>
    bundlesOf(name, dirname(path)).flatMap((file) => liveMessages(file, readSource(file)));
  return new Map(
    names
      .filter((name) => !SILENT.test(name))
      .map((name) => [name, messagesOf(name)] as const)
      .filter(([, messages]) => messages.length),
  );
}
