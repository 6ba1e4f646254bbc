import * as ng from '@angular/compiler';
import type { Evaluator } from './evaluator';
import { UNKNOWN, type Values, binary, concat, literal, mapText, text } from './values';

/** The names that a part of a template can see: its variables, then the component's members. */
export interface TemplateScope {
  readonly evaluator: Evaluator;
  readonly component: Values;
  readonly variables: Map<string, () => Values>;
  /** Within a `*translateBlock`. */
  readonly inBlock?: boolean;
  readonly source?: TemplateSource;
}

export interface TemplateSource {
  readonly file: string;
  /** What to add to an offset of the template to get one of the file. */
  readonly shift: number;
  /** The file's text, if the template is a string in it and so may have escapes. */
  readonly escaped?: string;
}

/** Within an expression, Angular counts an escape such as `\'` as one character. */
export function offsetIn(
  { span, sourceSpan }: ng.AST,
  offset: number,
  { source }: TemplateScope,
): number {
  if (!source?.escaped) return offset;
  const start = sourceSpan.start - span.start;
  let at = start;
  for (let left = offset - start; left > 0; left--) at += source.escaped[at] === '\\' ? 2 : 1;
  return at;
}

/** A string that stands at this offset of the template. */
export function writtenAt(written: string, offset: number, { source }: TemplateScope): Values {
  return literal(written, source?.file, offset + (source?.shift ?? 0));
}

/** Some kinds of node exist only in the newer compilers, so they are told by name. */
function isA<T>(node: ng.AST, name: string): node is ng.AST & T {
  return node.constructor.name === name;
}

function interleave(
  strings: string[],
  expressions: ng.AST[],
  start: number,
  scope: TemplateScope,
): Values {
  if (expressions.length === 1 && !strings.some(Boolean)) return evaluate(expressions[0], scope);
  return concat(
    ...strings.flatMap((piece, index) => [
      index ? text(piece) : writtenAt(piece, start, scope),
      ...expressions.slice(index, index + 1).map((each) => evaluate(each, scope)),
    ]),
  );
}

function read(
  { receiver, name }: ng.PropertyRead | ng.SafePropertyRead,
  scope: TemplateScope,
): Values {
  const isThis = receiver instanceof ng.ThisReceiver;
  if (!isThis && !(receiver instanceof ng.ImplicitReceiver))
    return scope.evaluator.member(evaluate(receiver, scope), name);
  if (name === '$any') return [{ kind: 'api', name: 'dynamicKey' }];
  return (
    (!isThis && scope.variables.get(name)?.()) || scope.evaluator.member(scope.component, name)
  );
}

function pipe({ name, exp }: ng.BindingPipe, scope: TemplateScope): Values {
  if (name === 'dynamicKey') return evaluate(exp, scope);
  if (name === 'lowercase')
    return mapText(evaluate(exp, scope), (pattern) => pattern.map((piece) => piece.toLowerCase()));
  if (name === 'uppercase')
    return mapText(evaluate(exp, scope), (pattern) => pattern.map((piece) => piece.toUpperCase()));
  return UNKNOWN;
}

/** What an expression of a template may be. */
export function evaluate(node: ng.AST, scope: TemplateScope): Values {
  const of = (each: ng.AST): Values => evaluate(each, scope);
  if (node instanceof ng.ASTWithSource) return of(node.ast);
  if (node instanceof ng.LiteralPrimitive && typeof node.value === 'number')
    return [{ kind: 'number', written: `${node.value}` }];
  if (node instanceof ng.LiteralPrimitive && typeof node.value === 'string')
    return writtenAt(node.value, offsetIn(node, node.sourceSpan.start + 1, scope), scope);
  if (node instanceof ng.LiteralPrimitive)
    return node.value == null ? [] : text(String(node.value));
  if (node instanceof ng.Conditional) return [...of(node.trueExp), ...of(node.falseExp)];
  if (node instanceof ng.Unary) return UNKNOWN;
  if (node instanceof ng.Binary)
    return binary(
      node.operation,
      () => of(node.left),
      () => of(node.right),
    );
  if (node instanceof ng.Interpolation)
    return interleave(node.strings, node.expressions, node.sourceSpan.start, scope);
  if (node instanceof ng.LiteralArray)
    return [{ kind: 'list', items: node.expressions.flatMap(of) }];
  if (node instanceof ng.PropertyRead || node instanceof ng.SafePropertyRead)
    return read(node, scope);
  if (node instanceof ng.KeyedRead || node instanceof ng.SafeKeyedRead)
    return scope.evaluator.element(of(node.receiver), of(node.key));
  if (node instanceof ng.Call || node instanceof ng.SafeCall)
    return scope.evaluator.call(of(node.receiver), () => node.args.slice(0, 1).flatMap(of));
  if (node instanceof ng.BindingPipe) return pipe(node, scope);
  if (
    node instanceof ng.NonNullAssert ||
    isA<ng.ParenthesizedExpression>(node, 'ParenthesizedExpression')
  )
    return of(node.expression);
  if (isA<ng.TemplateLiteral>(node, 'TemplateLiteral'))
    return interleave(
      node.elements.map((element) => element.text),
      node.expressions,
      node.sourceSpan.start + 1,
      scope,
    );
  return UNKNOWN;
}
