// ngx-translate's reads gave `any`. Where code leans on that, this writes the `any` out.
import type TS from 'typescript';
import { ts, walk } from '@phrasebook/tooling/sources';
import type { CodeEdit } from './code-edit';
import { memberUses } from './member-uses';
import { calleeName, declarationsOf } from './syntax';

const READS = /^(instant|get|stream|getStreamOnTranslationChange)$/;
const { Any, Unknown, StringLike, Object: ObjectType } = ts.TypeFlags;
const { AmpersandAmpersandToken, BarBarToken, QuestionQuestionToken } = ts.SyntaxKind;

function partsOf(type: TS.Type): TS.Type[] {
  return type.isUnion() ? type.types : [type];
}

function isText(type: TS.Type, checker: TS.TypeChecker): boolean {
  return (
    !!(type.flags & (Any | Unknown)) || checker.isTypeAssignableTo(checker.getStringType(), type)
  );
}

/** What else `key && text`, `text ?? other` or `ok ? text : other` may give; nothing for other code. */
function alternatives(text: TS.Node, checker: TS.TypeChecker): TS.Type[] | undefined {
  const { parent } = text;
  const of = (node: TS.Node): TS.Type[] =>
    partsOf(checker.getTypeAtLocation(node)).filter(({ flags }) => !(flags & (Any | StringLike)));
  if (ts.isConditionalExpression(parent) && parent.condition !== text)
    return of(parent.whenTrue === text ? parent.whenFalse : parent.whenTrue);
  if (!ts.isBinaryExpression(parent)) return undefined;
  const { left, operatorToken, right } = parent;
  if (operatorToken.kind === AmpersandAmpersandToken && right === text)
    return of(left).filter(({ flags }) => !(flags & ObjectType));
  if (operatorToken.kind !== BarBarToken && operatorToken.kind !== QuestionQuestionToken)
    return undefined;
  return left === text ? of(right) : [];
}

/** Whether a variable or a parameter that receives the result is used as more than a string. */
function holdsMore(
  { name, type, parent }: TS.VariableDeclaration | TS.ParameterDeclaration,
  checker: TS.TypeChecker,
): boolean {
  if (type) return !isText(checker.getTypeFromTypeNode(type), checker);
  if (!ts.isIdentifier(name)) return true;
  let isMore = false;
  walk(ts.findAncestor(parent, ts.isFunctionLike) ?? parent.getSourceFile(), (node) => {
    if (isMore || node.pos < name.parent.end || !ts.isIdentifier(node) || node.text !== name.text)
      return;
    isMore =
      declarationsOf(node, checker).some((each) => each === name.parent) && needsAny(node, checker);
  });
  return isMore;
}

/** Whether this expression would not compile as a string. */
function needsAny(node: TS.Expression, checker: TS.TypeChecker): boolean {
  const { parent } = node;
  if (ts.isParenthesizedExpression(parent) || ts.isNonNullExpression(parent))
    return needsAny(parent, checker);
  if (ts.isPropertyAccessExpression(parent))
    return !checker.getApparentType(checker.getStringType()).getProperty(parent.name.text);
  if (ts.isElementAccessExpression(parent) && parent.expression === node) return true;
  if (ts.isVariableDeclaration(parent)) return holdsMore(parent, checker);
  const others = alternatives(node, checker);
  if (others) {
    const whole = parent as TS.Expression;
    const expected = checker.getContextualType(whole);
    // Without a declared type, the `any` went on into a variable or a function's result.
    const fits = (other: TS.Type): boolean =>
      !!expected && checker.isTypeAssignableTo(other, expected);
    return !others.every(fits) || needsAny(whole, checker);
  }
  const expected = checker.getContextualType(node);
  return !!expected && !isText(expected, checker);
}

