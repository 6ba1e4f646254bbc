import type * as ng from '@angular/compiler';
import type { Message } from './types';

export interface Range {
  readonly start: number;
  readonly end: number;
}

export interface Param {
  readonly kind: 'param';
  readonly expression: string;
  /** Set where @angular/localize has named it. */
  readonly name?: string;
  /** An operand of `+`, which shows `null` as a word. */
  readonly isOperand?: boolean;
  /** Set where a count picks its text. */
  readonly fork?: Fork;
}

/** A condition on a count, which is true either of some numbers or of all others. */
export interface CountTest {
  readonly count: string;
  readonly numbers: readonly number[];
  readonly holdsForOthers: boolean;
}

export interface Fork {
  readonly test: CountTest;
  readonly yes: readonly Part[];
  readonly no: readonly Part[];
}

export interface Tag {
  readonly kind: 'tag';
  readonly element: ng.Element;
  /** `undefined` if the content stays in the template. */
  readonly children?: readonly Part[];
  readonly name?: string;
}

export interface Choice {
  readonly kind: 'choice';
  readonly expression: string;
  readonly type: string;
  readonly cases: readonly (readonly [string, readonly Part[]])[];
  readonly name?: string;
  /** A name for its param, where the expression gives none. */
  readonly baseName?: string;
  /** It was written as a condition, and not as ICU. */
  readonly isDerived?: boolean;
}

export type Part =
  | { readonly kind: 'text'; readonly text: string }
  | Param
  | Tag
  | Choice
  /** A param that is a message of its own. */
  | { readonly kind: 'message'; readonly name: string; readonly draft: Draft };

/** A message that has no syntax or key yet. */
export interface Draft extends Omit<Message, 'text' | 'words'> {
  readonly parts: readonly Part[];
}

/** Thrown where a rewrite could change what the page shows. The message says what to do. */
export class Unsafe extends Error {}

export const UNBOUND = 'nothing can be bound within ngNonBindable';

export function refuse(reason: string | undefined): void {
  if (reason) throw new Unsafe(reason);
}

export function flatten(parts: readonly Part[]): Part[] {
  return parts.flatMap((part) => {
    if (part.kind === 'tag') return [part, ...flatten(part.children ?? [])];
    if (part.kind === 'choice') return [part, ...part.cases.flatMap(([, each]) => flatten(each))];
    return part;
  });
}

export function wordsOf(parts: readonly Part[]): string {
  const words = parts.map((part) => {
    if (part.kind === 'text') return part.text;
    if (part.kind === 'tag') return ` ${wordsOf(part.children ?? [])} `;
    if (part.kind !== 'choice') return ' ';
    // Each case of a derived plural is the same sentence.
    const cases = part.isDerived ? part.cases.slice(-1) : part.cases;
    return ` ${cases.map(([, each]) => wordsOf(each)).join(' ')} `;
  });
  return oneLine(words.join(''));
}

export function oneLine(text: string): string {
  return text.replace(/[\s\uE500]+/g, ' ').trim();
}

export function rangeOf({ sourceSpan }: { sourceSpan: ng.ParseSourceSpan }): Range {
  return { start: sourceSpan.start.offset, end: sourceSpan.end.offset };
}
