import { once } from 'node:events';
import { watch as watchFiles } from 'chokidar';

/** An editor saves in several steps, and a checkout touches many files. */
const QUIET_MS = 100;

/** Runs `job` now and after each change to code or catalogs, one run at a time, for ever. */
export async function watch(paths: string[], job: () => Promise<void>): Promise<void> {
  const watcher = watchFiles(paths, {
    ignoreInitial: true,
    ignored: (path, stats) => !!stats?.isFile() && !/(?<!\.d)\.(m?ts|html|json[5c]?)$/.test(path),
  });
  let runs: Promise<void> = once(watcher as never, 'ready').then(job);
  let timer: NodeJS.Timeout | undefined;
  watcher.on('all', () => {
    clearTimeout(timer);
    timer = setTimeout(() => void (runs = runs.then(job)), QUIET_MS);
  });
  watcher.on('error', (error) => console.error(`Watching failed: ${(error as Error).message}`));
  await runs;
}
