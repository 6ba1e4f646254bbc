import { readFileSync, readdirSync } from 'node:fs';
import fc from 'fast-check';
import { openPage } from '../../../scripts/lib/browser.mjs';
import { buildScratchApp } from '../../../scripts/lib/scratch-app.mjs';
import { USE_BUILT_PACKAGE } from '../../../scripts/lib/bundle-size.mjs';
import { median } from './measure.mjs';

const WARM_UP = 2;

const firstSwitch = (page, name) =>
  page.evaluate((each) => globalThis.bench.firstSwitch(each), name);

/** In a context of its own, so that no compiled code is left from another tab. */
async function inFreshTab(page, script, name) {
  const tab = await page.context().browser().newPage();
  try {
    await tab.addInitScript(script);
    await tab.goto(page.url());
    await tab.waitForFunction(() => globalThis.bench);
    return await firstSwitch(tab, name);
  } finally {
    await tab.close();
  }
}

/**
 * The medians of each measure, by contender, and the range of the first switch in a fresh tab. The
 * order changes from round to round.
 */
export function measureInBrowser(job, rounds, pattern) {
  const script = `globalThis.job = ${JSON.stringify(JSON.stringify(job))}`;
  const folder = new URL('../app/', import.meta.url);
  const files = readdirSync(folder).map((name) => [
    name,
    readFileSync(new URL(name, folder), 'utf8'),
  ]);
  return openPage(
    buildScratchApp('bench', { ...Object.fromEntries(files), ...USE_BUILT_PACKAGE }),
    async (page) => {
      await page.waitForFunction(() => globalThis.bench);
      const names = (await page.evaluate(() => globalThis.bench.names)).filter((name) =>
        pattern.test(name),
      );
      const samples = Object.fromEntries(names.map((name) => [name, []]));
      for (let round = -WARM_UP; round < rounds; round++) {
        const [order] = fc.sample(fc.shuffledSubarray(names, { minLength: names.length }), {
          seed: round,
          numRuns: 1,
        });
        for (const name of order) {
          const result = await page.evaluate((each) => globalThis.bench.round(each), name);
          const warmFirst = await firstSwitch(page, name);
          if (round < 0) continue;
          samples[name].push({ ...result, warmFirst, first: await inFreshTab(page, script, name) });
        }
      }
      const medians = (list) =>
        Object.fromEntries(
          Object.keys(list[0]).map((measure) => [
            measure,
            median(list.map((each) => each[measure])),
          ]),
        );
      console.log(`Chromium ${page.context().browser().version()}, medians of ${rounds} rounds`);
      return Object.fromEntries(
        Object.entries(samples).map(([name, list]) => {
          const firsts = list.map((each) => each.first);
          return [name, { ...medians(list), range: [Math.min(...firsts), Math.max(...firsts)] }];
        }),
      );
    },
    script,
  );
}
