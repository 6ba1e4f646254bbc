import type TS from 'typescript';
import { findDeclaration, ts } from '@phrasebook/tooling/sources';

/** Whether a node changes at most the type of the expression in it. */
export function isWrapper(node: TS.Node): node is TS.Node & { expression: TS.Expression } {
  return (
    ts.isParenthesizedExpression(node) ||
    ts.isAssertionExpression(node) ||
    ts.isNonNullExpression(node) ||
    ts.isSatisfiesExpression(node)
  );
}

export function unwrap(node: TS.Node): TS.Node {
  return isWrapper(node) ? unwrap(node.expression) : node;
}

/** The last name of what is called: `spyOn` for `vi.spyOn(…)`. */
export function calleeName(node: TS.Node): string {
  if (!ts.isCallExpression(node)) return '';
  const { expression } = node;
  const name = ts.isPropertyAccessExpression(expression) ? expression.name : expression;
  return ts.isIdentifier(name) ? name.text : '';
}

/** The name under which an imported identifier was exported. */
export function exportedName(node: TS.Node | undefined): string | undefined {
  const found = node && ts.isIdentifier(node) && findDeclaration(node.text, node);
  return found && ts.isImportSpecifier(found) ? (found.propertyName ?? found.name).text : undefined;
}

/** What a name refers to, through imports. */
export function declarationsOf(node: TS.Node, checker: TS.TypeChecker): TS.Declaration[] {
  const { parent } = node;
  const symbol = ts.isShorthandPropertyAssignment(parent)
    ? checker.getShorthandAssignmentValueSymbol(parent)
    : checker.getSymbolAtLocation(node);
  const isAlias = symbol && symbol.flags & ts.SymbolFlags.Alias;
  return (isAlias ? checker.getAliasedSymbol(symbol) : symbol)?.declarations ?? [];
}

export function initializerOf(declaration: TS.Node): TS.Expression | undefined {
  return (declaration as { initializer?: TS.Expression }).initializer;
}
