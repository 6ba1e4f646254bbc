import type TS from 'typescript';
import {
  type Modules,
  findDeclaration,
  findImport,
  findMember,
  isImport,
  ts,
} from '@phrasebook/tooling/sources';
import { ANY, type Path } from './paths';

/** Types whose last argument is the type of what they hold. */
const CONTAINER = /^(Array|ReadonlyArray|Record|Signal|WritableSignal)$/;

function declarationOf(type: TS.TypeReferenceNode, modules: Modules): TS.Node | undefined {
  const found = findDeclaration(type.typeName.getText(), type);
  if (!found || !isImport(found)) return found;
  const origin = findImport(modules, found);
  return origin && 'node' in origin ? origin.node : undefined;
}

/** Whether a type takes any string at a path. A union of texts takes no key, and a package's type may be one. */
export function takesAnyString(type: TS.Node | undefined, path: Path, modules: Modules): boolean {
  const takes = (inner: TS.Node | undefined, rest = path): boolean =>
    takesAnyString(inner, rest, modules);
  if (!type) return false;
  if (type.kind === ts.SyntaxKind.AnyKeyword) return true;
  if (type.kind === ts.SyntaxKind.StringKeyword) return !path.length;
  if (ts.isUnionTypeNode(type)) {
    const options = type.types.filter((each) => !/^(null|undefined)$/.test(each.getText()));
    return options.every((each) => takes(each));
  }
  if (ts.isTypeOperatorNode(type))
    return type.operator === ts.SyntaxKind.ReadonlyKeyword && takes(type.type);
  if (ts.isParenthesizedTypeNode(type) || ts.isTypeAliasDeclaration(type)) return takes(type.type);
  if (ts.isArrayTypeNode(type)) return path[0] === ANY && takes(type.elementType, path.slice(1));
  if (ts.isTypeReferenceNode(type))
    return CONTAINER.test(type.typeName.getText())
      ? path.length > 0 && takes(type.typeArguments?.at(-1), path.slice(1))
      : takes(declarationOf(type, modules));
  if (!path.length || (!ts.isInterfaceDeclaration(type) && !ts.isTypeLiteralNode(type)))
    return false;
  const member = findMember(type, path[0]) ?? type.members.find(ts.isIndexSignatureDeclaration);
  return takes((member as TS.PropertySignature | undefined)?.type, path.slice(1));
}
