// Builds small apps against dist/, and holds each entry point to a budget of gzipped bytes.
import { bundle, classicApp } from './lib/bundle-size.mjs';
import { Failure, main } from './lib/commands.mjs';
import { browserEntryPoints } from './lib/packages.mjs';

/** What provider, service and pipe may add to an app. */
const CORE = 11000;

/** What all the exports of an entry point may add to that, with the parts of Angular that they need. */
const BUDGETS = {
  'ngx-phrasebook': 22500,
  'ngx-phrasebook/http': 8900,
  'ngx-phrasebook/icu': 13200,
  'ngx-phrasebook/locale': 3000,
  'ngx-phrasebook/material': 11500,
  'ngx-phrasebook/rich-text': 11500,
  'ngx-phrasebook/router': 34300,
  'ngx-phrasebook/ssr': 5600,
  'ngx-phrasebook/testing': 1200,
};

/** For each optional part of the main entry point, a text that only it has. */
const TRACES = {
  children: 'TranslateChildPlugin',
  "a handler's answers": 'interpolateParams',
  'the directive': 'data-translate-source',
  'the block': 'translateBlockPrefix',
  'the catalog loader': 'There are catalogs only for',
  'message features': 'TranslateOwnSteps',
  withDebug: '\\u27E6',
  withLanguageDetection: 'Accept-Language',
  withPersistence: 'phrasebook-lang',
  withPreload: 'requestIdleCallback',
  withFormatLocale: 'TranslateFormatLocale',
  withLoadInterceptor: 'TranslateInterceptors',
  'text direction': 'Thaa',
};

await main(() => {
  const app = classicApp('ngx-phrasebook');
  const core = bundle(app);
  const rows = {
    'provider, service and pipe': { bytes: core.bytes - bundle({}).bytes, budget: CORE },
  };
  const faults = [];
  for (const { name } of browserEntryPoints()) {
    const { code, bytes } = bundle({
      ...app,
      head: `${app.head}\nimport * as all from '${name}';\nconsole.debug(all);`,
    });
    rows[name] = { bytes: bytes - core.bytes, budget: BUDGETS[name] ?? 0 };
    for (const [part, trace] of name === 'ngx-phrasebook' ? Object.entries(TRACES) : []) {
      if (!code.includes(trace))
        faults.push(`"${trace}" is no longer a trace of ${part}. Choose another.`);
      if (core.code.includes(trace))
        faults.push(`An app that does not use ${part} has it in its bundle.`);
    }
  }
  if (core.code.includes('Did you mean')) faults.push('A production bundle has the key hints.');
  console.table(rows);
  for (const [name, { bytes, budget }] of Object.entries(rows)) {
    if (bytes > budget) faults.push(`${name} is ${bytes - budget} bytes over its budget.`);
  }
  if (faults.length) throw new Failure(faults.join('\n'));
});
