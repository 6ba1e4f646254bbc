import type TS from 'typescript';
import { ts } from '@phrasebook/tooling/sources';
import type { AppTypes } from '../wrap/app-types';

/** These give one of their operands. Any other operator makes a new value. */
const PASSES_ON = /^(&&|,|(\?\?|\|\||&&)?=)$/;

function isMadeOnTheSpot(node: TS.Expression): boolean {
  if (ts.isTaggedTemplateExpression(node)) return node.tag.getText() === '$localize';
  return (
    ts.isLiteralExpression(node) ||
    ts.isTemplateExpression(node) ||
    ts.isPrefixUnaryExpression(node) ||
    ts.isPostfixUnaryExpression(node)
  );
}

/** Its type is not asked where that often hides an `undefined`, as of `list[0]`, `a!` or `a as B`. */
function isPrintableByType(node: TS.Expression, types: AppTypes): boolean {
  if (ts.isOptionalChain(node)) return false;
  const isRead = ts.isPropertyAccessExpression(node);
  if (isRead && node.name.text === 'length') return true;
  if (!isRead && !ts.isIdentifier(node) && !ts.isCallExpression(node)) return false;
  const type = isRead ? types.at(node.expression)?.member(node.name.text) : types.at(node);
  return type?.nullability === 'never' && !type.result();
}

/**
 * Whether a value shows as a param as it did in `$localize`. That prints `null`, `undefined` and a
 * function too, for which a message shows its placeholder.
 */
export function isPrintable(node: TS.Expression, types: AppTypes): boolean {
  if (ts.isParenthesizedExpression(node)) return isPrintable(node.expression, types);
  if (ts.isConditionalExpression(node))
    return isPrintable(node.whenTrue, types) && isPrintable(node.whenFalse, types);
  if (ts.isBinaryExpression(node)) {
    const operator = node.operatorToken.getText();
    if (operator === '??' || operator === '||') return isPrintable(node.right, types);
    return !PASSES_ON.test(operator);
  }
  return isMadeOnTheSpot(node) || isPrintableByType(node, types);
}
