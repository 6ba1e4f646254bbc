import { writeFiles } from '../lib/scratch-app.mjs';
import { readJson } from '../lib/workspace.mjs';

/** Pinned, as the newest CLI may ask for a builder that is not published yet. */
export const VERSIONS = {
  19: { framework: '19.2.25', tools: '19.2.27', material: '19.2.19' },
  20: { framework: '20.3.36', tools: '20.3.43', material: '20.2.14' },
  21: { framework: '21.2.27', tools: '21.2.32', material: '21.2.14' },
  22: { framework: '22.3.3', tools: '22.3.1', ssr: '22.3.0', material: '22.3.2', node: '24.24.0' },
};

/** Gives an app from `ng new --skip-install` one of those sets, and no test runner. */
export function pin(app, { framework, tools, ssr = tools }) {
  const manifest = readJson(app, 'package.json');
  for (const list of [manifest.dependencies, manifest.devDependencies]) {
    for (const name of Object.keys(list)) {
      if (/karma|jasmine|vitest|jsdom/.test(name)) delete list[name];
      else if (name === '@angular/ssr') list[name] = ssr;
      else if (name.startsWith('@angular'))
        list[name] = /cli$|build/.test(name) && !name.includes('compiler') ? tools : framework;
    }
  }
  // The builder may also ask for a version of this that is not published yet.
  writeFiles(app, { 'package.json': { ...manifest, overrides: { '@angular/ssr': ssr } } });
}
