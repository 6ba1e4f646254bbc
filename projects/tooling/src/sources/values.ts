import type TS from 'typescript';

/** A string, as the pieces that are known. Between two pieces stands what is known only at run time. */
export type Pattern = readonly string[];

/** Where a string is written, without its quotes. After an escape, a template's offsets may be off. */
export interface Span {
  readonly file: string;
  readonly start: number;
  readonly end: number;
}

export interface TextValue {
  readonly kind: 'text';
  readonly pattern: Pattern;
  readonly isJoined?: boolean;
  /** Where it stands, if it is one literal. */
  readonly span?: Span;
  /** What it was joined from, in order. None of them has parts itself. */
  readonly parts?: readonly TextValue[];
}

/** One thing that an expression may be. */
export type Value =
  | TextValue
  | { readonly kind: 'number'; readonly written: string }
  | { readonly kind: 'list'; readonly items: Values }
  /** An object literal, class, enum, function or module of the app. */
  | { readonly kind: 'node'; readonly node: TS.Node }
  | { readonly kind: 'instance'; readonly of: Value }
  /** An export of ours or of Angular's; `*` for a whole module. */
  | { readonly kind: 'api'; readonly name: string }
  | { readonly kind: 'method'; readonly owner: string; readonly name: string }
  | { readonly kind: 'signal'; readonly values: Values }
  /** The `t` of a `*translateBlock`. */
  | { readonly kind: 'block'; readonly prefix: Values };

export type Values = readonly Value[];

/** Past this many alternatives, only what they all begin with is kept. */
const MAX_ALTERNATIVES = 200;

export function text(...pattern: string[]): Values {
  return [{ kind: 'text', pattern }];
}

export const UNKNOWN = text('', '');

/** A string that is written at this offset of a file, if the file is known. */
export function literal(
  written: string,
  file: string | undefined,
  start: number,
  end = start + written.length,
): Values {
  return [{ kind: 'text', pattern: [written], span: file ? { file, start, end } : undefined }];
}

/** The strings that these values may be. A list stands for its items. */
export function textsOf(values: Values): TextValue[] {
  return values.flatMap((value): TextValue[] => {
    if (value.kind === 'list') return textsOf(value.items);
    if (value.kind === 'signal') return textsOf(value.values);
    if (value.kind === 'text') return [value];
    return [{ kind: 'text', pattern: value.kind === 'number' ? [value.written] : ['', ''] }];
  });
}

export function patternsOf(values: Values): Pattern[] {
  return textsOf(values).map(({ pattern }) => pattern);
}

export function partsOf(value: TextValue): readonly TextValue[] {
  return value.parts ?? [value];
}

export function exactText(values: Values): string | undefined {
  const [pattern, other] = patternsOf(values);
  return pattern?.length === 1 && !other ? pattern[0] : undefined;
}

export function mapText(values: Values, change: (pattern: Pattern) => string[]): Values {
  return patternsOf(values).flatMap((pattern) => text(...change(pattern)));
}

function isUnknown(pattern: Pattern): boolean {
  return pattern.length > 1 && !pattern.some(Boolean);
}

function join(head: TextValue, tail: TextValue): TextValue {
  const [first, ...rest] = tail.pattern;
  const pattern = [...head.pattern.slice(0, -1), head.pattern.at(-1) + first, ...rest];
  const parts = [...partsOf(head), ...partsOf(tail)];
  return { kind: 'text', pattern, isJoined: pattern.length === 1, parts };
}

export function concat(...parts: Values[]): Values {
  let heads: TextValue[] = [{ kind: 'text', pattern: [''], isJoined: true, parts: [] }];
  for (const part of parts) {
    const known = textsOf(part);
    // Beside an unknown, a known value is only where a variable starts, and may never make a key.
    const tails =
      !known.length ||
      known.some(({ pattern }) => isUnknown(pattern)) ||
      heads.length * known.length > MAX_ALTERNATIVES
        ? textsOf(UNKNOWN)
        : known;
    heads = heads.flatMap((head) => tails.map((tail) => join(head, tail)));
  }
  return heads;
}

/** `'fruit.' + ''` is no key: where joining leaves a segment empty, its value is yet to come. */
export function openGaps(values: Values): Values {
  return values.flatMap((value) => {
    if (value.kind === 'list') return openGaps(value.items);
    if (value.kind === 'signal') return openGaps(value.values);
    if (value.kind !== 'text' || !value.isJoined) return [value];
    const key = value.pattern[0].trim();
    const isSentence = /\s|\.{3}$/.test(key);
    if (isSentence || !/^\.|\.\.|\.$/.test(key)) return [value];
    const segments = key.split('.').map((segment) => segment || '\0');
    return text(...segments.join('.').split('\0'));
  });
}

/** The result of an operator that code and templates share. */
export function binary(operator: string, left: () => Values, right: () => Values): Values {
  if (operator === '+') {
    const sides = [left(), right()];
    const mayBeNumber = (values: Values): boolean =>
      values.some((value) => value.kind === 'number' || patternsOf([value]).some(isUnknown));
    const hasText = (values: Values): boolean =>
      values.some((value) => value.kind === 'text' && !isUnknown(value.pattern));
    return sides.every(mayBeNumber) && !sides.some(hasText) ? UNKNOWN : concat(...sides);
  }
  if (operator === '??' || operator === '||') return [...left(), ...right()];
  return operator === '&&' ? right() : UNKNOWN;
}

export function matches(pattern: Pattern, key: string): boolean {
  if (pattern.length === 1) return key === pattern[0];
  const last = pattern.at(-1) ?? '';
  if (!key.startsWith(pattern[0]) || !key.endsWith(last)) return false;
  let from = pattern[0].length;
  for (const piece of pattern.slice(1, -1)) {
    const at = key.indexOf(piece, from);
    if (at < 0) return false;
    from = at + piece.length;
  }
  return from <= key.length - last.length;
}
