import type TS from 'typescript';
import { assignmentsTo, findDeclaration, findMember, nameOf, returnsOf } from './declarations';
import { type Origin, findExport, findImport, isImport } from './imports';
import type { Modules } from './modules';
import { ts } from './typescript';
import {
  UNKNOWN,
  type Value,
  type Values,
  binary,
  concat,
  literal,
  mapText,
  patternsOf,
} from './values';

const CASES = new Map<string, (piece: string) => string>([
  ['toLowerCase', (piece) => piece.toLowerCase()],
  ['toUpperCase', (piece) => piece.toUpperCase()],
]);

/** A variable that starts as `'error.'` is about to have more put after it. */
function asStart(value: Value): Value {
  const isOpen = value.kind === 'text' && /^\S+[._]$/.test(value.pattern.at(-1) ?? '');
  return isOpen ? concat([value], UNKNOWN)[0] : value;
}

/** A string, or a fixed piece of a template literal, which may end on `${`. */
function written(node: TS.StringLiteralLike | TS.TemplateLiteralToken): Values {
  const file = node.getSourceFile();
  const closing = ts.isTemplateHead(node) || ts.isTemplateMiddle(node) ? 2 : 1;
  return literal(node.text, file.fileName, node.getStart(file) + 1, node.end - closing);
}

function instances(types: Values): Values {
  return types.map((of) => (of.kind === 'text' ? of : { kind: 'instance', of }));
}

/** Works out what an expression may be, by following declarations across the app's files. */
export class Evaluator {
  readonly #modules: Modules;
  readonly #known = new WeakMap<TS.Node, Values>();
  #depth = 0;

  constructor(modules: Modules) {
    this.#modules = modules;
  }

  /** An evaluator for which these declarations, such as parameters, have these values. */
  assuming(bound: Iterable<readonly [TS.Node, Values]>): Evaluator {
    const evaluator = new Evaluator(this.#modules);
    for (const [node, values] of bound) evaluator.#known.set(node, values);
    return evaluator;
  }

  /** Takes an expression, a type or a declaration. */
  of(node: TS.Node | undefined): Values {
    if (!node || this.#depth > 100) return UNKNOWN;
    if (ts.isStringLiteralLike(node)) return written(node);
    if (ts.isNumericLiteral(node)) return [{ kind: 'number', written: node.text }];
    let values = this.#known.get(node);
    if (values) return values;
    // What depends on itself is unknown.
    this.#known.set(node, UNKNOWN);
    this.#depth++;
    values = this.#expression(node) ?? this.#declaration(node) ?? this.#type(node) ?? UNKNOWN;
    this.#depth--;
    this.#known.set(node, (values = values.length > 1 ? [...new Set(values)] : values));
    return values;
  }

  member(owners: Values, name: string): Values {
    return owners.flatMap((owner) => this.#member(owner, name) ?? UNKNOWN);
  }

  /** `owners[index]`. An index that is not known may give any member. */
  element(owners: Values, index: Values): Values {
    return patternsOf(index).flatMap((pattern) =>
      owners.flatMap((owner) => {
        // An empty list is filled later.
        if (owner.kind === 'list') return owner.items.length ? owner.items : UNKNOWN;
        if (pattern.length === 1) return this.member([owner], pattern[0]);
        const isObject = owner.kind === 'node' && ts.isObjectLiteralExpression(owner.node);
        return isObject
          ? (owner.node as TS.ObjectLiteralExpression).properties.flatMap((each) => this.of(each))
          : UNKNOWN;
      }),
    );
  }

  /** The result of a call. A function's own parameters are unknown within it. */
  call(callees: Values, first: () => Values): Values {
    return callees.flatMap((callee): Values => {
      if (callee.kind === 'signal') return callee.values;
      if (callee.kind === 'node' && ts.isFunctionLike(callee.node))
        return this.#result(callee.node);
      const name =
        callee.kind === 'api'
          ? callee.name
          : callee.kind === 'method'
            ? `${callee.owner}.${callee.name}`
            : '';
      if (/^(_|marker|dynamicKey|injectTranslations)$/.test(name)) return first();
      if (/^(inject|(Environment)?Injector\.get|TestBed\.inject)$/.test(name))
        return instances(first());
      if (/^(signal|input|model)$/.test(name))
        return [{ kind: 'signal', values: [...first(), ...UNKNOWN] }];
      return name === 'computed'
        ? [{ kind: 'signal', values: this.call(first(), () => UNKNOWN) }]
        : UNKNOWN;
    });
  }

  #result(node: TS.SignatureDeclaration): Values {
    const returned = returnsOf((node as TS.FunctionLikeDeclaration).body).flatMap((each) =>
      this.of(each),
    );
    return this.#typed(node.type) ?? (returned.length ? returned : UNKNOWN);
  }

  /** The instance that an annotation names, if it names a class. */
  #typed(type: TS.TypeNode | undefined): Values | undefined {
    const isClass = (value: Value): boolean =>
      value.kind === 'instance' &&
      (value.of.kind === 'api'
        ? /Service$|^Translate(Title|Pipe)$|Injector$/.test(value.of.name)
        : value.of.kind === 'node' && ts.isClassLike(value.of.node));
    const values = type && this.of(type).filter(isClass);
    return values?.length ? values : undefined;
  }

  #origin(origin: Origin): Values {
    return !origin
      ? UNKNOWN
      : 'api' in origin
        ? [{ kind: 'api', name: origin.api }]
        : this.of(origin.node);
  }

