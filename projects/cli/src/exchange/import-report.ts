import { count, wrapList } from '../output';
import type { Result } from './importer';

const EXAMPLES = 3;
const MOST_LISTED = 10;

/** Results that are told in the same words. */
interface Kind {
  readonly title: string;
  readonly results: readonly Result[];
  lineOf(result: Result): string;
}

function groupBy(
  results: readonly Result[],
  nameOf: (result: Result) => string | undefined,
): [string, Result[]][] {
  const groups = new Map<string, Result[]>();
  for (const result of results) {
    const name = nameOf(result);
    if (name === undefined) continue;
    if (!groups.has(name)) groups.set(name, []);
    groups.get(name)?.push(result);
  }
  return [...groups];
}

function withOutcome(results: readonly Result[], outcome: Result['outcome']): Result[] {
  return results.filter((each) => each.outcome === outcome);
}

function problemLine({ key, lang, problem, outcome, file }: Result): string {
  return `! ${lang} ${key} ${problem}.${outcome === 'skipped' ? ' It is left out.' : ''}${file ? ` (${file})` : ''}`;
}

function kindsOf(results: readonly Result[]): Kind[] {
  const skips = groupBy(results, ({ reason }) => (reason === 'empty' ? undefined : reason));
  return [
    {
      title: 'Added',
      results: withOutcome(results, 'added'),
      lineOf: ({ key, lang }) => `+ ${lang} ${key}`,
    },
    {
      title: 'Changed',
      results: withOutcome(results, 'changed'),
      lineOf: ({ key, lang }) => `~ ${lang} ${key}`,
    },
    {
      title: 'Marked stale',
      results: results.filter(({ needsReview }) => needsReview),
      lineOf: ({ key, lang }) => `? ${lang} ${key} is marked stale: its state asks for a review.`,
    },
    ...skips.map(([reason, skipped]) => ({
      title: `Skipped as ${reason}`,
      results: skipped,
      lineOf: ({ key, lang }: Result) => `  ${lang} ${key} is skipped: ${reason}.`,
    })),
    // Only those with the very same sentence fold, so that a rare problem is never hidden.
    ...groupBy(results, ({ problem }) => problem).map(([, alike]) => ({
      title: 'The same problem',
      results: alike,
      lineOf: problemLine,
    })),
  ];
}

function foldedLines({ title, results, lineOf }: Kind): string[] {
  const langs = groupBy(results, ({ lang }) => lang);
  return [
    `${title}: ${count(results.length, 'message')} in ${count(langs.length, 'language')}`,
    ...wrapList(langs.map(([lang, { length }]) => `${lang}: ${length}`)),
    ...results.slice(0, EXAMPLES).map((result) => `  ${lineOf(result).trim()}`),
    `  and ${results.length - EXAMPLES} more. List them with --all.`,
    '',
  ];
}

export function importLines(results: readonly Result[], listsAll = false): string[] {
  const total = (outcome: Result['outcome']): string =>
    `${withOutcome(results, outcome).length} ${outcome}`;
  const empty = results.filter(({ reason }) => reason === 'empty').length;
  const problems = results.filter(({ problem }) => problem).length;
  return [
    ...kindsOf(results).flatMap((kind) =>
      listsAll || kind.results.length <= MOST_LISTED
        ? kind.results.map(kind.lineOf)
        : foldedLines(kind),
    ),
    `${total('added')}, ${total('changed')}, ${total('unchanged')}, ${total('skipped')} (${empty} empty), ${count(problems, 'problem')}.`,
  ];
}

export function importJson(results: readonly Result[]): object {
  const brief = ({ key, lang, reason, problem, file }: Result): object => ({
    key,
    lang,
    reason: reason ?? problem,
    file,
  });
  const stale = results.filter(({ needsReview }) => needsReview);
  return {
    added: withOutcome(results, 'added').map(brief),
    changed: withOutcome(results, 'changed').map(brief),
    unchanged: withOutcome(results, 'unchanged').length,
    skipped: withOutcome(results, 'skipped').map(brief),
    problems: results.filter(({ problem }) => problem).map(brief),
    stale: stale.length ? stale.map(brief) : undefined,
  };
}
