import { readFileSync, readdirSync } from 'node:fs';
import fc from 'fast-check';
import { openPage } from '../../../scripts/lib/browser.mjs';
import { buildScratchApp } from '../../../scripts/lib/scratch-app.mjs';
import { USE_BUILT_PACKAGE } from './bundle-size.mjs';
import { median } from './measure.mjs';

const WARM_UP = 2;

/** The medians of each measure, by contender. The order changes from round to round. */
export function measureInBrowser(job, rounds) {
  const folder = new URL('../app/', import.meta.url);
  const files = readdirSync(folder).map((name) => [
    name,
    readFileSync(new URL(name, folder), 'utf8'),
  ]);
  return openPage(
    buildScratchApp('bench', { ...Object.fromEntries(files), ...USE_BUILT_PACKAGE }),
    async (page) => {
      await page.waitForFunction(() => globalThis.bench);
      const names = await page.evaluate(() => globalThis.bench.names);
      const samples = Object.fromEntries(names.map((name) => [name, []]));
      for (let round = -WARM_UP; round < rounds; round++) {
        const [order] = fc.sample(fc.shuffledSubarray(names, { minLength: names.length }), {
          seed: round,
          numRuns: 1,
        });
        for (const name of order) {
          const result = await page.evaluate((each) => globalThis.bench.round(each), name);
          if (round >= 0) samples[name].push(result);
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
        Object.entries(samples).map(([name, list]) => [name, medians(list)]),
      );
    },
    `globalThis.job = ${JSON.stringify(JSON.stringify(job))}`,
  );
}
