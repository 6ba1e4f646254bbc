import type { ValueNode } from '@humanwhocodes/momoa';
import { Failure, type TextFile, parseJson, shownPath } from '@phrasebook/tooling';

/** A value with its offsets. The members of an object or a list are read on demand, once. */
export interface JsonValue {
  readonly type: string;
  readonly start: number;
  readonly text?: string;
  /** Visits the members, and gives the offset after the value. */
  read(visit: (name: string, start: number, value: JsonValue) => void): number;
}

const TYPES: Record<string, string | undefined> = {
  '{': 'Object',
  '[': 'Array',
  '"': 'String',
  n: 'Null',
};
const MAX_VALUES = 500_000;

function fromTree(node: ValueNode): JsonValue {
  return {
    type: node.type,
    start: node.loc.start.offset,
    text: node.type === 'String' ? node.value : undefined,
    read(visit) {
      if (node.type === 'Object')
        for (const { name, loc, value } of node.members)
          visit(name.type === 'String' ? name.value : name.name, loc.start.offset, fromTree(value));
      if (node.type === 'Array')
        node.elements.forEach(({ loc, value }, index) =>
          visit(`${index}`, loc.start.offset, fromTree(value)),
        );
      return node.loc.end.offset;
    },
  };
}

/** The offset after the string that starts here. */
function endOfString(json: string, start: number): number {
  let offset = start + 1;
  while (offset < json.length && json[offset] !== json[start])
    offset += json[offset] === '\\' ? 2 : 1;
  return offset + 1;
}

/** Walks text that is known to be strict JSON. */
function fromText(json: string): JsonValue {
  let offset = 0;
  const skip = (pattern: RegExp): void => {
    pattern.lastIndex = offset;
    pattern.test(json);
    offset = pattern.lastIndex;
  };
  const string = (): string => {
    const start = offset;
    offset = endOfString(json, start);
    return JSON.parse(json.slice(start, offset)) as string;
  };
  const value = (): JsonValue => {
    skip(/[\s:]*/y);
    const start = offset;
    const type = TYPES[json[start]] ?? 'Other';
    const read: JsonValue['read'] = (visit) => {
      if (type === 'Null' || type === 'Other') skip(/[^\s,\]}]*/y);
      if (type !== 'Object' && type !== 'Array') return offset;
      offset++;
      for (let index = 0; ; index++) {
        skip(/[\s,]*/y);
        if (json[offset] === '}' || json[offset] === ']') return ++offset;
        const at = offset;
        visit(type === 'Object' ? string() : `${index}`, at, value());
      }
    };
    return { type, start, text: type === 'String' ? string() : undefined, read };
  };
  return value();
}

/** Counts commas and openings, outside strings and comments. */
export function assertSize({ path, text }: TextFile): void {
  if (text.length <= MAX_VALUES) return;
  const marks = /[,[{"']|\/\/.*|\/\*[^]*?(?:\*\/|$)/g;
  let count = 0;
  for (let mark = marks.exec(text); mark; mark = marks.exec(text)) {
    if (mark[0] === '"' || mark[0] === "'") marks.lastIndex = endOfString(text, mark.index);
    else if (++count > MAX_VALUES)
      throw new Failure(`${shownPath(path)} has over 500,000 entries. Split it into scopes.`);
  }
}

/** A syntax tree takes a kilobyte for each message, so only JSON5 and faulty files get one. */
export function scanJson(file: TextFile): JsonValue {
  assertSize(file);
  try {
    JSON.parse(file.text);
  } catch {
    return fromTree(parseJson(file));
  }
  return fromText(file.text);
}
