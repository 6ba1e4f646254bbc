import { type IcuOptions, paramPath } from '@phrasebook/syntax';
import { eolOf } from '../files/line-ends';
import { readSyntax } from './message-syntax';

/** The usual name of the file that declares an app's keys, in its source folder. */
export const TYPES_FILE = 'translation-keys.d.ts';

/** The first line of that file, which tells it from one that was written by hand. */
export const TYPES_HEADER = '// Written by "phrasebook types". Do not edit.';

export interface KeyTypesOptions {
  /** How the app reads its messages. */
  readonly icu?: IcuOptions;
  /** The app uses `withKeyReferences`, so a placeholder that names a key is no param. */
  readonly keyReferences?: boolean;
  /** The keys are a library's, and join those of the apps that use it. */
  readonly library?: boolean;
}

function paramsType(names: readonly string[]): string {
  const fields = [...new Set(names.map((name) => paramPath(name)[0]))].map(
    (name) => `${JSON.stringify(name)}: unknown`,
  );
  return fields.length ? `{ ${fields.join('; ')} }` : 'void';
}

export function isWrittenTypes(text: string): boolean {
  return text.startsWith(TYPES_HEADER);
}

/** The declaration of these keys, each with the params of its source text. */
export function keyTypes(
  texts: ReadonlyMap<string, string>,
  { icu = {}, keyReferences, library }: KeyTypesOptions = {},
): string {
  const members = [...texts.keys()].sort().map((key) => {
    const names = [...readSyntax(texts.get(key) ?? '', icu).params].filter(
      (name) => !(keyReferences && texts.has(name)),
    );
    return `    ${JSON.stringify(key)}: ${paramsType(names)};`;
  });
  return [
    TYPES_HEADER,
    "import 'ngx-phrasebook';",
    '',
    '// prettier-ignore',
    "declare module 'ngx-phrasebook' {",
    `  interface ${library ? 'Library' : ''}TranslationKeys {`,
    ...members,
    '  }',
    '}',
    '',
  ].join('\n');
}

const MEMBER = /^ {4}("(?:[^"\\]|\\.)*"): [^\r\n]*/gm;

/** A declaration from `keyTypes` with more keys. Those that it has stay as they are. */
export function addKeyTypes(
  declaration: string,
  texts: ReadonlyMap<string, string>,
  options?: KeyTypesOptions,
): string {
  const found = [keyTypes(texts, options), declaration].flatMap((text) => [
    ...text.matchAll(MEMBER),
  ]);
  const members = new Map(found.map(([line, key]) => [JSON.parse(key) as string, line]));
  const eol = eolOf(declaration);
  const body = [...members.keys()].sort().map((key) => `${members.get(key)}${eol}`);
  const start = declaration.indexOf('\n', declaration.indexOf('TranslationKeys {')) + 1;
  return (
    declaration.slice(0, start) + body.join('') + declaration.slice(declaration.lastIndexOf('  }'))
  );
}

/**
 * The source texts of a parsed catalog by key, for `keyTypes`. A key whose text is `null` is left
 * out. `prefix` is a scope's name with its dot.
 */
export function catalogTexts(catalog: object, prefix = ''): [key: string, text: string][] {
  return Object.entries(catalog).flatMap(([name, value]: [string, unknown]) => {
    if (value === null || name === '__proto__') return [];
    if (typeof value === 'object') return catalogTexts(value, `${prefix}${name}.`);
    return [[prefix + name, typeof value === 'string' ? value : '']];
  });
}
