import { spawnSync } from 'node:child_process';
import { dirname, join } from 'node:path';
import { SchematicsException } from '@angular-devkit/schematics';
import { type LocalizePlan, findUp, findWorkspace } from '@phrasebook/tooling';
import type { Locales } from './locales';

const COMMAND = 'ngx-phrasebook-cli';

/**
 * Has the command work out the new sources and catalogs. It writes nothing, so that the move is
 * one change to the tree, and a failure or `--dry-run` leaves the app as it was.
 */
export function askForPlan(project: string, locales: Locales, dir?: string): LocalizePlan {
  const cwd = findWorkspace(process.cwd()) ?? process.cwd();
  const manifest = findUp(join('node_modules', COMMAND, 'package.json'), cwd);
  if (!manifest)
    throw new SchematicsException(
      `This move needs the command. Install ${COMMAND} as a dev dependency, and run this again.`,
    );
  const args = [
    ...['plan-from-localize', '--project', project, '--source-lang', locales.langs[0]],
    ...(dir ? ['--dir', dir] : []),
    ...locales.files.map((file) => file.join('=')),
  ];
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    [join(dirname(manifest), 'main.js'), ...args],
    { cwd, encoding: 'utf8', maxBuffer: Infinity },
  );
  if (status === 0) return (JSON.parse(stdout) as { projects: LocalizePlan[] }).projects[0];
  const reason = /^error: unknown/.test(stderr)
    ? `Update ${COMMAND} to the version of ngx-phrasebook.`
    : stderr.trim();
  throw new SchematicsException(`${reason}\nNothing was changed.`);
}
