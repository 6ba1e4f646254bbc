import * as ng from '@angular/compiler';
import { paramName } from '../param-name';
import { type Part, type Range, Unsafe, wordsOf } from './parts';
import { hasWords } from './prose';

/** A text that an expression may give as its value. */
export interface Literal extends Range {
  readonly parts: readonly Part[];
}

/** Where a value stands. `field` is its name within an object. */
export interface Field extends Range {
  readonly field?: string;
}

const OPENING = '('.charCodeAt(0);
const CLOSING = ')'.charCodeAt(0);
const CASE_PIPES = /^(uppercase|lowercase|titlecase)$/;

/** Before Angular 20, parentheses leave no node, and the class does not exist. */
export function unwrap(ast: ng.AST): ng.AST {
  const isWrapper =
    ast instanceof ng.NonNullAssert || /^_?ParenthesizedExpression/.test(ast.constructor.name);
  return isWrapper ? unwrap((ast as ng.NonNullAssert).expression) : ast;
}

export function stringOf(node: ng.AST): string | undefined {
  const ast = unwrap(node);
  return ast instanceof ng.LiteralPrimitive && typeof ast.value === 'string'
    ? ast.value
    : undefined;
}

/** One expression of a template, without its comment. */
export class Expression {
  readonly source: string;
  readonly ast: ng.AST;

  constructor(written: string) {
    this.source = written
      .replace(/('(?:\\.|[^'\\])*'|"(?:\\.|[^"\\])*"|`(?:\\.|[^`\\])*`)|\/\/[^]*/g, '$1')
      .trim();
    const place = new ng.ParseLocation(new ng.ParseSourceFile(this.source, ''), 0, 0, 0);
    const span = new ng.ParseSourceSpan(place, place);
    const { ast, errors } = new ng.Parser(new ng.Lexer()).parseBinding(this.source, span, 0);
    if (errors.length || !this.source)
      throw new Unsafe(`"${this.source}" is not a valid expression`);
    this.ast = unwrap(ast);
  }

  /** A name for the param that holds its value. */
  name(node = this.ast): string {
    const ast = unwrap(node);
    if (ast instanceof ng.BindingPipe) return this.name(ast.exp);
    if (ast instanceof ng.Call || ast instanceof ng.SafeCall || ast instanceof ng.KeyedRead)
      return this.name(ast.receiver);
    // A Unary is a Binary without operands.
    if (ast instanceof ng.Unary) return this.name(ast.expr);
    if (ast instanceof ng.Binary) return this.name(ast.left);
    if (!(ast instanceof ng.PropertyRead || ast instanceof ng.SafePropertyRead)) return 'value';
    return paramName(ast.name);
  }

  /** A `??` after an expression that is never null does not compile. */
  mayBeNull(node = this.ast): boolean {
    const ast = unwrap(node);
    if (ast instanceof ng.LiteralPrimitive) return ast.value === null || ast.value === undefined;
    if (ast instanceof ng.Conditional)
      return this.mayBeNull(ast.trueExp) || this.mayBeNull(ast.falseExp);
    if (ast instanceof ng.Binary)
      return /^(\?\?|\|\|)$/.test(ast.operation)
        ? this.mayBeNull(ast.right)
        : ast.operation === '&&';
    if (ast instanceof ng.PropertyRead)
      return !/^(length|\$index|\$count)$/.test(ast.name) || this.source.includes('?.');
    return ![
      ng.PrefixNot,
      ng.TypeofExpression,
      ng.TemplateLiteral,
      ng.LiteralArray,
      ng.LiteralMap,
    ].some((type) => ast instanceof type);
  }

  /** The strings that it may give, whether they are words or not. Arguments and comparisons give none. */
  literals(node = this.ast): Literal[] {
    const ast = unwrap(node);
    if (ast instanceof ng.Conditional)
      return [...this.literals(ast.trueExp), ...this.literals(ast.falseExp)];
    if (ast instanceof ng.BindingPipe)
      return CASE_PIPES.test(ast.name) ? this.literals(ast.exp) : [];
    if (ast instanceof ng.Binary && ast.operation === '&&') return this.literals(ast.right);
    const parts = this.joined(ast);
    const isSentence = parts && (stringOf(ast) !== undefined || hasWords(wordsOf(parts)));
    if (isSentence) return [{ ...this.#range(ast), parts }];
    if (ast instanceof ng.TemplateLiteral)
      return ast.expressions.flatMap((each) => this.literals(each));
    return ast instanceof ng.Binary && /^(\?\?|\|\||\+)$/.test(ast.operation)
      ? [...this.literals(ast.left), ...this.literals(ast.right)]
      : [];
  }

  /** Its value, or each item of a written list; of a written object, each field. */
  fields(ofItems: boolean): Field[] {
    const list = this.ast instanceof ng.LiteralArray ? this.ast.expressions : [];
    return (ofItems ? list.map(unwrap) : [this.ast]).flatMap((item): Field[] => {
      if (!(item instanceof ng.LiteralMap)) return [this.#range(item)];
      return item.keys.flatMap((key, index) =>
        'key' in key ? { ...this.#range(item.values[index]), field: key.key } : [],
      );
    });
  }

  /** The parts of a string, or of strings and values joined together. */
  joined(node: ng.AST): Part[] | undefined {
    const ast = unwrap(node);
    const text = stringOf(ast);
    if (text !== undefined) return [{ kind: 'text', text }];
    if (ast instanceof ng.TemplateLiteral) {
      return ast.elements.flatMap(({ text }, index): Part[] => [
        { kind: 'text', text },
        ...ast.expressions.slice(index, index + 1).map((each) => this.operand(each)),
      ]);
    }
    if (!(ast instanceof ng.Binary) || ast.operation !== '+') return undefined;
    const [left, right] = [this.joined(ast.left), this.joined(ast.right)];
    return (
      (left ?? right) && [
        ...(left ?? [this.operand(ast.left)]),
        ...(right ?? [this.operand(ast.right)]),
      ]
    );
  }

  operand(ast: ng.AST): Part {
    return { kind: 'param', expression: this.sourceOf(ast), isOperand: true };
  }

  sourceOf(ast: ng.AST): string {
    const { start, end } = this.#range(unwrap(ast));
    return this.source.slice(start, end);
  }

  /** Before Angular 20, a span may leave out the parenthesis of its first or last operand. */
  #range({ span }: ng.AST): Range {
    let { start, end } = span;
    let depth = 0;
    for (const token of new ng.Lexer().tokenize(this.source.slice(start, end))) {
      if (token.isCharacter(OPENING)) depth++;
      else if (token.isCharacter(CLOSING) && depth) depth--;
      else if (token.isCharacter(CLOSING)) start = this.source.lastIndexOf('(', start - 1);
    }
    for (; depth > 0; depth--) end = this.source.indexOf(')', end) + 1;
    return { start, end };
  }
}
