import type { Box } from './boxes';

export interface Matcher {
  /** A class without which it cannot match. */
  readonly needs?: string;
  matches(box: Box): boolean;
}

/** A selector that may notice one more element between a parent and its children, or another text. */
export interface StyleRule extends Matcher {
  /** The selector and its file, for a report. */
  readonly shown: string;
  /** It depends on parents, siblings or position. */
  readonly isStructural: boolean;
  /** It makes a flex or grid container. */
  readonly isLayout: boolean;
  /** It sets a font that draws a word such as `close` as an icon. */
  readonly isIconFont: boolean;
}

export interface Styles {
  /** The component's element. */
  readonly host?: string;
  readonly rules: readonly StyleRule[];
}
