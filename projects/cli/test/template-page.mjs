import '@angular/compiler';
import '@angular/localize/init';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import * as common from '@angular/common';
import { Component, enableProdMode, provideZonelessChangeDetection } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { provideServerRendering, renderApplication } from '@angular/platform-server';
import { build } from 'esbuild';
import { of } from 'rxjs';
import { ROOT, scratchFolder } from '../../../scripts/lib/workspace.mjs';

const built = (name) => join(ROOT, `dist/ngx-phrasebook/fesm2022/ngx-phrasebook${name}.mjs`);
const outfile = join(scratchFolder('wrap-template'), 'bundle.mjs');
const modules = [
  './projects/cli/src/wrap/template',
  './projects/cli/src/wrap/literal',
  './projects/tooling/src/edits/splices',
  ...['', '-icu', '-locale', '-rich-text'].map(built),
];
await build({
  stdin: {
    contents: modules.map((each) => `export * from ${JSON.stringify(each)};`).join(''),
    resolveDir: ROOT,
  },
  alias: { 'ngx-phrasebook': built('') },
  outfile,
  bundle: true,
  format: 'esm',
  platform: 'node',
  packages: 'external',
});
const lib = await import(pathToFileURL(outfile));
enableProdMode();

export const { findHardCoded, wrapTemplate, literalText, applySplices } = lib;

/** Keys are `k0`, `k1`, … unless the message has an id. */
export function wrap(text, options = {}, source = {}) {
  const catalog = {};
  const keyFor = ({ id, text: message }) => {
    const key = id ?? `k${Object.keys(catalog).length}`;
    catalog[key] = message;
    return key;
  };
  const result = wrapTemplate({ file: 'a.html', text, ...source }, keyFor, options);
  return { ...result, catalog, output: applySplices(text, result.splices) };
}

/** The tags, attributes and text that Angular renders, with white space as a browser shows it. */
export async function render(
  template,
  state,
  { catalog = {}, imports = [], needsIcu } = {},
  icu = {},
) {
  const Page = Component({
    selector: 'app-root',
    template,
    imports: [
      common.NgIf,
      common.UpperCasePipe,
      common.DecimalPipe,
      common.PercentPipe,
      common.CurrencyPipe,
      common.DatePipe,
      ...imports.map((name) => lib[name] ?? common[name]),
    ],
  })(
    class {
      constructor() {
        Object.assign(this, state);
      }
    },
  );
  const loader = { provide: lib.TranslateLoader, useValue: { getTranslation: () => of(catalog) } };
  const features = needsIcu || icu.allMessages ? [lib.withIcu(icu)] : [];
  const providers = [
    provideServerRendering(),
    provideZonelessChangeDetection(),
    lib.provideTranslateService({ lang: 'en', loader }, ...features),
  ];
  const html = await renderApplication(
    (context) => bootstrapApplication(Page, { providers }, context),
    { document: '<app-root></app-root>' },
  );
  return /<app-root[^>]*>([^]*)<\/app-root>/
    .exec(html)[1]
    .replace(/<!--[^]*?-->|<\/?translate-rich[^>]*>/g, '')
    .replace(
      /<([\w-]+)((?: [\w-]+="[^"]*")+)>/g,
      (_, name, list) =>
        `<${name}${list
          .match(/ [\w-]+="[^"]*"/g)
          .sort()
          .join('')}>`,
    )
    .replace(/[ \t\r\n]+/g, template.includes('ngPreserveWhitespaces') ? '$&' : ' ')
    .replace(/(<div>) | (<\/div>)/g, '$1$2');
}
