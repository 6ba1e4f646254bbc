import type TS from 'typescript';
import { ts } from '@phrasebook/tooling/sources';
import { paramName } from '../param-name';

/** Methods that say how a value is written, and not what it is. */
const FORMATTING = /^(to[A-Z]\w*|trim\w*|join)$/;

/** What an expression of strings and values says. */
export interface CodeMessage {
  readonly message: string;
  /** The expression of each placeholder. */
  readonly params: ReadonlyMap<string, string>;
  /** Why it cannot be replaced where it stands. */
  readonly obstacle?: string;
}

export function alternativesOf(node: TS.Expression): TS.Expression[] {
  if (ts.isParenthesizedExpression(node)) return alternativesOf(node.expression);
  if (ts.isConditionalExpression(node))
    return [node.whenTrue, node.whenFalse].flatMap(alternativesOf);
  const isChoice =
    ts.isBinaryExpression(node) && /^(\?\?|\|\|)$/.test(node.operatorToken.getText());
  return isChoice ? [node.left, node.right].flatMap(alternativesOf) : [node];
}

export function piecesOf(node: TS.Expression): (string | TS.Expression)[] {
  if (ts.isStringLiteralLike(node)) return [node.text];
  if (ts.isTemplateExpression(node))
    return [
      node.head.text,
      ...node.templateSpans.flatMap((span) => [span.expression, span.literal.text]),
    ];
  if (!ts.isBinaryExpression(node) || node.operatorToken.kind !== ts.SyntaxKind.PlusToken)
    return [node];
  const left = piecesOf(node.left);
  const right = piecesOf(node.right);
  const hasText = (pieces: typeof left): boolean => pieces.some((each) => typeof each === 'string');
  // Before the first string, `+` may be a sum.
  return hasText(left) || hasText(right) ? [...left, ...right] : [node];
}

/** Whether what a toast or a dialog gets has words, and is no key, constant or URL. */
export function mayBeText(text: string): boolean {
  return (
    /\p{L}/u.test(text) && !/^([\w-]+(\.[\w-]+)+|[A-Z\d]+(_[A-Z\d]+)+|(\w+:)?\/\S*)$/.test(text)
  );
}

function isChosenInCode(piece: TS.Expression): boolean {
  return alternativesOf(piece)
    .flatMap(piecesOf)
    .some((each) => typeof each === 'string' && /\p{L}/u.test(each));
}

/** The variable, property or method that gives a value, if there is one. */
function nameIn(node: TS.Expression): string {
  if (ts.isIdentifier(node)) return node.text;
  if (ts.isPropertyAccessExpression(node))
    return FORMATTING.test(node.name.text) && ts.isCallExpression(node.parent)
      ? nameIn(node.expression)
      : node.name.text.replace('#', '');
  return ts.isCallExpression(node) || ts.isNonNullExpression(node) ? nameIn(node.expression) : '';
}

export function messageOf(node: TS.Expression): CodeMessage {
  const params = new Map<string, string>();
  const pieces = piecesOf(node);
  const written = pieces.map((piece) => {
    if (typeof piece === 'string') return piece;
    const code = piece.getText();
    const stem = paramName(nameIn(piece));
    let name = stem;
    for (let index = 2; (params.get(name) ?? code) !== code; index++) name = `${stem}${index}`;
    params.set(name, code);
    return `{{${name}}}`;
  });
  let obstacle: string | undefined;
  if (pieces.some((each) => typeof each === 'string' && /[{}]/.test(each)))
    obstacle = 'Its braces would be read as placeholders.';
  else if (pieces.some((each) => typeof each !== 'string' && isChosenInCode(each)))
    obstacle = 'A part of it is chosen in code. Write a plural or a select.';
  return { message: written.join(''), params, obstacle };
}
