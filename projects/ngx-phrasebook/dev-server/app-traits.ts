import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { type KeyTypesOptions, isGenerated } from '@phrasebook/tooling';

/** What the types of keys depend on besides the catalogs. */
export interface AppTraits extends KeyTypesOptions {
  /** The prefix of a scope's keys, where it is not the scope's name. */
  readonly aliases: ReadonlyMap<string, string>;
}

function readSources(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name);
    if (entry.isDirectory()) return isGenerated(entry.name) ? [] : readSources(path);
    return entry.isFile() && /(?<!\.spec|\.d)\.ts$/.test(path) ? [readFileSync(path, 'utf8')] : [];
  });
}

function aliasesIn(source: string): [string, string][] {
  return [...source.matchAll(/\bscope:\s*\{([^{}]*)\}/g)].flatMap(([, scope]) => {
    const name = /\bname:\s*['"`](.*?)['"`]/.exec(scope)?.[1];
    const alias = /\balias:\s*['"`](.*?)['"`]/.exec(scope)?.[1];
    return name && alias ? [[name, alias] as [string, string]] : [];
  });
}

/** Goes by the words in the code. The command knows better, but an app may not have it installed. */
export function readTraits(folder: string): AppTraits {
  const sources = readSources(folder);
  const has = (pattern: RegExp): boolean => sources.some((source) => pattern.test(source));
  return {
    keyReferences: has(/\bwithKeyReferences\(/),
    icu: { allMessages: has(/\ballMessages:\s*true\b/) },
    aliases: new Map(sources.flatMap(aliasesIn)),
  };
}
