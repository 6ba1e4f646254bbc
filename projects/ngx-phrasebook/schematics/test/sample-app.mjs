import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { cpSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { ng } from '../../../../scripts/lib/commands.mjs';
import { USER_TSCONFIG, workspaceFiles, writeFiles } from '../../../../scripts/lib/scratch-app.mjs';
import { ROOT, readJson, scratchFolder } from '../../../../scripts/lib/workspace.mjs';

const RUNNERS = {
  vitest: {
    types: ['vitest/globals'],
    builder: '@angular/build:unit-test',
    options: { buildTarget: 'app:build' },
    passed: /Tests\s+(\d+) passed \(\1\)/,
  },
  karma: {
    types: ['jasmine'],
    builder: '@angular/build:karma',
    options: { karmaConfig: 'karma.conf.cjs' },
    passed: /Executed (\d+) of \1 SUCCESS/,
  },
};

const KARMA = `module.exports = (config) => config.set({
  frameworks: ['jasmine'],
  plugins: [require('karma-jasmine'), require('karma-chrome-launcher')],
  reporters: ['dots'],
  browsers: ['Headless'],
  customLaunchers: { Headless: { base: 'ChromeHeadless', flags: ['--no-sandbox'] } },
});`;

function createApp(files, packages, runner) {
  const folder = scratchFolder('sample');
  const { types, builder, options } = RUNNERS[runner];
  const workspace = workspaceFiles();
  Object.assign(workspace['angular.json'].projects.app, { sourceRoot: 'src' });
  const { architect } = workspace['angular.json'].projects.app;
  Object.assign(architect.build.options, { browser: 'src/main.ts', optimization: false });
  architect.test = { builder, options: { tsConfig: 'tsconfig.json', ...options } };
  const dependencies = { 'ngx-phrasebook': '*' };
  cpSync(join(ROOT, 'dist/ngx-phrasebook'), join(folder, 'node_modules/ngx-phrasebook'), {
    recursive: true,
  });
  for (const [name, source] of Object.entries(packages)) {
    dependencies[name] = readJson('node_modules', source, 'package.json').version;
    cpSync(join(ROOT, 'node_modules', source), join(folder, 'node_modules', name), {
      recursive: true,
    });
  }
  writeFiles(folder, {
    ...workspace,
    'package.json': { private: true, dependencies },
    'karma.conf.cjs': KARMA,
    'tsconfig.json': {
      ...USER_TSCONFIG,
      compilerOptions: { ...USER_TSCONFIG.compilerOptions, types },
      include: ['src/**/*.ts'],
    },
    'src/main.ts': 'export {};',
    ...files,
  });
  return folder;
}

/** Type-checks and runs the app's tests, and gives their number. Throws if one fails. */
function runTests(folder, runner) {
  const output = stripVTControlCharacters(
    ng(['test', '--watch=false'], { cwd: folder, quiet: true }),
  );
  const passed = Number(RUNNERS[runner].passed.exec(output)?.[1]);
  assert.ok(passed > 0, output);
  return passed;
}

/**
 * Runs an app's own unit tests on the old library, migrates it with `ng generate`, and runs them again.
 * `files` holds its sources and specs, under `src/`. `packages` maps each old package to its folder in
 * our node_modules. Gives the number of tests, the command's output, and the files afterwards.
 */
export function migrateSampleApp({ from, files, packages, runner = 'vitest' }) {
  const folder = createApp(files, packages, runner);
  const passed = runTests(folder, runner);

  const cli = join(ROOT, 'node_modules/@angular/cli/bin/ng.js');
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    [cli, 'generate', 'ngx-phrasebook:migrate', '--from', from],
    { cwd: folder, encoding: 'utf8' },
  );
  const log = stdout + stderr;
  assert.equal(status, 0, log);

  const { dependencies } = readJson(folder, 'package.json');
  for (const name of Object.keys(packages).filter((each) => !dependencies[each]))
    rmSync(join(folder, 'node_modules', name), { recursive: true });
  assert.equal(runTests(folder, runner), passed);

  const read = (path) => [path, readFileSync(join(folder, path), 'utf8')];
  return {
    passed,
    log: stripVTControlCharacters(log),
    files: Object.fromEntries(['package.json', ...Object.keys(files)].map(read)),
  };
}
