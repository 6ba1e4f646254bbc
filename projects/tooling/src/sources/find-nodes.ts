import type TS from 'typescript';
import { ts } from './typescript';

/** The nodes that fit, from `root` down, in the order of the source. */
export function findNodes<T extends TS.Node>(
  root: TS.Node,
  fits: (node: TS.Node) => node is T,
): T[] {
  const found: T[] = [];
  const visit = (node: TS.Node): void => {
    if (fits(node)) found.push(node);
    ts.forEachChild(node, visit);
  };
  visit(root);
  return found;
}
