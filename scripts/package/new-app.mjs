import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { globSync } from 'tinyglobby';
import { openPage } from '../lib/browser.mjs';
import { npm, run } from '../lib/commands.mjs';
import { browserEntryPoints } from '../lib/packages.mjs';
import { workspaceFiles, writeFiles } from '../lib/scratch-app.mjs';
import { readJson } from '../lib/workspace.mjs';

const NEEDED = /^(@angular\/(?!cdk|localize)|(rxjs|typescript|tslib)$)/;

/** Writes an app that has Angular, at the workspace's versions, and nothing else. */
export function createApp(folder) {
  const dependencies = Object.fromEntries(
    Object.entries(readJson('package.json').devDependencies).filter(([name]) => NEEDED.test(name)),
  );
  const entries = browserEntryPoints().map(
    ({ name }, n) => `import * as e${n} from '${name}';\nuse(e${n});`,
  );
  const main = readFileSync(new URL('app/main.ts', import.meta.url), 'utf8');
  writeFiles(folder, {
    ...workspaceFiles({ assets: [{ glob: '**/*', input: 'public' }] }),
    'package.json': { private: true, dependencies },
    'tsconfig.json': {
      compilerOptions: {
        strict: true,
        experimentalDecorators: true,
        target: 'ES2022',
        module: 'preserve',
        skipLibCheck: true,
      },
      angularCompilerOptions: { strictTemplates: true },
      files: ['main.ts'],
    },
    'main.ts': `import './entries';\n${main}`,
    // So that the build has to resolve and link every entry point whole.
    'entries.ts': `const use = (entry: object) => console.debug(entry);\n${entries.join('\n')}`,
    'public/i18n/en.json': { hello: 'Hello, {{name}}!', bye: 'Goodbye' },
    'public/i18n/de.json': { hello: 'Hallo, {{name}}!', bye: 'Tschüss' },
  });
}

export function installInto(folder, ...specs) {
  const flags = ['--no-audit', '--no-fund', '--prefer-offline'];
  npm(['install', ...flags, ...specs], { cwd: folder, quiet: true });
}

export function uninstallFrom(folder, name) {
  npm(['uninstall', '--no-audit', name], { cwd: folder, quiet: true });
}

export function buildApp(folder) {
  const copies = globSync('**/node_modules/@angular/core/package.json', { cwd: folder });
  assert.deepEqual(copies, ['node_modules/@angular/core/package.json']);
  const cli = join(folder, 'node_modules/@angular/cli/bin/ng.js');
  run(process.execPath, [cli, 'build'], { cwd: folder, quiet: true });
}

/** Builds the app, and switches its language in a browser. */
export async function checkApp(folder) {
  buildApp(folder);
  await openPage(join(folder, 'dist/browser'), async (page) => {
    await page.getByText('Hello, Ada!').waitFor();
    await page.click('button');
    await page.getByText('Hallo, Ada!').waitFor();
    assert.equal(await page.textContent('p'), 'Tschüss');
  });
}
