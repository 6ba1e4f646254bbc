import * as ng from '@angular/compiler';
import type { Place } from '@phrasebook/tooling';
import {
  type TemplateScope,
  UNKNOWN,
  type Values,
  concat,
  evaluate,
  text,
  textsOf,
} from '@phrasebook/tooling/sources';
import { METHODS, recordMethodCall } from './service-calls';
import type { Usage } from './usage';
import type { Wrappers } from './wrappers';

/** Each pipe, and which of its arguments holds params that it does not escape. */
const PIPES = new Map([
  ['translate', 0],
  ['translatePure', 1],
  ['translateHtml', -1],
]);

export interface Site {
  readonly scope: TemplateScope;
  readonly usage: Usage;
  readonly wrappers: Wrappers;
  readonly locate: (offset: number) => Place;
  /** The expression is bound to `innerHTML`. */
  readonly isHtml?: boolean;
}

function isConstant(params: ng.AST): boolean {
  return (
    params instanceof ng.LiteralMap &&
    params.values.every((each) => each instanceof ng.LiteralPrimitive)
  );
}

/** Tells whether the call reads a text. */
function recordCall(
  { receiver, args: [first] }: ng.Call | ng.SafeCall,
  { scope, usage, locate }: Site,
): boolean {
  const { name = '' } = receiver as Partial<ng.PropertyRead>;
  if (!first || (!METHODS.has(name) && !scope.variables.has(name))) return false;
  const callees = evaluate(receiver, scope);
  const key = (): Values => evaluate(first, scope);
  const place = (): Place => locate(first.sourceSpan.start);
  const block = callees.find((each) => each.kind === 'block');
  if (!block) return recordMethodCall(usage, callees, key, place);
  const keys = textsOf(block.prefix).flatMap((prefix) =>
    prefix.pattern.join('*') ? concat([prefix], text('.'), key()) : key(),
  );
  usage.use(keys, place());
  return true;
}

/** A pipe or a method of the user's own. */
function recordWrapped(node: ng.AST, { scope, wrappers, locate }: Site): void {
  const among =
    (args: ng.AST[]) =>
    (index: number): Values =>
      args[index] ? evaluate(args[index], scope) : UNKNOWN;
  if (node instanceof ng.BindingPipe && wrappers.names.has(node.name)) {
    const keys = wrappers.ofPipe(node.name, among([node.exp, ...node.args]));
    wrappers.use(keys, locate(node.exp.sourceSpan.start));
  } else if ((node instanceof ng.Call || node instanceof ng.SafeCall) && node.args.length) {
    const keys = wrappers.ofCall(evaluate(node.receiver, scope), among(node.args));
    wrappers.use(keys, locate(node.args[0].sourceSpan.start));
  }
}

/** Finds the keys in an expression. It goes through every property, so it covers new syntax too. */
export function scanExpression(node: unknown, site: Site): void {
  if (Array.isArray(node)) return node.forEach((each) => scanExpression(each, site));
  if (!(node instanceof ng.AST) || node instanceof ng.LiteralPrimitive) return;
  const { scope, usage, locate, isHtml } = site;
  usage.tracer?.onExpression(node, scope, locate);
  let params: ng.AST | undefined;
  if (node instanceof ng.BindingPipe && PIPES.has(node.name)) {
    usage.use(evaluate(node.exp, scope), locate(node.exp.sourceSpan.start));
    params = node.args[PIPES.get(node.name) as number];
  } else if ((node instanceof ng.Call || node instanceof ng.SafeCall) && recordCall(node, site)) {
    params = node.args[1];
  } else if (site.wrappers.names.size) recordWrapped(node, site);
  if (isHtml && params && !isConstant(params)) {
    const message =
      'These params reach the page as HTML. Use the translateHtml pipe, which escapes them.';
    usage.problems.push({ rule: 'inner-html', place: locate(node.sourceSpan.start), message });
  }
  for (const child of Object.values(node))
    if (typeof child === 'object') scanExpression(child, site);
}
