import type TS from 'typescript';
import { findDeclaration } from './declarations';
import type { Modules } from './modules';
import { ts } from './typescript';

const API_MODULE =
  /^(ngx-phrasebook|@ngx-translate\/core|@(jsverse|ngneat)\/transloco|@angular\/core)(\/|$)|ngx-translate-extract-marker$/;

/** Where an import leads: to an export of ours or Angular's, or to a node of the app. */
export type Origin = { readonly api: string } | { readonly node: TS.Node } | undefined;

export function isApiModule(specifier: string): boolean {
  return API_MODULE.test(specifier);
}

export function isImport(
  node: TS.Node,
): node is TS.ImportSpecifier | TS.NamespaceImport | TS.ImportClause {
  return ts.isImportSpecifier(node) || ts.isNamespaceImport(node) || ts.isImportClause(node);
}

export function importedName(
  node: TS.ImportSpecifier | TS.NamespaceImport | TS.ImportClause,
): string {
  return ts.isImportSpecifier(node)
    ? (node.propertyName ?? node.name).text
    : ts.isNamespaceImport(node)
      ? '*'
      : 'default';
}

function follow(
  modules: Modules,
  specifier: TS.Expression,
  name: string,
  seen: Set<string>,
): Origin {
  const { text } = specifier as TS.StringLiteral;
  if (isApiModule(text)) return { api: name };
  const path = modules.find(text, specifier.getSourceFile().fileName);
  if (!path || seen.has(`${path} ${name}`)) return undefined;
  seen.add(`${path} ${name}`);
  return name === '*'
    ? { node: modules.get(path) }
    : findExport(modules, modules.get(path), name, seen);
}

/** Follows an export through barrels and aliases. */
export function findExport(
  modules: Modules,
  file: TS.SourceFile,
  name: string,
  seen = new Set<string>(),
): Origin {
  const exports = file.statements.filter(ts.isExportDeclaration);
  let local = name;
  for (const { exportClause: clause, moduleSpecifier } of exports) {
    const match =
      clause && ts.isNamedExports(clause)
        ? clause.elements.find((each) => each.name.text === name)
        : undefined;
    if (match) local = (match.propertyName ?? match.name).text;
    if (match && moduleSpecifier) return follow(modules, moduleSpecifier, local, seen);
  }
  const node =
    name === 'default'
      ? file.statements.find(ts.isExportAssignment)?.expression
      : findDeclaration(local, file);
  if (node) return isImport(node) ? findImport(modules, node, seen) : { node };

  const all = exports.flatMap(({ exportClause, moduleSpecifier }) =>
    !exportClause && moduleSpecifier ? [moduleSpecifier] : [],
  );
  const origins = all.map((specifier) => follow(modules, specifier, name, seen));
  return origins.find((origin) => origin && 'node' in origin) ?? origins.find(Boolean);
}

export function findImport(
  modules: Modules,
  node: TS.ImportSpecifier | TS.NamespaceImport | TS.ImportClause,
  seen = new Set<string>(),
): Origin {
  const { moduleSpecifier } = ts.findAncestor(node, ts.isImportDeclaration) as TS.ImportDeclaration;
  const name = importedName(node);
  // A package of the user's own may pass the service on.
  return (
    follow(modules, moduleSpecifier, name, seen) ??
    (name === 'TranslateService' ? { api: name } : undefined)
  );
}
