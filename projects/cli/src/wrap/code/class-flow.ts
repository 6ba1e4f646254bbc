import type TS from 'typescript';
import {
  findDeclaration,
  findMember,
  findNodes,
  nameOf,
  returnsOf,
  ts,
} from '@phrasebook/tooling/sources';
import { instanceAt } from '../service-at-hand';
import { type Outsiders, isReference } from './outsiders';
import { ANY, CALL, type Path } from './paths';

/** A value that is put at a path: a string, a marked key, or something that is not followed. */
export interface Origin {
  readonly path: Path;
  readonly node: TS.Node;
}

/** Methods of a list that give each item to a function, with the steps from the list to their result. */
const LIST_METHODS = new Map<string, Path | undefined>([
  ['find', [ANY]],
  ['filter', []],
  ['findIndex', undefined],
  ['some', undefined],
  ['every', undefined],
  ['forEach', undefined],
  ['map', undefined],
]);

/** A function that calls itself with a part of its argument would be followed for ever. */
const LONGEST_PATH = 12;

function isWrapper(node: TS.Node): node is TS.Node & { expression: TS.Expression } {
  return (
    ts.isParenthesizedExpression(node) ||
    ts.isNonNullExpression(node) ||
    (ts.isAsExpression(node) && node.type.getText() === 'const')
  );
}

function isThis(node: TS.Node): node is TS.ThisExpression {
  return node.kind === ts.SyntaxKind.ThisKeyword;
}

function isBlank(node: TS.Node): boolean {
  return ts.isStringLiteral(node) && !node.text;
}

function isNullish(node: TS.Node): boolean {
  return /^(null|undefined)$/.test(node.getText());
}

/** Whether a method can read an argument that has no parameter of its own. */
function takesAll(method: TS.MethodDeclaration): boolean {
  return (
    method.parameters.some(({ dotDotDotToken }) => dotDotDotToken) ||
    findNodes(method, ts.isIdentifier).some(({ text }) => text === 'arguments')
  );
}

function isTested(node: TS.Node): boolean {
  const { parent } = node;
  return (
    ts.isIfStatement(parent) ||
    ts.isExpressionStatement(parent) ||
    (ts.isConditionalExpression(parent) && parent.condition === node) ||
    (ts.isPrefixUnaryExpression(parent) && parent.operator === ts.SyntaxKind.ExclamationToken)
  );
}

/** What a class puts into its members, and what it does with them. */
export class ClassFlow {
  readonly origins: Origin[] = [];
  /** The values that go where they are not followed: they may be compared, sent or stored. */
  readonly escapes: Path[] = [];
  /** The paths that are written after the start. */
  readonly writes: Path[] = [];
  /** The paths that are given `''`. */
  readonly blanks: Path[] = [];
  /** The types that are written for its values. */
  readonly types: Origin[] = [];
  readonly #followed = new Set<string>();

  constructor(
    private readonly owner: TS.ClassDeclaration,
    private readonly outsiders: Outsiders,
  ) {
    for (const member of owner.members) this.#member(member);
    for (const node of findNodes(owner, isThis)) this.#use(node, []);
  }

  /** Follows a value into a method of the class. */
  pass(path: Path, method: string, index: number): void {
    const member = findMember(this.owner, method);
    if (!member || !ts.isMethodDeclaration(member) || !member.body || takesAll(member))
      this.escapes.push(path);
    else this.#bind(member.parameters[index], path);
  }

