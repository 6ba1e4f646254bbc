import { type ValueNode, evaluate, parse } from '@humanwhocodes/momoa';
import { Failure } from '../failure';
import { shownPlace } from './places';
import { type TextFile, readText } from './text-file';

/** Reads JSON, JSON with comments and JSON5. An error names the line. */
export function parseJson({ path, text }: TextFile): ValueNode {
  try {
    return parse(text, { mode: 'json5' }).body;
  } catch (cause) {
    const { line = 1, column = 1, message } = cause as Error & { line?: number; column?: number };
    const reason =
      cause instanceof RangeError
        ? 'The file is nested too deeply.'
        : message.replace(/ \(\d+:\d+\)$/, '');
    const hint = /^<{7} /m.test(text) ? ' The file has a merge conflict.' : '';
    throw new Failure(`${shownPlace({ file: path, line, column })}: ${reason}${hint}`, { cause });
  }
}

export function readJson<T>(path: string): T {
  const file = readText(path);
  try {
    return JSON.parse(file.text) as T;
  } catch {
    return evaluate(parseJson(file)) as T;
  }
}
