// The second thread of `withParseCheck`. It answers `null` with whether every template parsed.
import { parentPort } from 'node:worker_threads';
import type { TemplateSource } from './template';
import { parseErrorOf } from './template/parse-error';

let allParse = true;

parentPort?.on('message', (source: TemplateSource | null) => {
  if (source) allParse &&= !parseErrorOf(source.text, source.file);
  else parentPort?.postMessage(allParse);
});
