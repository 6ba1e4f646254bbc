import type { Splice } from '@phrasebook/tooling';
import { hasWords, ignoring } from './prose';
import type { Writer } from './writer';

/** A place with hard-coded text. Inner places come before the sentence around them. */
export interface Finding {
  readonly offset: number;
  readonly text: string;
  /** Throws `Unsafe`. */
  rewrite(writer: Writer): Splice[];
}

/** What counts as a text in one template, and those found so far. */
export class Findings {
  readonly all: Finding[] = [];
  readonly isIgnored: (text: string) => boolean;

  constructor(ignore?: readonly string[]) {
    this.isIgnored = ignoring(ignore);
  }

  isText(words: string): boolean {
    return hasWords(words) && !this.isIgnored(words);
  }

  add(offset: number, text: string, rewrite: Finding['rewrite']): void {
    this.all.push({ offset, text, rewrite });
  }
}
