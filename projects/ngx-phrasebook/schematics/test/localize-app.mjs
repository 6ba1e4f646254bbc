import { spawnSync } from 'node:child_process';
import { cpSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { USER_TSCONFIG, workspaceFiles, writeFiles } from '../../../../scripts/lib/scratch-app.mjs';
import { ROOT, scratchFolder } from '../../../../scripts/lib/workspace.mjs';

/** A workspace on @angular/localize that has the library and the command installed. */
export function localizeApp(i18n, files, dependencies = {}) {
  const cwd = scratchFolder('from-localize');
  const workspace = workspaceFiles({
    browser: 'src/main.ts',
    polyfills: ['@angular/localize/init'],
    optimization: false,
    localize: true,
  });
  const { app } = workspace['angular.json'].projects;
  Object.assign(app, { sourceRoot: 'src', i18n });
  app.architect['extract-i18n'] = { builder: '@angular/build:extract-i18n' };
  writeFiles(cwd, {
    ...workspace,
    'package.json': { dependencies: { '@angular/localize': '*', ...dependencies } },
    'tsconfig.json': {
      ...USER_TSCONFIG,
      compilerOptions: { ...USER_TSCONFIG.compilerOptions, types: ['@angular/localize'] },
      files: ['src/main.ts'],
    },
    ...files,
  });
  const installed = (name) => [join(ROOT, 'dist', name), join(cwd, 'node_modules', name)];
  cpSync(...installed('ngx-phrasebook'), { recursive: true });
  symlinkSync(...installed('ngx-phrasebook-cli'), 'junction');

  const node = (script, args) => {
    const result = spawnSync(process.execPath, [join(ROOT, script), ...args], {
      cwd,
      encoding: 'utf8',
    });
    return { status: result.status, log: stripVTControlCharacters(result.stdout + result.stderr) };
  };
  return {
    cwd,
    read: (path) => readFileSync(join(cwd, path), 'utf8'),
    phrasebook: (...args) => node('dist/ngx-phrasebook-cli/main.js', args),
    migrate: (...flags) =>
      node('node_modules/@angular/cli/bin/ng.js', [
        ...['generate', 'ngx-phrasebook:migrate', '--from', 'localize'],
        ...flags,
      ]),
  };
}
