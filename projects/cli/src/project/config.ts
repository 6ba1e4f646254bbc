import { dirname, resolve } from 'node:path';
import type { IcuOptions } from '@phrasebook/syntax';
import { CONFIG_FILE, Failure, findUp, readJson, shownPath } from '@phrasebook/tooling';
import schema from '../../schema.json';

export type Rule = keyof typeof schema.properties.rules.properties;
export type Level = 'error' | 'warning' | 'ignore';

/** What both the command line and the config file can set. */
export interface Settings {
  project?: string;
  src?: string[];
  dir?: string;
  prefix?: string;
  sourceLang?: string;
  encoding?: string;
}

export interface Config extends Settings {
  exclude?: string[];
  keep?: string[];
  namespaces?: boolean | Record<string, string>;
  types?: string;
  icu?: IcuOptions;
  hardCoded?: {
    attributes?: string[];
    ignoreAttributes?: string[];
    ignore?: string[];
    shareKeys?: boolean;
  };
  rules?: Partial<Record<Rule, Level>>;
}

async function validate(path: string, config: unknown): Promise<void> {
  const { Ajv } = await import('ajv');
  const check = new Ajv({ allowUnionTypes: true }).compile(schema);
  if (check(config)) return;
  const [{ instancePath, message, params }] = check.errors ?? [];
  const detail = params['additionalProperty'] ?? params['allowedValues']?.join(', ');
  throw new Failure(
    `${shownPath(path)}: ${instancePath.slice(1) || 'the file'} ${message}${detail ? `: ${detail}` : ''}.`,
  );
}

function withPaths(config: Config, base: string): Config {
  const absolute = (path?: string): string | undefined =>
    path === undefined ? path : resolve(base, path);
  const all = {
    ...config,
    src: config.src?.map((path) => resolve(base, path)),
    dir: absolute(config.dir),
    types: absolute(config.types),
  };
  return Object.fromEntries(Object.entries(all).filter(([, value]) => value !== undefined));
}

/** The config file's settings beneath the flags', with absolute paths, and the file's folder. */
export async function loadConfig(
  flags: Settings & { config?: string },
): Promise<{ config: Config; base?: string }> {
  const path = flags.config ? resolve(flags.config) : findUp(CONFIG_FILE, process.cwd());
  const file = path ? readJson<Config>(path) : {};
  if (path) await validate(path, file);
  const base = path && dirname(path);
  return { config: { ...withPaths(file, base ?? ''), ...withPaths(flags, process.cwd()) }, base };
}
