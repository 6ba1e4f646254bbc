import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { findBrowser } from './lib/browser.mjs';
import { Failure, main, ng, run } from './lib/commands.mjs';
import { install } from './lib/install.mjs';
import { buildPackage, packages } from './lib/packages.mjs';
import { ROOT, readJson, scratchFolder } from './lib/workspace.mjs';

function karma(...args) {
  return (counts) =>
    ng(['test', 'ngx-phrasebook', ...args], { env: { ...process.env, KARMA_COUNTS_FILE: counts } });
}

function nodeTests(pattern, concurrency = 2) {
  return async (counts) => {
    const { globSync } = await import('tinyglobby');
    const files = globSync(pattern, { cwd: ROOT }).sort();
    // With no files, Node would look for tests everywhere.
    if (!files.length) throw new Failure(`No test matches ${pattern}.`);
    packages().forEach(buildPackage);
    run(process.execPath, [
      '--test',
      `--test-concurrency=${concurrency}`,
      '--test-reporter=spec',
      '--test-reporter-destination=stdout',
      '--test-reporter=./scripts/lib/count-reporter.mjs',
      `--test-reporter-destination=${counts}`,
      ...files,
    ]);
  };
}

const SUITES = {
  zoneless: karma(),
  zone: karma('--configuration=zone'),
  node: nodeTests('{projects,scripts}/**/*.test.mjs'),
  cli: nodeTests('projects/cli/test/*.e2e.mjs'),
  compiled: nodeTests('projects/ngx-phrasebook/test/**/*.e2e.mjs'),
  // One at a time, as the demo gives a load only three seconds.
  demo: nodeTests('projects/demo/e2e/*.e2e.mjs', 1),
  deploy: nodeTests('projects/deploy/*.e2e.mjs'),
  migrate: nodeTests('projects/ngx-phrasebook/schematics/test/*.e2e.mjs'),
};

/** What `npm test` runs. The others take long, and have commands of their own. */
const QUICK = ['zoneless', 'node'];

/** A suite that breaks down, or runs no test, counts as a failure. */
async function runSuite(name, folder) {
  if (!SUITES[name]) throw new Failure(`The suites are: ${Object.keys(SUITES).join(', ')}.`);
  console.log(`\nRunning the ${name} tests`);
  const file = join(folder, `${name}.json`);
  let broke = false;
  try {
    await SUITES[name](file);
  } catch (error) {
    console.error(error.message);
    broke = true;
  }
  const { passed, failed } = existsSync(file) ? readJson(file) : { passed: 0, failed: 0 };
  return { passed, failed: failed || Number(broke || !passed) };
}

await main(async () => {
  install();
  process.env.CHROME_BIN = await findBrowser();
  const folder = scratchFolder('counts');
  const chosen = process.argv.slice(2);
  const total = { passed: 0, failed: 0 };
  for (const name of chosen.length ? chosen : QUICK) {
    const { passed, failed } = await runSuite(name, folder);
    total.passed += passed;
    total.failed += failed;
  }
  console.log(`\n${total.passed} passed, ${total.failed} failed`);
  if (total.failed) process.exitCode = 1;
});
