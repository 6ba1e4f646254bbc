// Builds apps against dist/, and holds what the library adds to each to a budget of gzipped bytes.
import { bundle } from './lib/bundle-size.mjs';
import { Failure, main } from './lib/commands.mjs';
import { DIRECTIVE, HTTP, ICU, NG_ADD, PIPE, SCENARIOS, SITE } from './lib/size-scenarios.mjs';

const BUDGETS = {
  [PIPE]: 13400,
  [DIRECTIVE]: 18200,
  [HTTP]: 15100,
  [ICU]: 27600,
  [NG_ADD]: 16500,
  [SITE]: 53400,
};

/** For each optional part of the main entry point, a text that only it has. */
const TRACES = {
  children: 'TranslateChildPlugin',
  'the directive': 'data-translate-source',
  'the block': 'translateBlockPrefix',
  'the catalog loader': 'There are catalogs only for',
  'message features': 'TranslateOwnSteps',
  withDebug: '\\u27E6',
  withLanguageDetection: 'Accept-Language',
  withPersistence: 'phrasebook-lang',
  withPreload: 'requestIdleCallback',
  withFormatLocale: 'TranslateFormatLocale',
  withTimeZone: 'is not a time zone',
  withLoadInterceptor: 'TranslateInterceptors',
  'text direction': 'Thaa',
};

/** `core` is the code of an app that uses only provider, service and pipe. */
function shakingFaults(core) {
  const everything = bundle({
    head: `import * as all from 'ngx-phrasebook';\nconsole.debug(all);`,
  });
  const faults = [];
  for (const [part, trace] of Object.entries(TRACES)) {
    if (!everything.code.includes(trace))
      faults.push(`"${trace}" is no longer a trace of ${part}. Choose another.`);
    if (core.includes(trace)) faults.push(`An app that does not use ${part} has it in its bundle.`);
  }
  if (core.includes('Did you mean')) faults.push('A production bundle has the key hints.');
  return faults;
}

await main(() => {
  const floor = bundle({}).bytes;
  const rows = {};
  const faults = [];
  for (const [name, additions] of Object.entries(SCENARIOS)) {
    const app = bundle(additions);
    const bytes = app.bytes - floor;
    const budget = BUDGETS[name] ?? 0;
    rows[name] = { bytes, budget };
    if (bytes > budget) faults.push(`"${name}" is ${bytes - budget} bytes over its budget.`);
    if (name === PIPE) faults.push(...shakingFaults(app.code));
  }
  console.table(rows);
  if (faults.length) throw new Failure(faults.join('\n'));
});
