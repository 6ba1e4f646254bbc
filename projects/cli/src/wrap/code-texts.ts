import type TS from 'typescript';
import {
  exactText,
  findDeclaration,
  findMember,
  findNodes,
  nameOf,
  ts,
} from '@phrasebook/tooling/sources';
import type { Sources } from './sources';

/** A sentence in TypeScript that a reader will see. */
export interface CodeText {
  readonly node: TS.Expression;
  readonly sink: 'snack bar' | 'dialog' | 'route title' | 'page title';
  readonly message: string;
  /** The expression of each placeholder. */
  readonly params: ReadonlyMap<string, string>;
  /** Why it cannot be replaced where it stands. */
  readonly obstacle?: string;
}

const MAY_HAVE_TEXTS =
  /snack|dialog|BottomSheet|\b(alert|confirm|prompt|setTitle)\s*\(|\btitle\s*:/i;

const ROUTE_CONTENT = ['component', 'loadComponent', 'children', 'loadChildren'];
const SHOWN_FIELD = /(title|heading|header|message|text|label|description|question|content|body)$/i;
const SILENCED = /phrasebook-ignore/;

/** Whether the name, type or `inject` of a receiver has this word. */
function isA(receiver: TS.Expression, word: RegExp): boolean {
  const owner = ts.findAncestor(receiver, ts.isClassLike);
  const declaration = ts.isPropertyAccessExpression(receiver)
    ? owner && findMember(owner, receiver.name.text)
    : findDeclaration(receiver.getText(), receiver);
  return word.test((declaration ?? receiver).getText());
}

function fieldsOf(object: TS.Node | undefined, name: RegExp): TS.Expression[] {
  if (!object || !ts.isObjectLiteralExpression(object)) return [];
  return object.properties
    .filter(ts.isPropertyAssignment)
    .filter((each) => name.test(nameOf(each) ?? ''))
    .map(({ initializer }) => initializer);
}

function shownBy(node: TS.Node): [CodeText['sink'], TS.Expression[]] | undefined {
  if (ts.isObjectLiteralExpression(node)) {
    const has = (name: string): boolean => !!findMember(node, name);
    const isRoute = has('title') && (has('path') || has('matcher')) && ROUTE_CONTENT.some(has);
    return isRoute ? ['route title', fieldsOf(node, /^title$/)] : undefined;
  }
  if (!ts.isCallExpression(node)) return undefined;
  const { expression: callee, arguments: args } = node;
  const isMethod = ts.isPropertyAccessExpression(callee);
  const name = nameOf({ name: isMethod ? callee.name : callee }) ?? '';
  if (/^(alert|confirm|prompt)$/.test(name)) {
    const isGlobal = isMethod
      ? /^(window|globalThis|self)$/.test(callee.expression.getText())
      : !findDeclaration(name, node);
    return isGlobal ? ['dialog', args.slice(0, 1)] : undefined;
  }
  if (!isMethod) return undefined;
  if (name === 'setTitle' && isA(callee.expression, /\bTitle\b/))
    return ['page title', args.slice(0, 1)];
  if (name !== 'open' && name !== 'openFromComponent') return undefined;
  const data = fieldsOf(args[1], /^data$/).flatMap((each) => [
    each,
    ...fieldsOf(each, SHOWN_FIELD),
  ]);
  if (isA(callee.expression, /snack/i))
    return ['snack bar', name === 'open' ? args.slice(0, 2) : data];
  // A dialog's bare `data` is as often an id as a text.
  const texts = data.filter(
    (each) =>
      !ts.isStringLiteralLike(each) ||
      nameOf(each.parent as TS.PropertyAssignment) !== 'data' ||
      /\s/.test(each.text),
  );
  return isA(callee.expression, /dialog|BottomSheet/i)
    ? ['dialog', [...texts, ...fieldsOf(args[1], /^ariaLabel$/)]]
    : undefined;
}

function alternativesOf(node: TS.Expression): TS.Expression[] {
  if (ts.isParenthesizedExpression(node)) return alternativesOf(node.expression);
  if (ts.isConditionalExpression(node))
    return [node.whenTrue, node.whenFalse].flatMap(alternativesOf);
  const isChoice =
    ts.isBinaryExpression(node) && /^(\?\?|\|\|)$/.test(node.operatorToken.getText());
  return isChoice ? [node.left, node.right].flatMap(alternativesOf) : [node];
}

function piecesOf(node: TS.Expression): (string | TS.Expression)[] {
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

function isSentence(text: string): boolean {
  return (
    /\p{L}/u.test(text) && !/^([\w-]+(\.[\w-]+)+|[A-Z\d]+(_[A-Z\d]+)+|(\w+:)?\/\S*)$/.test(text)
  );
}

function read(node: TS.Expression, sink: CodeText['sink'], sources: Sources): CodeText[] {
  const pieces = piecesOf(node);
  const words = pieces.filter((each) => typeof each === 'string');
  const params = new Map<string, string>();
  if (!words.length) {
    const message = exactText(sources.evaluator.of(node)) ?? '';
    const obstacle = 'It is written elsewhere, and may have other uses.';
    return isSentence(message) ? [{ node, sink, message, params, obstacle }] : [];
  }
  if (!isSentence(words.join(''))) return [];
  let obstacle = words.some((each) => /[{}]/.test(each))
    ? 'Its braces would be read as placeholders.'
    : undefined;
  const message = pieces.map((piece) => {
    if (typeof piece === 'string') return piece;
    if (
      alternativesOf(piece)
        .flatMap(piecesOf)
        .some((each) => typeof each === 'string' && /\p{L}/u.test(each))
    )
      obstacle ??= 'A part of it is chosen in code. Write a plural or a select.';
    const code = piece.getText();
    const stem = /([a-z]\w*)(\(\))?!?$/i.exec(code)?.[1] ?? 'value';
    let name = stem;
    for (let index = 2; (params.get(name) ?? code) !== code; index++) name = `${stem}${index}`;
    params.set(name, code);
    return `{{${name}}}`;
  });
  return [{ node, sink, message: message.join(''), params, obstacle }];
}

/** A comment silences its own line and the next, and a statement that starts there. */
function isSilenced(node: TS.Node): boolean {
  const file = node.getSourceFile();
  if (!SILENCED.test(file.text)) return false;
  const starts = file.getLineStarts();
  const statement = ts.findAncestor(node, ts.isExpressionStatement);
  return [node, statement ?? node].some((each) => {
    const { line } = file.getLineAndCharacterOfPosition(each.getStart());
    const above = file.text.slice(starts[line - 1] ?? 0, starts[line]);
    const own = file.text.slice(starts[line], starts[line + 1]);
    return SILENCED.test(own) || (/^\s*\/[/*]/.test(above) && SILENCED.test(above));
  });
}

export function findCodeTexts(path: string, sources: Sources): CodeText[] {
  if (!MAY_HAVE_TEXTS.test(sources.read(path).text)) return [];
  const mayShow = (node: TS.Node): node is TS.Node =>
    ts.isCallExpression(node) || ts.isObjectLiteralExpression(node);
  const texts = findNodes(sources.get(path), mayShow).flatMap((node) => {
    const found = shownBy(node);
    if (!found) return [];
    return found[1]
      .flatMap(alternativesOf)
      .filter((each) => !isSilenced(each))
      .flatMap((each) => read(each, found[0], sources));
  });
  return texts.map((outer) =>
    texts.some(({ node }) => node.pos > outer.node.pos && node.end <= outer.node.end)
      ? { ...outer, obstacle: 'Another text stands within it.' }
      : outer,
  );
}
