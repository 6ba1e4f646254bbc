import type TS from 'typescript';
import { ts } from './typescript';

export function walk(node: TS.Node, visit: (node: TS.Node) => void): void {
  visit(node);
  ts.forEachChild(node, (child) => walk(child, visit));
}

/** The nodes that fit, from `root` down, in the order of the source. */
export function findNodes<T extends TS.Node>(
  root: TS.Node,
  fits: (node: TS.Node) => node is T,
): T[] {
  const found: T[] = [];
  walk(root, (node) => {
    if (fits(node)) found.push(node);
  });
  return found;
}
