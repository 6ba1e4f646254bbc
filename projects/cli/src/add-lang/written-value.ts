import type TS from 'typescript';
import {
  Evaluator,
  type Modules,
  findDeclaration,
  findExport,
  findImport,
  findMember,
  isImport,
  ts,
} from '@phrasebook/tooling/sources';

/** A property of an object, also from a spread, a field of a class, or an export of a module. */
export function memberOf(
  modules: Modules,
  owner: TS.Node,
  name: string,
  depth = 0,
): TS.Node | undefined {
  const [value, other] = new Evaluator(modules).of(owner);
  const target = value?.kind === 'instance' ? value.of : value;
  if (other || target?.kind !== 'node' || depth > 10) return undefined;
  const { node } = target;
  if (ts.isSourceFile(node)) {
    const origin = findExport(modules, node, name);
    return origin && 'node' in origin ? origin.node : undefined;
  }
  const own = findMember(node, name);
  const spreads = ts.isObjectLiteralExpression(node)
    ? node.properties.filter(ts.isSpreadAssignment).filter(({ pos }) => pos > (own?.pos ?? -1))
    : [];
  const spread = spreads.map(({ expression }) => memberOf(modules, expression, name, depth + 1));
  return spread.filter(Boolean).at(-1) ?? own;
}

function step(modules: Modules, node: TS.Node): TS.Node | undefined {
  if (ts.isIdentifier(node)) return findDeclaration(node.text, node);
  if (ts.isShorthandPropertyAssignment(node)) return node.name;
  if (
    ts.isVariableDeclaration(node) ||
    ts.isPropertyDeclaration(node) ||
    ts.isPropertyAssignment(node)
  )
    return node.initializer;
  if (
    ts.isParenthesizedExpression(node) ||
    ts.isAssertionExpression(node) ||
    ts.isSatisfiesExpression(node)
  )
    return node.expression;
  if (ts.isPropertyAccessExpression(node))
    return memberOf(modules, node.expression, node.name.text);
  // `[...LANGS]` is only a copy.
  if (ts.isArrayLiteralExpression(node) && node.elements.length === 1)
    return node.elements.find(ts.isSpreadElement)?.expression;
  const origin = isImport(node) ? findImport(modules, node) : undefined;
  return origin && 'node' in origin ? origin.node : undefined;
}

/** The way from an expression to where its value is written, which is the last node. */
export function pathToValue(modules: Modules, from: TS.Node): TS.Node[] {
  const path = [from];
  for (let next = step(modules, from); next && path.length < 50; next = step(modules, next))
    path.push(next);
  return path;
}

/** Whether a type on that way may allow only certain ids, as `Lang[]` does. */
export function hasOwnType(path: readonly TS.Node[]): boolean {
  const open = /^(const|any|string|Readonly(Array)?|Array|readonly|Record|object|Translate\w+)$/;
  return path.some((node) => {
    const { type } = node as { type?: TS.TypeNode };
    return !!type
      ?.getText()
      .match(/\w+/g)
      ?.some((word) => !open.test(word));
  });
}
