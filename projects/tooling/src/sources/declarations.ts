import type TS from 'typescript';
import { ts } from './typescript';

type Names = Map<string, TS.Node>;

const scopes = new WeakMap<TS.Node, Names>();
/** Apart from the scopes, as a bare name never means a member: `readonly Words = Words`. */
const memberLists = new WeakMap<TS.Node, Names>();
const assignmentLists = new WeakMap<TS.Node, Map<string, TS.Expression[]>>();

function addBinding(
  names: Names,
  node: TS.VariableDeclaration | TS.ParameterDeclaration | TS.BindingElement,
): void {
  if (ts.isIdentifier(node.name)) names.set(node.name.text, node);
  else
    for (const element of node.name.elements)
      if (ts.isBindingElement(element)) addBinding(names, element);
}

function addStatement(names: Names, node: TS.Node): void {
  if (ts.isVariableStatement(node)) addStatement(names, node.declarationList);
  else if (ts.isVariableDeclarationList(node))
    node.declarations.forEach((each) => addBinding(names, each));
  else if (ts.isImportDeclaration(node) && node.importClause) {
    const { name, namedBindings: bindings } = node.importClause;
    if (name) names.set(name.text, node.importClause);
    for (const each of !bindings
      ? []
      : ts.isNamedImports(bindings)
        ? bindings.elements
        : [bindings])
      names.set(each.name.text, each);
  } else if (
    ts.isClassDeclaration(node) ||
    ts.isFunctionDeclaration(node) ||
    ts.isEnumDeclaration(node) ||
    ts.isTypeAliasDeclaration(node) ||
    ts.isInterfaceDeclaration(node)
  ) {
    // A type may share its name with a value, which matters more.
    const isType = ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node);
    if (node.name && !(isType && names.has(node.name.text))) names.set(node.name.text, node);
  }
}

function namesIn(scope: TS.Node): Names | undefined {
  let names = scopes.get(scope);
  if (names) return names;
  const found: Names = (names = new Map());
  if (ts.isFunctionLike(scope)) scope.parameters.forEach((each) => addBinding(found, each));
  else if (ts.isEnumDeclaration(scope))
    scope.members.forEach((each) => found.set(nameOf(each) ?? '', each));
  else if ('statements' in scope)
    (scope.statements as TS.Node[]).forEach((each) => addStatement(found, each));
  else if (ts.isForOfStatement(scope) || ts.isForInStatement(scope) || ts.isForStatement(scope)) {
    if (scope.initializer) addStatement(found, scope.initializer);
  } else return undefined;
  scopes.set(scope, names);
  return names;
}

/** The declaration that a name refers to, as seen from a node. */
export function findDeclaration(name: string, from: TS.Node | undefined): TS.Node | undefined {
  for (let scope = from; scope; scope = scope.parent) {
    const found = namesIn(scope)?.get(name);
    if (found) return found;
  }
  return undefined;
}

export function nameOf({ name }: { readonly name?: TS.Node }): string | undefined {
  return name &&
    (ts.isMemberName(name) || ts.isStringLiteralLike(name) || ts.isNumericLiteral(name))
    ? name.text
    : undefined;
}

/** A member of a class, interface, enum or object literal itself; a constructor's parameters count. */
export function findMember(owner: TS.Node, name: string): TS.Node | undefined {
  let names = memberLists.get(owner);
  if (!names) {
    const list = (
      ts.isObjectLiteralExpression(owner)
        ? owner.properties
        : ((owner as { members?: unknown }).members ?? [])
    ) as TS.NamedDeclaration[];
    const members = list.flatMap((member): readonly TS.NamedDeclaration[] =>
      ts.isConstructorDeclaration(member)
        ? member.parameters.filter((each) => ts.isParameterPropertyDeclaration(each, member))
        : ts.isSetAccessor(member)
          ? []
          : [member],
    );
    memberLists.set(
      owner,
      (names = new Map(members.map((member) => [nameOf(member) ?? '', member]))),
    );
  }
  return names.get(name);
}

function assignmentsIn(owner: TS.Node): Map<string, TS.Expression[]> {
  const found = new Map<string, TS.Expression[]>();
  const visit = (node: TS.Node): void => {
    if (ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.EqualsToken) {
      const { left, right } = node;
      if (ts.isPropertyAccessExpression(left) && left.expression.kind === ts.SyntaxKind.ThisKeyword)
        found.set(left.name.text, [...(found.get(left.name.text) ?? []), right]);
    }
    ts.forEachChild(node, visit);
  };
  visit(owner);
  return found;
}

/** What a class assigns to `this.name`, anywhere in its body. */
export function assignmentsTo(owner: TS.Node, name: string): readonly TS.Expression[] {
  const all = assignmentLists.get(owner) ?? assignmentsIn(owner);
  assignmentLists.set(owner, all);
  return all.get(name) ?? [];
}

/** What a function returns, apart from the functions within it. */
export function returnsOf(body: TS.Node | undefined): TS.Expression[] {
  if (!body || !ts.isBlock(body)) return body ? [body as TS.Expression] : [];
  const found: TS.Expression[] = [];
  const visit = (node: TS.Node): void => {
    if (ts.isReturnStatement(node) && node.expression) found.push(node.expression);
    else if (!ts.isFunctionLike(node)) ts.forEachChild(node, visit);
  };
  visit(body);
  return found;
}
