import type TS from 'typescript';
import { ts, walk } from '@phrasebook/tooling/sources';
import type { Owner, ServiceTypes } from './service-types';
import { calleeName } from './syntax';

/** A place that may name a member of the service. */
export interface MemberUse {
  readonly name: TS.Identifier | TS.StringLiteralLike;
  readonly owner: Owner;
}

/** `Pick<Service, 'a' | 'b'>` and `Service['a']`. */
function ownerInTypeNode(literal: TS.Node, member: string, types: ServiceTypes): Owner {
  const keys = ts.isUnionTypeNode(literal.parent) ? literal.parent : literal;
  const { parent } = keys;
  const target = ts.isIndexedAccessTypeNode(parent)
    ? parent.objectType
    : ts.isTypeReferenceNode(parent) && parent.typeArguments?.[0];
  return target && target !== keys ? types.ownerOf(target, member) : 'other';
}

/** The owner of what an object or a list declares, which may be an argument of `createSpyObj`. */
function ownerOfLiteral(literal: TS.Node, types: ServiceTypes): Owner {
  const isSpy = calleeName(literal.parent) === 'createSpyObj';
  if (types.isDouble(isSpy ? literal.parent : literal)) return 'service';
  return isSpy || ts.isObjectLiteralExpression(literal) ? 'unknown' : 'other';
}

/** A member is the service's too if it overrides or implements a double's. */
function ownerOfDeclared(member: TS.Node, name: string, types: ServiceTypes): Owner {
  const { parent } = member;
  if (ts.isObjectLiteralExpression(parent)) {
    const expected = types.checker.getContextualType(parent);
    return expected && types.ownerInType(expected, name) === 'service'
      ? 'service'
      : ownerOfLiteral(parent, types);
  }
  if (!ts.isClassElement(member) && !ts.isTypeElement(member)) return 'other';
  const bases = (parent as TS.ClassDeclaration).heritageClauses?.flatMap((each) => each.types);
  const isInherited = bases?.some((base) => types.ownerOf(base, name) === 'service');
  return isInherited || types.isDouble(parent) ? 'service' : 'other';
}

function ownerOfName(name: MemberUse['name'], types: ServiceTypes): Owner {
  const { parent, text } = name;
  if (ts.isPropertyAccessExpression(parent))
    return parent.name === name ? types.ownerOf(parent.expression, text) : 'other';
  if (ts.isQualifiedName(parent))
    return parent.right === name ? types.ownerOf(parent.left, text) : 'other';
  if (ts.isBindingElement(parent)) {
    const pattern = parent.parent;
    const isKey = (parent.propertyName ?? parent.name) === name && !parent.dotDotDotToken;
    if (!isKey || !ts.isObjectBindingPattern(pattern)) return 'other';
    const source = ts.isVariableDeclaration(pattern.parent) && pattern.parent.initializer;
    return types.ownerOf(source || pattern, text);
  }
  if ((parent as TS.NamedDeclaration).name === name) {
    return ownerOfDeclared(parent, text, types);
  }
  if (ts.isIdentifier(name)) return 'other';
  if (ts.isElementAccessExpression(parent)) return types.ownerOf(parent.expression, text);
  if (ts.isLiteralTypeNode(parent)) return ownerInTypeNode(parent, text, types);
  if (ts.isArrayLiteralExpression(parent)) return ownerOfLiteral(parent, types);
  const isByName =
    ts.isCallExpression(parent) &&
    parent.arguments[1] === name &&
    /^(spyOn\w*|spy|stub|(define|replace)Property|MockInstance)$/.test(calleeName(parent));
  if (!isByName) return 'other';
  const [target] = parent.arguments;
  return calleeName(parent) === 'MockInstance' && types.isService(target)
    ? 'service'
    : types.ownerOf(target, text);
}

/** Each read, spy, destructuring and double's member with one of these names that is not proven another's. */
export function memberUses(
  root: TS.Node,
  types: ServiceTypes,
  isWanted: (name: string) => boolean,
): MemberUse[] {
  const uses: MemberUse[] = [];
  walk(root, (name) => {
    if (!(ts.isIdentifier(name) || ts.isStringLiteralLike(name)) || !isWanted(name.text)) return;
    const owner = ownerOfName(name, types);
    if (owner !== 'other') uses.push({ name, owner });
  });
  return uses;
}
