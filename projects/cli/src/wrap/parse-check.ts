import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import { type ParseErrorOf, parseErrorOf } from './template/parse-error';

/** In a smaller app, a thread takes longer to start than it saves. */
const MANY_FILES = 200;

function startWorker(): Worker | undefined {
  try {
    return new Worker(new URL('parse-worker.js', import.meta.url));
  } catch {
    // Node's permission model may forbid threads.
    return undefined;
  }
}

/**
 * Runs `job`, which has to parse each template that it changes, and must write nothing.
 * In an app of many files it is told that all parse, while a second thread finds out. Unless that
 * thread confirms it, the result is dropped, and `job` runs again with true answers.
 */
export async function withParseCheck<T>(
  files: number,
  job: (errorOf: ParseErrorOf) => T,
): Promise<T> {
  const worker = files >= MANY_FILES && availableParallelism() > 1 && startWorker();
  if (!worker) return job(parseErrorOf);
  const allParse = new Promise<boolean>((resolve) => {
    worker.once('message', resolve);
    for (const end of ['error', 'exit']) worker.once(end, () => resolve(false));
  });
  try {
    const result = job((text, file) => void worker.postMessage({ text, file }));
    worker.postMessage(null);
    if (await allParse) return result;
  } finally {
    void worker.terminate();
  }
  return job(parseErrorOf);
}
