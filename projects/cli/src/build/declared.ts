// An NgModule imports all that it declares, so a shared one would put the texts of all its components
// on every page. A component belongs where its selector is used.
import type TS from 'typescript';
import { findMember, findNodes, nameOf, ts } from '@phrasebook/tooling/sources';

const LISTS = ['declarations', 'exports'];

function metadataOf(file: TS.SourceFile, decorator: string): TS.ObjectLiteralExpression[] {
  if (!file.text.includes(`@${decorator}`)) return [];
  return findNodes(file, ts.isDecorator).flatMap(({ expression }) => {
    if (!ts.isCallExpression(expression) || expression.expression.getText() !== decorator)
      return [];
    return expression.arguments.filter(ts.isObjectLiteralExpression);
  });
}

/** The elements of a file's components. Empty if one of them is placed in any other way. */
export function elementsOf(file: TS.SourceFile): string[] {
  const selectors = metadataOf(file, 'Component').map((metadata) => {
    const member = findMember(metadata, 'selector');
    const value = member && ts.isPropertyAssignment(member) ? member.initializer : undefined;
    return value && ts.isStringLiteralLike(value) ? value.text : '';
  });
  const elements = selectors.flatMap((selector) => selector.split(',').map((each) => each.trim()));
  const hasOtherKinds = /@(Directive|Pipe|NgModule)\b/.test(file.text);
  return !hasOtherKinds && elements.every((each) => /^[\w-]+$/.test(each)) ? elements : [];
}

/** The elements that a template, or a file with an inline one, opens. */
export function elementsIn(text: string): Set<string> {
  return new Set(Array.from(text.matchAll(/<([a-z][\w-]*)/gi), ([, name]) => name));
}

function isInList(name: TS.Identifier, modules: readonly TS.Node[]): boolean {
  const list = name.parent;
  const member = list.parent;
  return (
    ts.isArrayLiteralExpression(list) &&
    ts.isPropertyAssignment(member) &&
    modules.includes(member.parent) &&
    LISTS.includes(nameOf(member) ?? '')
  );
}

/** The specifiers from which a file imports nothing but what its NgModule declares or exports. */
export function onlyDeclaredFrom(file: TS.SourceFile): Set<string> {
  const modules = metadataOf(file, 'NgModule');
  if (!modules.length) return new Set();
  const code = file.statements.filter((statement) => !ts.isImportDeclaration(statement));
  const names = code.flatMap((statement) => findNodes(statement, ts.isIdentifier));
  const used = new Set(names.filter((name) => !isInList(name, modules)).map(({ text }) => text));

  const declared = new Set<string>();
  const needed = new Set<string>();
  for (const { importClause, moduleSpecifier } of file.statements.filter(ts.isImportDeclaration)) {
    const bindings = importClause?.namedBindings;
    const isOnlyDeclared =
      !importClause?.name &&
      !!bindings &&
      ts.isNamedImports(bindings) &&
      bindings.elements.every(({ name }) => !used.has(name.text));
    (isOnlyDeclared ? declared : needed).add((moduleSpecifier as TS.StringLiteral).text);
  }
  return new Set([...declared].filter((specifier) => !needed.has(specifier)));
}
