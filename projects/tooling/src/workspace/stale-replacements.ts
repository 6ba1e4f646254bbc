import { basename } from 'node:path';
import type { BuildTarget } from '../optimize/build-target';

/**
 * Our build configurations come last in a list, such as `production,phrasebook`. Angular does not
 * merge `fileReplacements`, so ours hold a copy, and nothing fails when that copy goes stale: the
 * app just gets the wrong environment. This says what to change, a sentence for each entry.
 */
export function staleReplacements(target: BuildTarget, list: readonly string[]): string[] {
  const ours = list[list.length - 1];
  const copy = target.configurations?.[ours]?.fileReplacements;
  if (!copy) return [];
  const original =
    [target.options, ...list.slice(0, -1).map((name) => target.configurations?.[name])]
      .map((options) => options?.fileReplacements)
      .filter((replacements) => replacements !== undefined)
      .at(-1) ?? [];

  // `ng generate environments` gives each configuration an empty file that is named after it.
  const strays = copy.filter((entry) => basename(entry.with ?? '') === `environment.${ours}.ts`);
  const kept = copy.filter((entry) => !strays.includes(entry));
  const lost = original.filter(({ replace }) => !kept.some((entry) => entry.replace === replace));
  const place = `the "fileReplacements" of the build configuration "${ours}"`;
  return [
    ...strays.map((entry) => `Take ${entry.with} out of ${place}, and delete that file.`),
    ...lost.map((entry) => `Add ${JSON.stringify(entry)} to ${place}.`),
  ];
}
