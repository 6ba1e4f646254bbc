// Times a deep link's first German text on slow 4G, then a switch to a third language.
// It takes a folder of catalogs, or generates them.
import { loadavg } from 'node:os';
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { launchBrowser } from '../../../scripts/lib/browser.mjs';
import { Failure, main } from '../../../scripts/lib/commands.mjs';
import { scratchFolder } from '../../../scripts/lib/workspace.mjs';
import { machine } from '../lib/measure.mjs';
import { buildContender } from './build.mjs';
import { CONTENDERS, INLINED, NGX_TRANSLATE } from './contenders.mjs';
import { missedTargets, printFirstText, printSwitch, printWaterfalls } from './report.mjs';
import { planSite } from './site.mjs';
import { serveGzipped, visit } from './visit.mjs';

/** The ratios are against these, so they run whatever `--only` says. */
const BASELINES = [INLINED, NGX_TRANSLATE];

function readOptions() {
  const { positionals, values } = parseArgs({
    allowPositionals: true,
    options: {
      rounds: { type: 'string', default: '9' },
      builds: { type: 'string' },
      only: { type: 'string' },
      waterfall: { type: 'boolean' },
    },
  });
  const path = (given) => given && resolve(process.env.INIT_CWD ?? '', given);
  if (!/^[1-9]\d*$/.test(values.rounds)) throw new Failure('--rounds takes a number from 1 up.');
  const ids = CONTENDERS.map(({ id }) => id);
  const only = values.only?.split(',') ?? ids;
  if (!only.every((id) => ids.includes(id)))
    throw new Failure(`--only takes some of ${ids.join(',')}.`);
  return {
    catalogs: path(positionals[0]),
    builds: path(values.builds) ?? scratchFolder('first-text'),
    rounds: Number(values.rounds),
    contenders: CONTENDERS.filter(({ id, name }) => BASELINES.includes(name) || only.includes(id)),
    waterfall: values.waterfall,
  };
}

/** Each round takes another page, spread evenly over the catalog, and starts with another app. */
async function measure(site, folders, rounds) {
  const browser = await launchBrowser();
  const apps = [];
  try {
    for (const [name, folder] of folders)
      apps.push({ name, server: await serveGzipped(folder), visits: [] });
    const open = ({ name, server }, page) => {
      const textsIn = (lang) =>
        [...site.shell, ...site.pages[page]].map(({ texts }) => texts[lang]);
      const switched = site.switchTo && name !== INLINED ? textsIn(site.switchTo) : undefined;
      return visit(browser, `${server.url}page${page}`, { first: textsIn('de'), switched });
    };
    // A browser's first page is slower than the rest.
    await open(apps[0], 0);
    for (let round = 0; round < rounds; round++) {
      const page = Math.floor(((round + 0.5) * site.pages.length) / rounds);
      for (let turn = 0; turn < apps.length; turn++) {
        const app = apps[(round + turn) % apps.length];
        app.visits.push(await open(app, page));
      }
    }
    console.log(`${machine()}, Chromium ${browser.version()}, load ${loadavg()[0].toFixed(1)}`);
    return Object.fromEntries(apps.map(({ name, visits }) => [name, visits]));
  } finally {
    for (const { server } of apps) server.close();
    await browser.close();
  }
}

await main(async () => {
  const { catalogs, builds, rounds, contenders, waterfall } = readOptions();
  const site = planSite(catalogs);
  const folders = new Map();
  for (const each of contenders) folders.set(each.name, await buildContender(each, site, builds));

  const results = await measure(site, folders, rounds);
  if (waterfall) printWaterfalls(results);
  console.log(`${site.pages.length} lazy pages, medians of ${rounds} rounds`);
  printFirstText(results);
  if (site.switchTo) printSwitch(results, site.switchTo);
  else console.log(`No switch was timed: ${catalogs} has no third language.`);
  const missed = missedTargets(results, site);
  if (missed.length) throw new Failure(missed.join('\n'));
});
