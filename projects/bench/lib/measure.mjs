import { readFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { join } from 'node:path';
import { run } from '../../../scripts/lib/commands.mjs';
import { ROOT } from '../../../scripts/lib/workspace.mjs';

export const CLI = join(ROOT, 'dist/ngx-phrasebook-cli/main.js');

export function median(values) {
  const sorted = [...values].sort((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

export function machine() {
  return `${cpus().length} × ${cpus()[0].model}, Node ${process.versions.node}`;
}

/** Runs a Node script to its end, and gives its seconds, those of the CPU, and its peak memory in megabytes. */
export function timeScript(script, args, cwd) {
  const file = join(cwd, '.peak');
  const report = `import fs from 'node:fs'; process.on('exit', () => fs.writeFileSync(${JSON.stringify(file)}, JSON.stringify(process.resourceUsage())));`;
  const start = performance.now();
  run(
    process.execPath,
    ['--import', `data:text/javascript,${encodeURIComponent(report)}`, script, ...args],
    { cwd, quiet: true },
  );
  const seconds = (performance.now() - start) / 1000;
  const { maxRSS, userCPUTime, systemCPUTime } = JSON.parse(readFileSync(file, 'utf8'));
  return {
    seconds,
    cpuSeconds: (userCPUTime + systemCPUTime) / 1e6,
    megabytes: maxRSS / 1024,
  };
}

/** Runs the jobs in turn, round after round, and gives a row of medians for each. */
export function compare(jobs, rounds) {
  const results = Array.from({ length: rounds }, () => Object.values(jobs).map((job) => job()));
  return Object.fromEntries(
    Object.keys(jobs).map((name, index) => {
      const of = (field) => median(results.map((round) => round[index][field]));
      return [name, { seconds: +of('seconds').toFixed(2), megabytes: Math.round(of('megabytes')) }];
    }),
  );
}
