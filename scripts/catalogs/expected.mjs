// What each message should show, worked out from the files without any of the library's code.
import { readFileSync } from 'node:fs';
import JSON5 from 'json5';
import { Failure } from '../lib/commands.mjs';

const PLACEHOLDER = /{{\s*([^{}\s]+)\s*}}/g;

/** A file's messages by dotted key. Where it spells a key twice, the more nested spelling counts. */
export function readMessages(path) {
  let catalog;
  try {
    catalog = (path.endsWith('.json5') ? JSON5 : JSON).parse(
      readFileSync(path, 'utf8').replace(/^\uFEFF/, ''),
    );
  } catch (error) {
    throw new Failure(`${path}: ${error.message}`);
  }
  const messages = new Map();
  let level = [['', catalog]];
  while (level.length) {
    const entries = level.flatMap(([prefix, group]) =>
      Object.entries(group ?? {}).map(([name, value]) => [prefix + name, value]),
    );
    for (const [key, value] of entries) if (typeof value === 'string') messages.set(key, value);
    level = entries
      .filter(([, value]) => typeof value === 'object')
      .map(([key, group]) => [`${key}.`, group]);
  }
  return messages;
}

/** A value for every placeholder of these messages; `user.name` is passed under that very name. */
export function paramsFor(messages) {
  const names = messages.flatMap((text) => [...text.matchAll(PLACEHOLDER)].map(([, name]) => name));
  if (!names.length) return undefined;
  return Object.fromEntries(names.map((name) => [name, `‹${name}›`]));
}

export function expectedText(message) {
  return message.replace(PLACEHOLDER, (_, name) => `‹${name}›`);
}
