import type TS from 'typescript';
import { nameOf, ts } from '@phrasebook/tooling/sources';
import { alternativesOf, piecesOf } from './message';
import { isCodeName, isTextName, wordingOf } from './wording';

/** Calls that take all that is within them to a log, an error or the catalog. */
const UNSEEN_CALL =
  /(^|\.)#?_?(console|log|logger|\w+Logger|log(ger|ging)Service|Sentry)[?!]?\.\w+$|(^|\.)(log|log[A-Z]\w*|debug|trace|assert\w*|\w*[tT]hrowError|reject|_|marker|dynamicKey|defineTranslations|setTranslation|createAction\w*|trigger|require)$|^(([A-Z]\w*)?Error|\w+Exception|InjectionToken|RegExp|Symbol|Date|URL|HttpHeaders|HttpParams|([A-Z]\w*)?Event)$/;
/** Calls whose strings are keys, patterns or names. */
const KEY_CALL =
  /(^|\.)(instant|stream|translate|get|has|delete|hasOwnProperty|hasError|includes|indexOf|lastIndexOf|startsWith|endsWith|split|match|test|localeCompare|[gs]etItem|removeItem|querySelector(All)?|closest|\w+EventListener|listen|\w+Class|\w+Style|\w+Property|navigate\w*|format|formatDate|matchMedia)$|(headers|params|classList)\.\w+$/i;
/** Calls to which even one word is a text. */
const TELLING_CALL = /toast|snack|notif|alert|confirm|message|dialog|title|label/i;
/** Calls that only hold their argument. */
const HOLDING_CALL = /(^|\.)(signal|input|model|computed|of|set|next|push|freeze|BehaviorSubject)$/;

type Call = TS.CallExpression | TS.NewExpression;

function isCall(node: TS.Node): node is Call {
  return ts.isCallExpression(node) || ts.isNewExpression(node);
}

function calleeOf({ expression }: Call): string {
  if (!ts.isPropertyAccessExpression(expression))
    return ts.isIdentifier(expression) ? expression.text : '';
  return `${lastName(expression.expression)}.${expression.name.text}`;
}

function lastName(node: TS.Node): string {
  if (ts.isElementAccessExpression(node) || ts.isNonNullExpression(node))
    return lastName(node.expression);
  return nameOf({ name: ts.isPropertyAccessExpression(node) ? node.name : node }) ?? '';
}

/** Whether no string within a node is for a reader. */
function isUnseen(node: TS.Node): boolean {
  return (
    ts.isImportDeclaration(node) ||
    ts.isExportDeclaration(node) ||
    (ts.isTypeNode(node) && !ts.isExpressionWithTypeArguments(node)) ||
    ts.isDecorator(node) ||
    ts.isThrowStatement(node) ||
    ts.isTaggedTemplateExpression(node) ||
    (isCall(node) && UNSEEN_CALL.test(calleeOf(node)))
  );
}

/** What a string is put into. */
interface Holder {
  readonly name: string;
  /** It stands in a list or an object, as the entries of menus and tables do. */
  readonly isEntry: boolean;
}

function holderOfArgument(call: Call, isEntry: boolean): Holder | undefined {
  const callee = calleeOf(call);
  if (KEY_CALL.test(callee)) return undefined;
  if (!HOLDING_CALL.test(callee))
    return { name: TELLING_CALL.test(callee) ? 'argument' : '', isEntry };
  return callee.includes('.') ? { name: callee.split('.')[0], isEntry } : holderOf(call, isEntry);
}

/** Gives nothing for a string that is compared, or used as a key. */
function holderOf(node: TS.Node, isEntry = false): Holder | undefined {
  const { parent } = node;
  if (ts.isArrayLiteralExpression(parent)) return holderOf(parent, true);
  if (ts.isPropertyAssignment(parent))
    return parent.name === node ? undefined : { name: nameOf(parent) ?? '', isEntry: true };
  if (isCall(parent)) return holderOfArgument(parent, isEntry);
  if (ts.isPropertyAccessExpression(parent))
    return KEY_CALL.test(parent.name.text) ? undefined : { name: '', isEntry };
  if (ts.isBinaryExpression(parent)) {
    const operator = parent.operatorToken.getText();
    if (/^(\+|\?\?|\|\|)?=$/.test(operator)) return { name: lastName(parent.left), isEntry };
    return /^(\?\?|\|\||&&|\+)$/.test(operator) ? holderOf(parent, isEntry) : undefined;
  }
  if (ts.isReturnStatement(parent) || ts.isArrowFunction(parent)) {
    const owner = ts.findAncestor(parent, ts.isFunctionLike) ?? parent;
    if (ts.isArrowFunction(owner)) return holderOf(owner, isEntry);
    return { name: nameOf(owner as TS.NamedDeclaration) ?? '', isEntry };
  }
  if (ts.isCaseClause(parent) || ts.isElementAccessExpression(parent)) return undefined;
  if (ts.isExpressionStatement(parent) || ts.isComputedPropertyName(parent)) return undefined;
  if (ts.isExpression(parent) || ts.isTemplateSpan(parent)) return holderOf(parent, isEntry);
  if (ts.isEnumMember(parent)) return parent.name === node ? undefined : { name: '', isEntry };
  return { name: nameOf(parent as TS.NamedDeclaration) ?? '', isEntry };
}

/** `DAILY: 'Daily'` names a value that code compares, or that a server sends. */
function isConstant(name: string, written: string): boolean {
  return name === written.toUpperCase().replaceAll(' ', '_');
}

function isLikelyText(node: TS.Expression, written: string): boolean {
  const wording = wordingOf(written);
  const holder = wording !== 'none' && holderOf(node);
  if (!holder || isConstant(holder.name, written)) return false;
  // Messages are often filed under the name of the field that they are about.
  if (isCodeName(holder.name))
    return wording === 'sentence' && /^\p{Lu}.* .* .*[.!?]$/u.test(written);
  if (wording === 'sentence') return true;
  if (wording === 'word')
    return holder.isEntry || holder.name === 'argument' || isTextName(holder.name);
  // A name or a status in lower case is an id.
  return isTextName(holder.name) && !/(name|status|error)s?$|headers$/i.test(holder.name);
}

/** The strings of a file that read like texts, and that are not plainly for a log, a comparison or the like. */
export function findLikelyTexts(file: TS.SourceFile): TS.Expression[] {
  const found: TS.Expression[] = [];
  const visit = (node: TS.Node): void => {
    if (isUnseen(node)) return;
    const pieces = ts.isExpression(node) ? piecesOf(node) : [];
    if (!pieces.some((each) => typeof each === 'string')) return ts.forEachChild(node, visit);
    const written = pieces.map((each) => (typeof each === 'string' ? each : ' ')).join('');
    const values = pieces.filter((each) => typeof each !== 'string');
    if (isLikelyText(node as TS.Expression, written)) found.push(node as TS.Expression);
    else values.flatMap(alternativesOf).forEach(visit);
  };
  visit(file);
  return found;
}
