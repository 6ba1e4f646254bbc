// The app that every contender builds: a shell, and a lazy page for each 200 keys of the catalog.
import { expectedText, paramsFor } from '../../../scripts/catalogs/expected.mjs';
import { Failure } from '../../../scripts/lib/commands.mjs';
import { generatedCatalogs, readCatalogs } from '../lib/job.mjs';

const SHELL_KEYS = 60;
const PAGE_KEYS = 200;

/** Rows follow the English catalog's order. `text` is the German one, or English in a gap. */
export function planSite(folder) {
  const { en, de } = folder ? readCatalogs(folder) : generatedCatalogs();
  const rows = keysInOrder(en.catalog)
    .filter((key) => /^[\w.-]+$/.test(key) && en.messages.get(key) && de.messages.get(key) !== '')
    .map((key) => {
      const english = en.messages.get(key);
      const message = de.messages.get(key) ?? english;
      return { key, params: paramsFor([english, message]), text: expectedText(message) };
    });
  const pages = [];
  for (let at = SHELL_KEYS; at < rows.length; at += PAGE_KEYS)
    pages.push(rows.slice(at, at + PAGE_KEYS));
  if (!pages.length) throw new Failure(`The English catalog needs more than ${SHELL_KEYS} keys.`);
  return { catalogs: { en: en.catalog, de: de.catalog }, shell: rows.slice(0, SHELL_KEYS), pages };
}

function keysInOrder(group, prefix = '') {
  return Object.entries(group ?? {}).flatMap(([name, value]) =>
    typeof value === 'object' ? keysInOrder(value, `${prefix}${name}.`) : [prefix + name],
  );
}

/** The components and routes. `show` gives a row's markup; `pipe` is the class that it needs. */
export function siteFiles({ shell, pages }, { show, pipe }) {
  const component = (file, name, selector, imports) => ({
    [`src/app/${file}.ts`]: `import { Component } from '@angular/core';
${imports.map((each) => `import { ${each.name} } from '${each.from}';`).join('\n')}

@Component({
  selector: '${selector}',
  imports: [${imports.map((each) => each.name).join(', ')}],
  templateUrl: './${file}.html',
})
export class ${name} {}
`,
  });
  const markup = (rows) => rows.map((row) => `<p>${show(row)}</p>\n`).join('');
  const pipes = pipe ? [pipe] : [];
  const outlet = { name: 'RouterOutlet', from: '@angular/router' };
  const routes = pages.map(
    (_, n) =>
      `  { path: 'page${n}', loadComponent: () => import('./page${n}').then((m) => m.Page${n}) },`,
  );
  return Object.assign(
    {
      ...component('app', 'App', 'app-root', [outlet, ...pipes]),
      'src/app/app.html': `${markup(shell)}<router-outlet />\n`,
      'src/app/app.routes.ts': `import { Routes } from '@angular/router';

export const routes: Routes = [
${routes.join('\n')}
];
`,
    },
    ...pages.map((rows, n) => ({
      ...component(`page${n}`, `Page${n}`, `app-page${n}`, pipes),
      [`src/app/page${n}.html`]: markup(rows),
    })),
  );
}
