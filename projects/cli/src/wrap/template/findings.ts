import type { Splice } from '@phrasebook/tooling';
import type { Expression } from './expressions';
import { type Format, formatsIn } from './formats';
import { Unsafe } from './parts';
import { hasWords, ignoring } from './prose';
import type { TemplateOptions } from './types';
import type { Writer } from './writer';

/** A place with hard-coded text. Inner places come before the sentence around them. */
export interface Finding {
  readonly offset: number;
  readonly text: string;
  /** Set if it may be no text: its attribute, as the config would name it. */
  readonly attribute?: string;
  /** Throws `Unsafe`. */
  rewrite(writer: Writer): Splice[];
}

/** The lines of the config that settle an attribute, either way. */
export function settle(attribute: string): string {
  return `If it is text, put "hardCoded": { "attributes": ["${attribute}"] } in the config; if not, "hardCoded": { "ignoreAttributes": ["${attribute}"] }.`;
}

/** What counts as a text in one template, and those found so far. */
export class Findings {
  readonly all: Finding[] = [];
  readonly isIgnored: (text: string) => boolean;

  constructor(private readonly options: TemplateOptions) {
    this.isIgnored = ignoring(options.ignore);
  }

  formatsIn(expression: Expression): Format[] {
    return formatsIn(expression, this.options).filter(({ text }) => !this.isIgnored(text));
  }

  isText(words: string): boolean {
    return hasWords(words) && !this.isIgnored(words);
  }

  add(offset: number, text: string, rewrite: Finding['rewrite']): void {
    this.all.push({ offset, text, rewrite });
  }

  /** Adds a place that can only be listed. */
  list(offset: number, text: string, reason: string, attribute?: string): void {
    const rewrite = (): never => {
      throw new Unsafe(reason);
    };
    if (!this.isIgnored(text)) this.all.push({ offset, text, rewrite, attribute });
  }
}