  #member(member: TS.ClassElement): void {
    const name = nameOf(member);
    if (!name) return;
    const { type } = member as TS.PropertyDeclaration;
    this.#declare(type, ts.isMethodDeclaration(member) ? [name, CALL] : [name]);
    if (ts.isPropertyDeclaration(member) && member.initializer)
      this.#put(member.initializer, [name]);
    else if (ts.isGetAccessor(member)) this.#putAll(returnsOf(member.body), [name]);
    else if (ts.isMethodDeclaration(member)) this.#putAll(returnsOf(member.body), [name, CALL]);
  }

  #declare(node: TS.TypeNode | undefined, path: Path): void {
    if (node) this.types.push({ node, path });
  }

  #putAll(nodes: readonly TS.Node[], path: Path): void {
    for (const node of nodes) this.#put(node, path);
  }

  #put(node: TS.Node, path: Path): void {
    if (isWrapper(node)) return this.#put(node.expression, path);
    if (ts.isConditionalExpression(node))
      return this.#putAll([node.whenTrue, node.whenFalse], path);
    if (ts.isSpreadElement(node)) return this.#put(node.expression, path.slice(0, -1));
    if (ts.isArrayLiteralExpression(node)) return this.#putAll(node.elements, [...path, ANY]);
    if (ts.isObjectLiteralExpression(node)) {
      // A function of the object's own reaches its texts through `this`.
      if (findNodes(node, isThis).some((each) => instanceAt(each)?.parent !== this.owner))
        this.escapes.push(path);
      for (const each of node.properties) {
        if (ts.isPropertyAssignment(each))
          this.#put(each.initializer, [...path, nameOf(each) ?? ANY]);
        else this.origins.push({ node: each, path: [...path, nameOf(each) ?? ANY] });
      }
      return;
    }
    if (ts.isCallExpression(node) && node.arguments.length === 1) {
      const [callee, value] = [node.expression.getText(), node.arguments[0]];
      if (/^(signal|computed)$/.test(callee))
        this.#declare(node.typeArguments?.[0], [...path, CALL]);
      if (callee === 'signal') return this.#put(value, [...path, CALL]);
      if (callee === 'computed' && ts.isArrowFunction(value))
        return this.#putAll(returnsOf(value.body), [...path, CALL]);
    }
    const constant = ts.isIdentifier(node) && this.outsiders.soleConstant(node);
    if (constant && constant.initializer) {
      this.#declare(constant.type, path);
      this.#put(constant.initializer, path);
    } else if (isBlank(node)) this.blanks.push(path);
    else if (!isNullish(node)) this.origins.push({ node, path });
  }

  #write(nodes: readonly TS.Node[], path: Path, write: TS.Node): void {
    this.writes.push(path);
    this.#putAll(nodes, path);
    // The value of an assignment may go on, as in `send((this.note = 'Done'))`.
    if (!ts.isExpressionStatement(write.parent) && ts.isBinaryExpression(write)) {
      const outer = ts.findAncestor(write.parent, (each) => !ts.isParenthesizedExpression(each));
      if (!outer || !ts.isArrowFunction(outer)) this.escapes.push(path);
    }
  }

  /** Follows a variable or a parameter that holds the value. */
  #bind(
    declaration: TS.VariableDeclaration | TS.ParameterDeclaration | undefined,
    path: Path,
  ): void {
    if (!declaration) return;
    const name = nameOf(declaration);
    const isRest = ts.isParameter(declaration) && !!declaration.dotDotDotToken;
    if (!name || isRest || path.length > LONGEST_PATH) return void this.escapes.push(path);
    this.#declare(declaration.type, path);
    const id = `${declaration.pos} ${path.join(' ')}`;
    if (this.#followed.has(id)) return;
    this.#followed.add(id);
    const scope = ts.findAncestor(declaration, ts.isFunctionLike) ?? this.owner;
    for (const each of findNodes(scope, ts.isIdentifier))
      if (each.text === name && isReference(each) && findDeclaration(name, each) === declaration)
        this.#use(each, path);
  }

  #use(node: TS.Node, path: Path): void {
    const { parent } = node;
    if (isWrapper(parent)) return this.#use(parent, path);
    if (ts.isPropertyAccessExpression(parent))
      return this.#use(parent, [...path, parent.name.text]);
    if (ts.isElementAccessExpression(parent) && parent.expression === node)
      return this.#use(parent, [...path, ANY]);
    if (ts.isCallExpression(parent))
      return parent.expression === node
        ? this.#call(parent, path)
        : this.#argument(parent, node, path);
    if (ts.isVariableDeclaration(parent) && parent.parent.flags & ts.NodeFlags.Const)
      return this.#bind(parent, path);
    if (ts.isForOfStatement(parent) && ts.isVariableDeclarationList(parent.initializer))
      return this.#bind(parent.initializer.declarations[0], [...path, ANY]);
    const isTarget =
      ts.isBinaryExpression(parent) &&
      parent.left === node &&
      parent.operatorToken.kind === ts.SyntaxKind.EqualsToken &&
      !ts.isIdentifier(node);
    if (isTarget) this.#write([parent.right], path, parent);
    else if (!isTested(node)) this.escapes.push(path);
  }

  #argument(call: TS.CallExpression, node: TS.Node, path: Path): void {
    const callee = call.expression.getText();
    const method = /^this\.([#\w$]+)$/.exec(callee)?.[1];
    if (!path.length && /^this\.[#\w$]+\.bind$/.test(callee)) return;
    // After a spread, it is not known which parameter gets the value.
    if (method && !call.arguments.some(ts.isSpreadElement))
      this.pass(path, method, call.arguments.indexOf(node as TS.Expression));
    else this.escapes.push(path);
  }

  #call(call: TS.CallExpression, callee: Path): void {
    if (callee.length === 1) return this.#use(call, [...callee, CALL]);
    const [receiver, method] = [callee.slice(0, -1), callee[callee.length - 1]];
    const [first] = call.arguments;
    if (method === 'set' && call.arguments.length === 1)
      return this.#write([first], [...receiver, CALL], call);
    if (method === 'push') return this.#write(call.arguments, [...receiver, ANY], call);
    if (
      !LIST_METHODS.has(method) ||
      !first ||
      !ts.isArrowFunction(first) ||
      first.parameters.length > 2
    )
      return void this.escapes.push(receiver);
    this.#bind(first.parameters[0], [...receiver, ANY]);
    const result = LIST_METHODS.get(method);
    if (result) this.#use(call, [...receiver, ...result]);
  }
}
