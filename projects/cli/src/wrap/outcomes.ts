import type { Place } from '@phrasebook/tooling';

export interface Converted {
  readonly place: Place;
  readonly key: string;
  readonly text: string;
}

export interface Left {
  readonly place: Place;
  /** Absent where a whole template could not be read. */
  readonly text?: string;
  readonly reason: string;
  /** Set for the value of an attribute that may hold no text. */
  readonly attribute?: string;
  /** It stands in code that is not known to show it, or to do nothing else with it. */
  readonly isData?: boolean;
}
