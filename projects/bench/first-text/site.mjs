// The app that every contender builds: a shell, and a lazy page for each 200 keys of the catalog.
import { expectedText, paramsFor } from '../../../scripts/catalogs/expected.mjs';
import { Failure } from '../../../scripts/lib/commands.mjs';
import { generatedCatalogs, readCatalogs } from '../lib/job.mjs';

const SHELL_KEYS = 60;
const PAGE_KEYS = 200;

/**
 * Rows follow the English catalog's order. A row's `texts` are by language, with English in a gap.
 * `switchTo` is the third language, which a folder of two catalogs does not have.
 */
export function planSite(folder) {
  const { en, de, third } = folder ? readCatalogs(folder) : generatedCatalogs();
  const langs = Object.entries({ en, de, ...(third && { [third.lang]: third }) });
  const byLang = (make) => Object.fromEntries(langs.map(([lang, each]) => [lang, make(each)]));
  const rows = keysInOrder(en.catalog)
    .filter((key) => /^[\w.-]+$/.test(key) && en.messages.has(key))
    .filter((key) => langs.every(([, { messages }]) => messages.get(key) !== ''))
    .map((key) => {
      const message = ({ messages }) => messages.get(key) ?? en.messages.get(key);
      const params = paramsFor(Object.values(byLang(message)));
      return { key, params, texts: byLang((each) => expectedText(message(each))) };
    });
  const pages = [];
  for (let at = SHELL_KEYS; at < rows.length; at += PAGE_KEYS)
    pages.push(rows.slice(at, at + PAGE_KEYS));
  if (!pages.length) throw new Failure(`The English catalog needs more than ${SHELL_KEYS} keys.`);
  return {
    catalogs: byLang(({ catalog }) => catalog),
    switchTo: third?.lang,
    shell: rows.slice(0, SHELL_KEYS),
    pages,
  };
}

function keysInOrder(group, prefix = '') {
  return Object.entries(group ?? {}).flatMap(([name, value]) =>
    typeof value === 'object' ? keysInOrder(value, `${prefix}${name}.`) : [prefix + name],
  );
}

/** With `service`, the class has an instance of it as `i18n`. */
function component({ file, name, selector, imports, service }) {
  const classes = service ? [...imports, service] : imports;
  const members = service ? `\n  protected readonly i18n = inject(${service.name});\n` : '';
  return {
    [`src/app/${file}.ts`]: `import { Component${service ? ', inject' : ''} } from '@angular/core';
${classes.map((each) => `import { ${each.name} } from '${each.from}';`).join('\n')}

@Component({
  selector: '${selector}',
  imports: [${imports.map((each) => each.name).join(', ')}],
  templateUrl: './${file}.html',
})
export class ${name} {${members}}
`,
  };
}

/**
 * The components and routes. `show` gives a row's markup; `pipe` is the class that it needs.
 * The shell's button switches the language by calling `service.method`.
 */
export function siteFiles({ shell, pages, switchTo }, { show, pipe, service }) {
  const button =
    service && switchTo
      ? `<button (click)="i18n.${service.method}('${switchTo}')">${switchTo}</button>\n`
      : '';
  const markup = (rows) => rows.map((row) => `<p>${show(row)}</p>\n`).join('');
  const pipes = pipe ? [pipe] : [];
  const outlet = { name: 'RouterOutlet', from: '@angular/router' };
  const routes = pages.map(
    (_, n) =>
      `  { path: 'page${n}', loadComponent: () => import('./page${n}').then((m) => m.Page${n}) },`,
  );
  return Object.assign(
    {
      ...component({
        file: 'app',
        name: 'App',
        selector: 'app-root',
        imports: [outlet, ...pipes],
        service,
      }),
      'src/app/app.html': `${button}${markup(shell)}<router-outlet />\n`,
      'src/app/app.routes.ts': `import { Routes } from '@angular/router';

export const routes: Routes = [
${routes.join('\n')}
];
`,
    },
    ...pages.map((rows, n) => ({
      ...component({
        file: `page${n}`,
        name: `Page${n}`,
        selector: `app-page${n}`,
        imports: pipes,
      }),
      [`src/app/page${n}.html`]: markup(rows),
    })),
  );
}
