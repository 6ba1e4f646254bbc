import { join } from 'node:path';
import { ng } from './commands.mjs';
import { ROOT, scratchFolder, writeFile } from './workspace.mjs';

const INDEX =
  '<!doctype html><html lang="en"><head><meta charset="utf-8"><title>App</title><base href="/">' +
  '<link rel="icon" href="data:,"></head><body><app-root></app-root></body></html>';

/** A strict app's, without the checkout's path aliases. */
export const USER_TSCONFIG = {
  compilerOptions: {
    strict: true,
    target: 'ES2022',
    module: 'preserve',
    skipLibCheck: true,
    types: [],
    outDir: 'out',
  },
  angularCompilerOptions: { strictTemplates: true },
};

/** The files that make a folder with a `main.ts` an Angular workspace, built for production. */
export function workspaceFiles(options = {}) {
  const build = {
    builder: '@angular/build:application',
    options: {
      browser: 'main.ts',
      index: 'index.html',
      tsConfig: 'tsconfig.json',
      outputPath: 'dist',
      progress: false,
      ...options,
    },
  };
  return {
    'index.html': INDEX,
    'angular.json': {
      version: 1,
      cli: { analytics: false, cache: { enabled: false } },
      projects: { app: { projectType: 'application', root: '', architect: { build } } },
    },
  };
}

export function writeFiles(folder, files) {
  for (const [name, content] of Object.entries(files)) writeFile(join(folder, name), content);
}

/** Builds an app from these files against the library's source, and gives the folder to serve. */
export function buildScratchApp(name, files, options) {
  const folder = scratchFolder(name);
  writeFiles(folder, {
    ...workspaceFiles(options),
    'tsconfig.json': { extends: join(ROOT, 'tsconfig.json'), include: ['**/*.ts'] },
    ...files,
  });
  ng(['build'], { cwd: folder, quiet: true });
  return join(folder, 'dist/browser');
}
