import type { IcuOptions } from '@phrasebook/syntax';
import { paramDifference, readSyntax } from '@phrasebook/tooling';
import { isOvergrown } from './limits';
import { isConvertedEntry, isRewritten } from './rewritten-cells';
import type { Returned } from './units';

export interface Verdict {
  readonly outcome: 'added' | 'changed' | 'unchanged' | 'skipped';
  /** Why it is skipped, if that is nobody's mistake. */
  readonly reason?: 'empty' | 'fuzzy' | 'not reviewed';
  readonly problem?: string;
}

/** A file that was saved in the wrong code page has these in place of letters, for good. */
function isDamaged(target: string, source: string): boolean {
  if (target.includes('\uFFFD')) return !source.includes('\uFFFD');
  if (source.includes('??') || /[\u0080-\uffff]/.test(target)) return false;
  const words = target.slice(0, 2000).replace(/{{.*?}}|<.*?>/g, '');
  return (
    /\?{3}.*\?{2}|^\?{2}/.test(words.trim()) ||
    (words.includes('?') && !/[a-z\d]/i.test(words) && /\p{L}/u.test(source))
  );
}

/** Decides what becomes of a returned translation. */
export function judge(
  { target, state, fault, isBareCell }: Returned,
  source: string | undefined,
  current: string | undefined,
  icu: IcuOptions,
): Verdict {
  if (source === undefined)
    return { outcome: 'skipped', problem: 'is not a key of the source catalog' };
  if (fault) return { outcome: 'skipped', problem: fault };
  if (!target || (!target.trim() && current?.trim()))
    return { outcome: 'skipped', reason: 'empty' };
  if (state === 'fuzzy' || state === 'in review') return { outcome: 'skipped', reason: 'fuzzy' };
  if (target === current)
    return state ? { outcome: 'skipped', reason: 'not reviewed' } : { outcome: 'unchanged' };
  if (isBareCell && isRewritten(target, current))
    return {
      outcome: 'skipped',
      problem: `looks like a spreadsheet's rewriting of "${current}"; if it is meant, edit the catalog`,
    };
  if (isBareCell && isConvertedEntry(target, source))
    return {
      outcome: 'skipped',
      problem: `is "${target}", which looks like a spreadsheet's rewriting of what was typed; if it is meant, edit the catalog`,
    };
  if (isOvergrown(target)) return { outcome: 'skipped', problem: 'is too large to be a message' };
  if (isDamaged(target, source))
    return {
      outcome: 'skipped',
      problem: 'has lost its letters to a code page; save the file as UTF-8',
    };
  const syntax = readSyntax(target, icu);
  const problem = syntax.error
    ? `is malformed ICU: ${syntax.error}`
    : paramDifference(readSyntax(source, icu), syntax);
  return { outcome: current === undefined ? 'added' : 'changed', problem };
}
