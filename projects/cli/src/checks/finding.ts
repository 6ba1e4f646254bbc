import type { Place } from '@phrasebook/tooling';
import type { Level, Rule } from '../project/config';

export interface Finding {
  readonly rule: Rule;
  readonly place: Place;
  readonly message: string;
  readonly key?: string;
  readonly lang?: string;
  /** What was probably meant. */
  readonly suggestion?: string;
}

export const DEFAULT_LEVELS: Record<Rule, Level> = {
  missing: 'error',
  untranslated: 'error',
  empty: 'warning',
  unused: 'warning',
  duplicate: 'error',
  outdated: 'error',
  stale: 'warning',
  placeholders: 'error',
  tags: 'warning',
  icu: 'error',
  'plural-categories': 'warning',
  'inner-html': 'error',
  'built-key': 'warning',
  'hard-coded': 'ignore',
  syntax: 'error',
};

/** A finding as it is reported; `--json` prints this. */
export interface Row extends Omit<Finding, 'place'>, Place {
  readonly level: Level;
  /** The baseline has it, so it fails nothing. */
  readonly baselined?: true;
}

export function sentenceOf({ message, suggestion }: Row): string {
  return suggestion ? `${message} Did you mean "${suggestion}"?` : message;
}