/** The same for what an observable emits. */
function emitsMore(call: TS.CallExpression, checker: TS.TypeChecker): boolean {
  const next = call.parent.parent;
  if (ts.isPropertyAccessExpression(call.parent) && ts.isCallExpression(next)) {
    const [first] = next.arguments;
    const isMapped =
      first && calleeName(next) === 'pipe' && /^(map|tap|\w+Map)$/.test(calleeName(first));
    const receiver = isMapped ? (first as TS.CallExpression).arguments[0] : first;
    const value = receiver && ts.isFunctionLike(receiver) && receiver.parameters[0];
    return !!value && holdsMore(value, checker);
  }
  const expected = checker.getContextualType(call)?.getNonNullableType();
  if (expected?.getSymbol()?.name !== 'Observable') return false;
  return !checker
    .getTypeArguments(expected as TS.TypeReference)
    .every((each) => isText(each, checker));
}

/** Whether this is one of the old package's own reading methods, and not a double's or an override. */
function isRead(method: TS.Symbol | undefined, { types }: CodeEdit): boolean {
  const owner = method?.declarations?.[0]?.parent;
  return (
    !!owner &&
    READS.test(method.name) &&
    ts.isClassDeclaration(owner) &&
    owner.getSourceFile().isDeclarationFile &&
    types.isServiceType(types.checker.getTypeAtLocation(owner))
  );
}

function convertCall(call: TS.CallExpression, code: CodeEdit): void {
  const { checker } = code.types;
  if (!READS.test(calleeName(call)) || call.typeArguments || !call.arguments.length) return;
  if (!isRead(checker.getSymbolAtLocation(call.expression), code)) return;
  const keys = partsOf(checker.getTypeAtLocation(call.arguments[0]));
  const lists = keys.filter((each) => checker.isArrayLikeType(each) && !(each.flags & Any));
  // A list gives a record, as it did. What may be a key or a list has no type to give.
  const isLoose = lists.length
    ? lists.length < keys.length
    : (calleeName(call) === 'instant' ? needsAny : emitsMore)(call, checker);
  if (isLoose) code.insert(call.arguments.pos - 1, '<any>');
}

/** Tells from what is written, as Jasmine's types may lie outside the workspace. */
function isSpiedRead(call: TS.Node, { types }: CodeEdit): boolean {
  if (!ts.isCallExpression(call) || calleeName(call) !== 'callFake') return false;
  return memberUses(call.expression, types, (name) => READS.test(name)).some(
    ({ owner }) => owner === 'service',
  );
}

/** An overloaded method gives the parameters of its fake no types. */
function convertFake(
  fake: TS.ArrowFunction | TS.FunctionExpression | TS.MethodDeclaration,
  code: CodeEdit,
): void {
  const { checker } = code.types;
  const untyped = fake.parameters.filter(({ type, initializer }) => !type && !initializer);
  if (!untyped.length) return;
  const isMethod = ts.isMethodDeclaration(fake);
  if (isMethod && !ts.isObjectLiteralExpression(fake.parent)) return;
  const expected = checker
    .getContextualType(isMethod ? (fake.parent as TS.Expression) : fake)
    ?.getNonNullableType();
  const method = isMethod ? expected?.getProperty(fake.name.getText()) : expected?.getSymbol();
  if (!isRead(method, code) && !isSpiedRead(fake.parent, code)) return;
  const isBare = !fake.getChildren().some(({ kind }) => kind === ts.SyntaxKind.OpenParenToken);
  for (const each of untyped) {
    const typed = `${each.getText()}: any${each.dotDotDotToken ? '[]' : ''}`;
    code.replace(each, isBare ? `(${typed})` : typed);
  }
}

/** Keeps the reads and the fakes of a file compiling. */
export function convertResults(code: CodeEdit): void {
  walk(code.file, (node) => {
    if (ts.isCallExpression(node)) convertCall(node, code);
    else if (
      ts.isArrowFunction(node) ||
      ts.isFunctionExpression(node) ||
      ts.isMethodDeclaration(node)
    )
      convertFake(node, code);
  });
}
