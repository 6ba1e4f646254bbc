// Follows docs/tutorial.md in an empty folder, and checks in a browser what it promises.
import assert from 'node:assert/strict';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { launchBrowser } from './lib/browser.mjs';
import { main } from './lib/commands.mjs';
import { ROOT, scratchFolder } from './lib/workspace.mjs';
import { promises } from './tutorial/promises.mjs';
import { Reader } from './tutorial/reader.mjs';
import { readSteps } from './tutorial/steps.mjs';

const PAGE = 'docs/tutorial.md';

function take({ kind, name, text }, reader, checks) {
  switch (kind) {
    case 'command':
      return reader.command(name);
    case 'file':
      return reader.write(name, text);
    case 'edit':
      return reader.edit(name, text);
    case 'excerpt':
      return reader.expectExcerpt(name, text);
    case 'output':
      return reader.expectOutput(text);
    case 'check':
      return checks[name](reader);
    case 'stop':
      return reader.stop();
    default:
      assert.fail(`"${kind}" is no kind of step.`);
  }
}

await main(async () => {
  const steps = readSteps(join(ROOT, PAGE));
  const reader = new Reader(scratchFolder('tutorial', tmpdir()));
  const browser = await launchBrowser();
  try {
    const checks = promises(browser);
    const named = steps.filter(({ kind }) => kind === 'check').map(({ name }) => name);
    assert.deepEqual(named, Object.keys(checks));
    for (const step of steps) {
      console.log(`${PAGE}:${step.line} ${step.kind} ${step.name ?? ''}`);
      await take(step, reader, checks);
    }
  } finally {
    await Promise.all([browser.close(), reader.stop()]);
  }
  console.log(`The tutorial's ${steps.length} steps work.`);
});
