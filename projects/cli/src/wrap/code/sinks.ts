import type TS from 'typescript';
import {
  type Modules,
  findDeclaration,
  findImport,
  findMember,
  isImport,
  nameOf,
  ts,
} from '@phrasebook/tooling/sources';
import { isRoute } from '../../usage/routes';

/** What shows a text that code hands to it. */
export type Sink = 'snack bar' | 'toast' | 'dialog' | 'route title' | 'page title';

const SHOWN_FIELD = /(title|heading|header|message|text|label|description|question|content|body)$/i;
const TOAST_FIELD =
  /^(summary|detail|message|header|subHeader|title|text|(accept|reject)Label|(confirm|cancel)ButtonText)$/;
const LEVELS = /^(success|error|info|warning|danger|loading|show)$/;

/** The toasts and alerts of well-known packages. `texts` is how many of the first arguments are shown. */
const TOASTS = [
  {
    classes: /\b(ToastrService|NbToastrService|NzNotificationService)\b/,
    methods: LEVELS,
    texts: 2,
  },
  { classes: /\b(HotToastService|NzMessageService)\b/, methods: LEVELS, texts: 1 },
  { classes: /\b(MessageService|ConfirmationService)\b/, methods: /^(add|confirm)$/, texts: 0 },
  { classes: /\b(Toast|Alert|Loading)Controller\b/, methods: /^create$/, texts: 0 },
  { classes: /\bMtxDialog\b/, methods: /^(alert|confirm)$/, texts: 2 },
  { classes: /\bSwal\b/, methods: /^fire$/, texts: 2 },
];

function declarationOf(receiver: TS.Expression): TS.Node {
  const owner = ts.findAncestor(receiver, ts.isClassLike);
  const declaration = ts.isPropertyAccessExpression(receiver)
    ? owner && findMember(owner, receiver.name.text)
    : findDeclaration(receiver.getText(), receiver);
  return declaration ?? receiver;
}

/** Whether the name, type or `inject` of a receiver has this word. */
function isA(receiver: TS.Expression, word: RegExp): boolean {
  return word.test(declarationOf(receiver).getText());
}

function fieldsOf(object: TS.Node | undefined, name: RegExp): TS.Expression[] {
  if (!object || !ts.isObjectLiteralExpression(object)) return [];
  return object.properties
    .filter(ts.isPropertyAssignment)
    .filter((each) => name.test(nameOf(each) ?? ''))
    .map(({ initializer }) => initializer);
}

/** Whether the receiver is of one of these classes, from a package. The app's own may also log or send a text. */
function isFromPackage(receiver: TS.Expression, classes: RegExp, modules: Modules): boolean {
  const name = classes.exec(declarationOf(receiver).getText())?.[0];
  const imported = name && findDeclaration(name, receiver.getSourceFile());
  return !!imported && isImport(imported) && !findImport(modules, imported);
}

function toastTexts(call: TS.CallExpression, modules: Modules): TS.Expression[] | undefined {
  const { expression: receiver, name } = call.expression as TS.PropertyAccessExpression;
  const toast = TOASTS.find(
    ({ classes, methods }) => methods.test(name.text) && isFromPackage(receiver, classes, modules),
  );
  if (!toast) return undefined;
  const args = call.arguments;
  return [...args.slice(0, toast.texts), ...fieldsOf(args[0], TOAST_FIELD)];
}

/** The texts that a call or a route puts on the screen. */
export function shownBy(node: TS.Node, modules: Modules): [Sink, TS.Expression[]] | undefined {
  if (ts.isObjectLiteralExpression(node))
    return isRoute(node) ? ['route title', fieldsOf(node, /^title$/)] : undefined;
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
  const toast = toastTexts(node, modules);
  if (toast) return ['toast', toast];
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