  #member(owner: Value, name: string): Values | undefined {
    const change = CASES.get(name);
    if (owner.kind === 'text')
      return (
        change && [{ kind: 'signal', values: mapText([owner], (pattern) => pattern.map(change)) }]
      );
    if (owner.kind === 'api')
      return [{ kind: 'api', name: owner.name === '*' ? name : `${owner.name}.${name}` }];
    const target = owner.kind === 'instance' ? owner.of : owner;
    if (target.kind === 'api') return [{ kind: 'method', owner: target.name, name }];
    if (target.kind !== 'node') return undefined;
    const { node } = target;
    if (ts.isSourceFile(node)) return this.#origin(findExport(this.#modules, node, name));

    const base =
      ts.isClassLike(node) &&
      node.heritageClauses?.find(({ token }) => token === ts.SyntaxKind.ExtendsKeyword)?.types[0]
        .expression;
    const inherited = (): Values =>
      base && this.#depth < 100
        ? this.#deeper(() => this.member(instances(this.of(base)), name))
        : UNKNOWN;
    const own = findMember(node, name);
    // A subclass of the service is still the service, whatever it overrides.
    if (own && base && ts.isMethodDeclaration(own) && inherited()[0]?.kind === 'method')
      return inherited();
    return own ? this.of(own) : inherited();
  }

  #deeper(evaluate: () => Values): Values {
    this.#depth++;
    const values = evaluate();
    this.#depth--;
    return values;
  }

  #expression(node: TS.Node): Values | undefined {
    if (ts.isIdentifier(node))
      return node.text === 'undefined' ? [] : this.of(findDeclaration(node.text, node));
    if (node.kind === ts.SyntaxKind.NullKeyword) return [];
    if (node.kind === ts.SyntaxKind.ThisKeyword || node.kind === ts.SyntaxKind.SuperKeyword)
      return instances(this.of(ts.findAncestor(node, ts.isClassLike)));
    if (ts.isAsExpression(node)) return this.#typed(node.type) ?? this.of(node.expression);
    if (
      ts.isParenthesizedExpression(node) ||
      ts.isNonNullExpression(node) ||
      ts.isSatisfiesExpression(node) ||
      ts.isTypeAssertionExpression(node) ||
      ts.isSpreadElement(node)
    )
      return this.of(node.expression);
    if (ts.isConditionalExpression(node))
      return [...this.of(node.whenTrue), ...this.of(node.whenFalse)];
    if (ts.isBinaryExpression(node))
      return binary(
        ts.tokenToString(node.operatorToken.kind) ?? '',
        () => this.of(node.left),
        () => this.of(node.right),
      );
    if (ts.isTemplateExpression(node))
      return concat(
        written(node.head),
        ...node.templateSpans.flatMap((span) => [this.of(span.expression), written(span.literal)]),
      );
    if (ts.isArrayLiteralExpression(node))
      return [{ kind: 'list', items: node.elements.flatMap((each) => this.of(each)) }];
    if (ts.isPropertyAccessExpression(node))
      return this.member(this.of(node.expression), node.name.text);
    if (ts.isElementAccessExpression(node))
      return this.element(this.of(node.expression), this.of(node.argumentExpression));
    if (ts.isNewExpression(node)) return instances(this.of(node.expression));
    if (!ts.isCallExpression(node)) return undefined;
    const { expression: callee, arguments: args } = node;
    if (ts.isPropertyAccessExpression(callee)) {
      const list = callee.expression;
      if (callee.name.text === 'join' && ts.isArrayLiteralExpression(list) && args[0]) {
        return concat(
          ...list.elements.flatMap((each) => [this.of(args[0]), this.of(each)]).slice(1),
        );
      }
      if (callee.name.text === 'concat' && this.of(list)[0]?.kind === 'text')
        return concat(...[list, ...args].map((each) => this.of(each)));
      if (callee.name.text === 'freeze') return this.of(args[0]);
      if (callee.name.text === 'map' && args[0])
        return [{ kind: 'list', items: this.call(this.of(args[0]), () => UNKNOWN) }];
      // Injectors are passed around under many types.
      const token =
        /^(get|inject)$/.test(callee.name.text) &&
        args[0] &&
        ts.isIdentifier(args[0]) &&
        /^Transl/.test(args[0].text);
      if (token) return instances(this.of(args[0]));
    }
    const callees = this.of(callee);
    // The call stands for its texts, so that their readers can be told from others of the same name.
    if (callees.some((each) => each.kind === 'api' && each.name === 'defineTranslations'))
      return [{ kind: 'node', node }];
    return this.call(callees, () => this.of(args[0]));
  }

  #declaration(node: TS.Node): Values | undefined {
    if (isImport(node)) return this.#origin(findImport(this.#modules, node));
    if (ts.isGetAccessor(node)) return this.#result(node);
    if (
      ts.isObjectLiteralExpression(node) ||
      ts.isClassLike(node) ||
      ts.isEnumDeclaration(node) ||
      ts.isInterfaceDeclaration(node) ||
      ts.isFunctionLike(node) ||
      ts.isSourceFile(node)
    )
      return [{ kind: 'node', node }];
    if (ts.isShorthandPropertyAssignment(node)) return this.of(node.name);
    if (ts.isPropertyAssignment(node) || ts.isEnumMember(node)) return this.of(node.initializer);
    if (ts.isPropertySignature(node)) return this.of(node.type);
    if (ts.isBindingElement(node))
      return this.member(
        this.of(node.parent.parent),
        nameOf({ name: node.propertyName ?? node.name }) ?? '',
      );
    if (!ts.isVariableDeclaration(node) && !ts.isPropertyDeclaration(node) && !ts.isParameter(node))
      return undefined;

    const typed = this.#typed(node.type);
    if (typed) return typed;
    const loop = node.parent.parent;
    if (ts.isVariableDeclaration(node) && ts.isForOfStatement(loop))
      return this.element(this.of(loop.expression), UNKNOWN);
    const assigned = ts.isPropertyDeclaration(node)
      ? assignmentsTo(node.parent, nameOf(node) ?? '')
      : [];
    const values = [node.initializer ?? [], assigned].flat().flatMap((each) => this.of(each));
    const isFixed = ts.isVariableDeclaration(node)
      ? node.parent.flags & ts.NodeFlags.Const
      : ts.isPropertyDeclaration(node) &&
        ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Readonly;
    return isFixed && values.length ? values : [...values.map(asStart), ...this.of(node.type)];
  }

  #type(node: TS.Node): Values | undefined {
    if (ts.isUnionTypeNode(node)) return node.types.flatMap((each) => this.of(each));
    if (ts.isTypeLiteralNode(node)) return [{ kind: 'node', node }];
    if (ts.isQualifiedName(node)) return this.member(this.of(node.left), node.right.text);
    if (ts.isTypeAliasDeclaration(node)) return this.of(node.type);
    if (!ts.isTypeReferenceNode(node)) return undefined;
    const name = node.typeName.getText();
    if (/^(Pick|Omit|Readonly|Partial)$/.test(name)) return this.of(node.typeArguments?.[0]);
    const declaration = findDeclaration(name, node);
    return declaration && ts.isTypeAliasDeclaration(declaration)
      ? this.of(declaration)
      : instances(this.of(node.typeName));
  }
}
