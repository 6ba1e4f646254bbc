import * as ng from '@angular/compiler';
import { Expression, unwrap } from './expressions';
import { Unsafe, rangeOf } from './parts';
import type { Nullability, ValueType } from './types';

/** A template variable: the value of an expression, or each item of it. Without one, its type is not known. */
interface Variable {
  readonly source?: string;
  readonly kind?: 'item' | 'present';
  readonly outer: Variables;
}
type Variables = ReadonlyMap<string, Variable>;

/** What holds at one place of a template. */
interface Surroundings {
  readonly variables: Variables;
  /** The conditions that are true here, and the loops' indexes: none of them is null. */
  readonly truths: readonly string[];
  /** All code that may narrow a type here. */
  readonly tests: readonly string[];
}

const INDEX = /([\w$]+)\s*=\s*\$?index\b|\bindex\s+as\s+([\w$]+)/g;
const NEVER_NULL_PIPES = /^(locale[A-Z]\w+|languageName|json)$/;
const NULLABLE_PIPES = /^(async|currency|date|number|percent)$/;
const CASE_PIPES = /^(upper|lower|title)case$/;

function declare(around: Surroundings, name: string, variable: Partial<Variable>): Surroundings {
  const { variables: outer } = around;
  const truths = around.truths.filter((each) => each.split(/[^\w$]/)[0] !== name);
  return { ...around, truths, variables: new Map(outer).set(name, { ...variable, outer }) };
}

/** Enters a block or a structural directive, given its name and what stands between its semicolons. */
function enter(around: Surroundings, name: string, clauses: readonly string[]): Surroundings {
  let inner = around;
  for (const [, alias] of clauses
    .join(';')
    .matchAll(/(?:\b(?:as|let)\s+|,\s*(?=\w+\s*=))([\w$]+)/g))
    inner = declare(inner, alias, {});
  const [first = '', ...rest] = clauses.map((each) => each.trim());
  const [, item, list] = /^(?:let\s+)?([\w$]+)\s+of\s+([^]*)/.exec(first) ?? [];
  if (item && !/^(for|\*ngFor)$/.test(name)) return declare(inner, item, {});
  if (item) {
    const indexes = Array.from(rest.join(';').matchAll(INDEX), ([, left, right]) => left ?? right);
    inner = declare(inner, item, { source: list, kind: 'item' });
    return { ...inner, truths: [...inner.truths, ...indexes] };
  }
  if (!/^(if|else if|\*ngIf)$/.test(name)) return inner;
  const [source, alias = /^as\s+([\w$]+)/.exec(rest[0] ?? '')?.[1]] = first.split(/\s+as\s+/);
  const truths = source.includes('||') ? [] : source.split('&&').map((each) => each.trim());
  inner = { ...inner, truths: [...inner.truths, ...(source.includes('? ') ? [] : truths)] };
  return alias ? declare(inner, alias, { source, kind: 'present' }) : inner;
}

