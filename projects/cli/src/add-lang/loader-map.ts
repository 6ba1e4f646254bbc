import { dirname, relative, resolve } from 'node:path';
import type TS from 'typescript';
import { type Modules, findDeclaration, findNodes, nameOf, ts } from '@phrasebook/tooling/sources';
import type { Catalogs } from '../catalogs/catalogs';
import type { CodeChanges } from './code-changes';
import { idInCode, plainId } from './new-id';
import { writtenValue } from './written-value';

const slashed = (path: string): string => path.replaceAll('\\', '/');

/** The import of the new language's file, in place of an import of another language's. */
function newSpecifier(
  old: TS.StringLiteralLike,
  catalogs: Catalogs,
  id: string,
): string | undefined {
  const from = dirname(old.getSourceFile().fileName);
  const isRelative = old.text.startsWith('.');
  const known = catalogs.files
    .filter((each) => !catalogs.isForeign(each))
    .filter(({ file, path }) =>
      isRelative ? file.source.path === resolve(from, old.text) : old.text.endsWith(`/${path}`),
    )
    .sort((a, b) => b.path.length - a.path.length)
    .at(0);
  if (!known) return undefined;
  const { path } = catalogs.fileFor(id, known.folder, known.part).source;
  const dir = known.file.source.path.slice(0, -known.path.length);
  const quote = old.getText()[0];
  const text = isRelative
    ? slashed(relative(from, path)).replace(/^(?!\.\.\/)/, './')
    : old.text.slice(0, -known.path.length) + slashed(relative(dir, path));
  return quote + text + quote;
}

/** The path in `import en from './en.json'`, for an entry that is this name. */
function staticImportOf(value: TS.Node): TS.StringLiteralLike | undefined {
  const declaration = ts.isIdentifier(value) ? findDeclaration(value.text, value) : undefined;
  const specifier = ts.findAncestor(declaration, ts.isImportDeclaration)?.moduleSpecifier;
  return specifier && ts.isStringLiteralLike(specifier) ? specifier : undefined;
}

/** `cart/` for the entry `cart/de`. */
function scopeOf(entry: TS.ObjectLiteralElement): string {
  return (nameOf(entry) ?? '').replace(/[^/]*$/, '');
}

/** `de` for the entry `cart/de`. */
function langOf(entry: TS.ObjectLiteralElement): string {
  return (nameOf(entry) ?? '').slice(scopeOf(entry).length);
}

/** Code such as `registerLocaleData(localeDe)` or `m.de` would be wrong for another language. */
function namesLanguage(code: string, lang: string): boolean {
  const [language] = plainId(lang).split('-');
  const words = code.match(/[A-Z]?[a-z]+|[A-Z]+/g) ?? [];
  return words.some((word) => word.toLowerCase() === language);
}

/** The new language's value, after the pattern of another's entry. */
function newValue(
  entry: TS.ObjectLiteralElement,
  catalogs: Catalogs,
  id: string,
): string | undefined {
  const value = ts.isPropertyAssignment(entry) ? entry.initializer : entry.name;
  if (!value) return undefined;
  const imported = staticImportOf(value);
  const paths = imported
    ? [imported]
    : findNodes(value, ts.isCallExpression)
        .filter(({ expression }) => expression.kind === ts.SyntaxKind.ImportKeyword)
        .map((call) => call.arguments[0]);
  const [old] = paths;
  const specifier =
    paths.length === 1 && ts.isStringLiteralLike(old) && newSpecifier(old, catalogs, id);
  if (!specifier) return undefined;
  if (imported) return `() => import(${specifier})`;
  const { text } = value.getSourceFile();
  const before = text.slice(value.getStart(), old.getStart());
  const after = text.slice(old.end, value.end);
  return namesLanguage(before + after, langOf(entry)) ? undefined : before + specifier + after;
}

function newName(name: string, { properties }: TS.ObjectLiteralExpression): string {
  const quotes = properties.map((each) => /^['"]/.exec(each.getText())?.[0]);
  if (/^\w+$/.test(name) && !quotes.every(Boolean)) return name;
  const quote = quotes.find(Boolean) ?? "'";
  return quote + name + quote;
}

/** Gives a catalog loader's map an entry for the language, and one for each scope that it has. */
export function addToLoader(
  modules: Modules,
  given: TS.Node,
  catalogs: Catalogs,
  id: string,
  changes: CodeChanges,
): void {
  const { node: map, isTyped } = writtenValue(modules, given);
  // A function is given the language, and finds the new file by itself.
  if (ts.isFunctionLike(map)) return;
  const reason = `The loader needs an entry for "${id}", which could not be made from the others. Add it, or that language fails to load.`;
  if (!ts.isObjectLiteralExpression(map) || isTyped) return changes.leave(map, reason);

  const names = map.properties.map((entry) => plainId(nameOf(entry) ?? ''));
  const spelt = idInCode(id, map.properties.map(langOf), catalogs.langs);
  const scopes = [...new Set(map.properties.map(scopeOf))];
  const added = scopes
    .filter((scope) => !names.includes(plainId(scope + id)))
    .map((scope) => {
      const entries = map.properties.filter((entry) => scopeOf(entry) === scope);
      const value = entries
        .map((entry) => newValue(entry, catalogs, id))
        .filter(Boolean)
        .at(-1);
      return value ? `${newName(scope + spelt, map)}: ${value}` : '';
    });
  if (added.includes('')) changes.leave(map, reason);
  else changes.append(map, added);
}
