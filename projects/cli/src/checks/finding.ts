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
  syntax: 'error',
};
