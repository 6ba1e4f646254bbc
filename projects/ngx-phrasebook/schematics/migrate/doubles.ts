import type TS from 'typescript';
import { findMember, returnsOf, ts, walk } from '@phrasebook/tooling/sources';
import { calleeName, declarationsOf, initializerOf, isWrapper } from './syntax';

/** Finds what stands in for the service: objects, classes, spies, and the variables that hold them. */
export class Doubles {
  readonly #found = new Set<TS.Node>();

  constructor(
    private readonly checker: TS.TypeChecker,
    /** Whether a token, a type or an expression is the service's. */
    private readonly isService: (node: TS.Node) => boolean,
    private readonly isExpected: (node: TS.Expression) => boolean,
  ) {}

  has(node: TS.Node): boolean {
    return this.#found.has(node);
  }

  search(file: TS.SourceFile): void {
    walk(file, (node) => {
      if (ts.isObjectLiteralExpression(node)) {
        const token = findMember(node, 'provide');
        if (token && this.isService(initializerOf(token) ?? token)) this.#followProvider(node);
        else if (node.properties.length && this.isExpected(node)) this.#follow(node);
      } else if (ts.isClassLike(node)) {
        if (node.heritageClauses?.some(({ types }) => types.some(this.isService)))
          this.#found.add(node);
      } else if (ts.isAssertionExpression(node)) {
        if (this.isService(node.type) || this.isExpected(node)) this.#follow(node);
      } else if (ts.isNewExpression(node)) {
        for (const each of node.arguments ?? []) if (this.isExpected(each)) this.#follow(each);
      } else if (ts.isCallExpression(node)) this.#searchCall(node);
    });
  }

  #searchCall(call: TS.CallExpression): void {
    const name = calleeName(call);
    const [first, second] = call.arguments;
    if (name === 'createSpyObj') {
      if (call.typeArguments?.some(this.isService) || this.isExpected(call)) this.#follow(call);
    } else if (/^(overrideProvider|[mM]ock\w*|createSpy\w+|provide\w*Mock\w*)$/.test(name)) {
      if (!first || !this.isService(first)) return;
      this.#follow(call);
      if (name === 'overrideProvider') this.#followProvider(second);
      else this.#follow(second);
    }
  }

  #followProvider(provider: TS.Node | undefined): void {
    for (const name of ['useValue', 'useClass', 'useFactory', 'useExisting'])
      this.#follow(provider && findMember(provider, name));
  }

  /** Goes back from a value to where it is made. A function stands for its result. */
  #follow(node: TS.Node | undefined): void {
    if (!node || this.#found.has(node) || node.getSourceFile().isDeclarationFile) return;
    this.#found.add(node);
    for (const source of this.#sourcesOf(node)) this.#follow(source);
  }

  #sourcesOf(node: TS.Node): readonly (TS.Node | undefined)[] {
    if (isWrapper(node) || ts.isNewExpression(node)) return [node.expression];
    if (ts.isConditionalExpression(node)) return [node.whenTrue, node.whenFalse];
    if (ts.isBinaryExpression(node)) return [node.left, node.right];
    if (ts.isIdentifier(node) || ts.isPropertyAccessExpression(node))
      return declarationsOf(node, this.checker);
    if (ts.isShorthandPropertyAssignment(node)) return [node.name];
    if (ts.isTypeReferenceNode(node)) return [node.typeName];
    if (ts.isObjectLiteralExpression(node))
      return node.properties.filter(ts.isSpreadAssignment).map(({ expression }) => expression);
    if (ts.isClassLike(node))
      return (node.heritageClauses ?? []).flatMap(({ types }) => types.map((t) => t.expression));
    if (ts.isCallExpression(node))
      return /^(assign|freeze)$/.test(calleeName(node)) ? node.arguments : [node.expression];
    const { type } = node as { type?: TS.TypeNode };
    if (ts.isFunctionLike(node))
      return [type, ...returnsOf((node as TS.FunctionLikeDeclaration).body)];
    return [type, initializerOf(node), ...this.#assignedTo(node)];
  }

  /** What the file assigns to a variable, or passes for a parameter. */
  #assignedTo(declaration: TS.Node): (TS.Node | undefined)[] {
    const values: (TS.Node | undefined)[] = [];
    const name = (declaration as TS.NamedDeclaration).name?.getText();
    if (!name) return values;
    walk(declaration.getSourceFile(), (node) => {
      if (ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.EqualsToken) {
        const { left, right } = node;
        if (
          left.getText().endsWith(name) &&
          declarationsOf(left, this.checker).some((each) => each === declaration)
        )
          values.push(right);
      } else if (ts.isParameter(declaration) && ts.isCallExpression(node)) {
        const owner = declaration.parent;
        const callees = declarationsOf(node.expression, this.checker);
        if (callees.some((each) => each === owner || each === owner.parent))
          values.push(node.arguments[owner.parameters.indexOf(declaration)]);
      }
    });
    return values;
  }
}