function conditionsOf(node: ng.Node): string[] {
  if (node instanceof ng.Block) return node.parameters.map(({ expression }) => expression);
  return node instanceof ng.Element
    ? node.attrs.flatMap(({ name, value }) => (/^(\*|\[ngIf)/.test(name) ? value.split(';') : []))
    : [];
}

function surroundingsAt(nodes: readonly ng.Node[], at: number, outer: Surroundings): Surroundings {
  let around = outer;
  for (const node of nodes)
    if (node instanceof ng.LetDeclaration)
      around = declare(around, node.name, { source: node.value });
  const node = nodes.find((each) => rangeOf(each).start <= at && at < endOf(each));
  if (!(node instanceof ng.Block || node instanceof ng.Element)) return around;
  // An `@else` is narrowed by the blocks before it.
  const isElse = node instanceof ng.Block && node.name.startsWith('else');
  const tests = (isElse ? nodes : [node]).flatMap(conditionsOf);
  around = { ...around, tests: [...around.tests, ...tests] };
  if (node instanceof ng.Block) around = enter(around, node.name, conditionsOf(node));
  else
    for (const { name, value } of node.attrs) {
      if (name.startsWith('*')) around = enter(around, name, value.split(';'));
      if (name.startsWith('let-')) around = declare(around, name.slice(4), {});
    }
  return surroundingsAt(node.children, at, around);
}

/** An element without an end tag spans only its start tag. */
function endOf(node: ng.Node): number {
  const last = node instanceof ng.Element && !node.endSourceSpan && node.children.at(-1);
  return last ? endOf(last) : rangeOf(node).end;
}

function mayBeNarrowed(source: string, { tests, variables }: Surroundings): boolean {
  const [root] = source.split(/[^\w$]/);
  const variable = variables.get(root);
  // A `@let` has the type that its value has where it stands.
  if (variable?.source && !variable.kind) return tests.length > 0;
  return tests
    .map((test) => test.replace(/\sas\s+[\w$]+\s*$/, ''))
    .filter((test) => !/^\s*(as|track|let|[\w$]+\s+of)\s/.test(test))
    .filter((test) => source.includes('?.') || !/^\s*[\w$]+\s*$/.test(test))
    .some((test) => test.split(/[^\w$]+/).includes(root));
}

/** Tells from the component's types whether a value in its template may be null. */
export class Nullabilities {
  constructor(
    private readonly code: string,
    private readonly nodes: readonly ng.Node[],
    private readonly component?: () => ValueType | undefined,
  ) {}

  of(expression: Expression, offset: number): Nullability {
    if (!expression.mayBeNull()) return 'never';
    const references = Array.from(this.code.matchAll(/\s(?:#|ref-)([\w$]+)/g), ([, name]) => name);
    const variables = new Map(references.map((name) => [name, { outer: new Map() }]));
    const around = surroundingsAt(this.nodes, offset, { variables, truths: [], tests: [] });
    return this.#nullability(expression, expression.ast, around);
  }

  #nullability(expression: Expression, node: ng.AST, around: Surroundings): Nullability {
    const ast = unwrap(node);
    if (!expression.mayBeNull(ast)) return 'never';
    const of = (part: ng.AST): Nullability => this.#nullability(expression, part, around);
    const allNever = (...parts: ng.AST[]): Nullability =>
      parts.every((each) => of(each) === 'never') ? 'never' : 'unknown';
    if (ast instanceof ng.Conditional) {
      const isTested = expression.sourceOf(ast.condition) === expression.sourceOf(ast.trueExp);
      return allNever(...(isTested ? [] : [ast.trueExp]), ast.falseExp);
    }
    if (ast instanceof ng.Binary)
      return ast.operation === '&&' ? allNever(ast.left, ast.right) : allNever(ast.right);
    if (ast instanceof ng.BindingPipe) {
      if (NEVER_NULL_PIPES.test(ast.name)) return 'never';
      if (CASE_PIPES.test(ast.name) || ast.name === 'translate') return allNever(ast.exp);
      return NULLABLE_PIPES.test(ast.name) ? 'maybe' : 'unknown';
    }
    const source = expression.sourceOf(ast);
    if (around.truths.includes(source)) return 'never';
    const own = this.#type(ast, around.variables)?.nullability ?? 'unknown';
    if (own === 'never' && !source.includes('?.')) return own;
    // Angular warns of a `??` after a value that a condition has narrowed, or that a `!` vouches for.
    if (mayBeNarrowed(source, around) || expression.source.includes('!')) return 'unknown';
    return own === 'never' ? this.#chain(ast, around.variables) : own;
  }

  /** `a?.b` is null if `a` is. */
  #chain(node: ng.AST, variables: Variables): Nullability {
    const ast = unwrap(node);
    if (!('receiver' in ast)) return 'unknown';
    const receiver = ast.receiver as ng.AST;
    const isSafe = ast instanceof ng.SafePropertyRead || ast instanceof ng.SafeCall;
    return isSafe && this.#type(receiver, variables)?.nullability === 'maybe'
      ? 'maybe'
      : this.#chain(receiver, variables);
  }

  #type(node: ng.AST, variables: Variables): ValueType | undefined {
    const ast = unwrap(node);
    if (ast instanceof ng.ImplicitReceiver || ast instanceof ng.ThisReceiver)
      return this.component?.();
    if (ast instanceof ng.Call || ast instanceof ng.SafeCall)
      return this.#type(ast.receiver, variables)?.result();
    if (ast instanceof ng.BindingPipe)
      return ast.name === 'async' ? this.#type(ast.exp, variables)?.awaited() : undefined;
    if (!(ast instanceof ng.PropertyRead || ast instanceof ng.SafePropertyRead)) return undefined;
    const isBare = ast.receiver instanceof ng.ImplicitReceiver;
    const variable = isBare ? variables.get(ast.name) : undefined;
    return variable
      ? this.#variable(variable)
      : this.#type(ast.receiver, variables)?.member(ast.name);
  }

  #variable({ source, kind, outer }: Variable): ValueType | undefined {
    // Both a narrowed value and `a?.b` would have another type than the one found here.
    if (!source || (!kind && source.includes('?.'))) return undefined;
    try {
      const type = this.#type(new Expression(source).ast, outer);
      if (kind) return kind === 'item' ? type?.item() : type?.present();
      return type;
    } catch (error) {
      if (error instanceof Unsafe) return undefined;
      throw error;
    }
  }
}
