import type TS from 'typescript';
import {
  Evaluator,
  type Modules,
  assignmentsTo,
  findExport,
  findMember,
  nameOf,
  pathToValue,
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

function stepIntoMember(modules: Modules, node: TS.Node): TS.Node | undefined {
  if (ts.isPropertyAccessExpression(node))
    return memberOf(modules, node.expression, node.name.text);
  if (ts.isShorthandPropertyAssignment(node)) return node.name;
  if (ts.isPropertyAssignment(node)) return node.initializer;
  // What a field begins with does not last if the class assigns to it.
  if (ts.isPropertyDeclaration(node))
    return assignmentsTo(node.parent, nameOf(node) ?? '').length ? undefined : node.initializer;
  // `[...LANGS]` is only a copy.
  if (ts.isArrayLiteralExpression(node) && node.elements.length === 1)
    return node.elements.find(ts.isSpreadElement)?.expression;
  return undefined;
}

/** Whether a type on the way to a value may allow only certain ids, as `Lang[]` does. */
function hasOwnType(path: readonly TS.Node[]): boolean {
  const open = /^(const|any|string|Readonly(Array)?|Array|readonly|Record|object|Translate\w+)$/;
  return path.some((node) => {
    const { type } = node as { type?: TS.TypeNode };
    return !!type
      ?.getText()
      .match(/\w+/g)
      ?.some((word) => !open.test(word));
  });
}

/** Where the value of an expression is written, also if that is in a member of an object or a class. */
export function writtenValue(modules: Modules, from: TS.Node): { node: TS.Node; isTyped: boolean } {
  const path = pathToValue(modules, from, (node) => stepIntoMember(modules, node));
  return { node: path[path.length - 1], isTyped: hasOwnType(path) };
}
