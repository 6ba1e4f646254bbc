import type { TranslationParams } from './types';

export const PLACEHOLDER = /{{\s*([^{}\s]+)\s*}}/g;

export interface Placeholder {
  /** The text between the previous placeholder and this one. */
  readonly before: string;
  readonly written: string;
  readonly name: string;
  readonly path: readonly string[];
}

export interface ParsedMessage {
  readonly placeholders: readonly Placeholder[];
  readonly tail: string;
}

/** `p[0].value` gives `p`, `0`, `value`. */
export function paramPath(name: string): string[] {
  return name.replace(/\[(\w+)]/g, '.$1').split('.');
}

export function parseMessage(text: string, pattern = PLACEHOLDER): ParsedMessage {
  const placeholders: Placeholder[] = [];
  let end = 0;
  for (const { 0: written, 1: name, index } of text.matchAll(pattern)) {
    placeholders.push({ before: text.slice(end, index), written, name, path: paramPath(name) });
    end = index + written.length;
  }
  return { placeholders, tail: text.slice(end) };
}

function member(owner: unknown, name: string): unknown {
  const value = (owner as Record<string, unknown> | undefined)?.[name];
  // Getters of a class count; methods such as `toString` and `constructor` do not.
  return typeof value === 'function' || name === '__proto__' ? undefined : value;
}

export function readParam(params: unknown, name: string, path: readonly string[]): unknown {
  let value = params;
  for (const step of path) value = member(value, step);
  return value ?? member(params, name);
}

export function fillMessage(message: ParsedMessage, params: TranslationParams): string {
  let text = '';
  for (const { before, written, name, path } of message.placeholders) {
    text += before + String(readParam(params, name, path) ?? written);
  }
  return text + message.tail;
}
