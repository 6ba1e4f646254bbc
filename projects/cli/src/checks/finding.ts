import type { Place } from '@phrasebook/tooling';
import type { Config, Level, Rule } from '../project/config';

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
  'probably-unused': 'warning',
  duplicate: 'error',
  outdated: 'error',
  stale: 'warning',
  placeholders: 'error',
  tags: 'warning',
  icu: 'error',
  'plural-categories': 'warning',
  'inner-html': 'error',
  'built-key': 'warning',
  'no-catalog': 'warning',
  unloadable: 'warning',
  'hard-coded': 'ignore',
  syntax: 'error',
};

/** Who has turned `unused` off does not want its weaker form either. */
export function levelsOf(rules: Config['rules'] = {}): Record<Rule, Level> {
  const weaker = rules.unused === 'ignore' ? 'ignore' : DEFAULT_LEVELS['probably-unused'];
  return { ...DEFAULT_LEVELS, 'probably-unused': weaker, ...rules };
}

/** A finding as it is reported; `--json` prints this. */
export interface Row extends Omit<Finding, 'place'>, Place {
  readonly level: Level;
  /** The baseline has it, so it fails nothing. */
  readonly baselined?: true;
}

export function sentenceOf({ message, suggestion }: Row): string {
  return suggestion ? `${message} Did you mean "${suggestion}"?` : message;
}
