// The side-by-side benchmark. It takes a folder of catalogs, or else generates them.
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { main } from '../../scripts/lib/commands.mjs';
import { measureInBrowser } from './lib/browser-bench.mjs';
import { createJob } from './lib/job.mjs';
import { machine } from './lib/measure.mjs';
import { measureSizes } from './lib/size-bench.mjs';

const { positionals, values } = parseArgs({
  allowPositionals: true,
  options: {
    only: { type: 'string' },
    contenders: { type: 'string', default: '' },
    rounds: { type: 'string', default: '15' },
  },
});
const round = (value, digits = 2) => (Number.isFinite(value) ? +value.toFixed(digits) : '');

async function browser() {
  const folder = positionals[0] && resolve(process.env.INIT_CWD ?? '', positionals[0]);
  const pattern = RegExp(`^(floor|least pipe|phrasebook pipe)$|${values.contenders}`);
  const results = await measureInBrowser(createJob(folder), Number(values.rounds), pattern);
  const { floor, 'phrasebook pipe': ours } = results;
  const rows = Object.entries(results).map(([name, each]) => [
    name,
    {
      'first switch, ms': round(each.first, 1),
      'its range': each.range.map((ms) => round(ms, 1)).join(' to '),
      'in a warm tab': round(each.warmFirst, 1),
      'switch, ms': round(each.switch),
      'instant, ns': round(each.instant, 0),
      'check, ms': round(each.check, 3),
      'create, ms': round(each.create, 1),
      'cold, ms': round(each.cold, 1),
      'bytes over floor': round(each.heap - floor.heap, 0),
    },
  ]);
  console.table(Object.fromEntries(rows));
  const peers = Object.entries(results).filter(([name]) =>
    /^(ngx-translate|Transloco 8 pipe)/.test(name),
  );
  const lead = (measure) =>
    round(Math.min(...peers.map(([, each]) => each[measure])) / ours[measure]);
  console.log(
    `Times as fast as the best peer's pipe or service: first switch ${lead('first')}, switch ${lead('switch')}, instant ${lead('instant')}`,
  );
  console.log(
    `Times the floor: check ${round(ours.check / floor.check)}, create ${round(ours.create / floor.create)}`,
  );
  console.log(
    `The first switch, times the least pipe's: ${round(ours.first / results['least pipe'].first)}`,
  );
  const directive = results['phrasebook directive'];
  if (directive)
    console.log(`The directive's check over the pipe's: ${round(directive.check / ours.check)}`);
}

function size() {
  console.log(
    'Gzipped bytes over an app with the router, HttpClient, signals and common operators',
  );
  console.table(measureSizes(RegExp(values.contenders)));
}

async function node() {
  const { measureIcu, measureMisses, measureScale } = await import('./lib/node-bench.mjs');
  console.log('An ICU plural, in nanoseconds');
  console.table(measureIcu());
  console.table(measureScale());
  console.log(
    `Heap after 1, 2 and 3 million distinct missing keys: ${measureMisses().join(', ')} kB more`,
  );
}

await main(async () => {
  console.log(machine());
  for (const part of [browser, size, node])
    if (part.name === (values.only ?? part.name)) await part();
});
