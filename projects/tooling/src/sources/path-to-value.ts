import type TS from 'typescript';
import { findDeclaration } from './declarations';
import { findImport, isImport } from './imports';
import type { Modules } from './modules';
import { ts } from './typescript';

/** A file may be parsed anew on the way, so a circle is known by its length and not by its nodes. */
const MAX_STEPS = 50;

function step(modules: Modules, node: TS.Node): TS.Node | undefined {
  if (ts.isIdentifier(node)) return findDeclaration(node.text, node);
  if (ts.isVariableDeclaration(node)) return node.initializer;
  if (
    ts.isParenthesizedExpression(node) ||
    ts.isAssertionExpression(node) ||
    ts.isSatisfiesExpression(node)
  )
    return node.expression;
  const origin = isImport(node) ? findImport(modules, node) : undefined;
  return origin && 'node' in origin ? origin.node : undefined;
}

/**
 * The way from an expression to where its value is written, which is the last node. It leads
 * through constants and imports, and not into objects: a build may replace `environment.ts`.
 * @param further Goes on from a node where that way ends.
 */
export function pathToValue(
  modules: Modules,
  from: TS.Node,
  further?: (node: TS.Node) => TS.Node | undefined,
): TS.Node[] {
  const path: TS.Node[] = [];
  let node: TS.Node | undefined = from;
  while (node && path.length < MAX_STEPS) {
    path.push(node);
    node = step(modules, node) ?? further?.(node);
  }
  return path;
}
