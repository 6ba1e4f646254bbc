import type TS from 'typescript';
import { findNodes, ts } from '@phrasebook/tooling/sources';
import type { CodeEdit } from './code-edit';
import { memberUses } from './member-uses';
import { calleeName, declarationsOf, exportedName, initializerOf } from './syntax';

const EFFECT = /^(effect|afterRenderEffect)$/;
/** What these are given does not run as a part of the effect. */
const UNTRACKED =
  /^(untracked|onCleanup|setTimeout|setInterval|queueMicrotask|requestAnimationFrame|then|catch|finally|addEventListener)$/;

/** The app's functions, getters and computed signals that a name stands for. */
function bodiesOf(name: TS.Node, checker: TS.TypeChecker): TS.Node[] {
  return declarationsOf(name, checker).flatMap((declaration) => {
    const value = initializerOf(declaration) ?? declaration;
    if (/^(computed|linkedSignal)$/.test(calleeName(value))) return value;
    return (ts.isFunctionLike(value) && (value as TS.FunctionLikeDeclaration).body) || [];
  });
}

/** Gives what to call a name, if it is one of those that are looked for. */
type Wanted = (name: TS.Node) => string | undefined;

/** The member of the service that a name stands for, if it is one of these. */
export function serviceMember(name: TS.Node, members: RegExp, code: CodeEdit): string | undefined {
  const [use] = memberUses(name, code.types, (each) => members.test(each));
  return use?.owner === 'service' ? use.name.text : undefined;
}

/** The first wanted name that an effect reads while it runs, itself or in what it calls. */
export function findRead(
  effect: TS.CallExpression,
  wanted: Wanted,
  code: CodeEdit,
): string | undefined {
  const seen = new Set<TS.Node>();
  const search = (node: TS.Node): string | undefined => {
    if (seen.has(node) || ts.isTypeNode(node)) return undefined;
    seen.add(node);
    if (ts.isCallExpression(node) && UNTRACKED.test(calleeName(node)))
      return search(node.expression);
    if (ts.isStringLiteralLike(node)) return wanted(node);
    if (!ts.isMemberName(node)) return ts.forEachChild(node, search);
    return wanted(node) ?? bodiesOf(node, code.types.checker).map(search).find(Boolean);
  };
  return search(effect.arguments[0]);
}

export function effectsOf({ file }: CodeEdit): TS.CallExpression[] {
  return findNodes(file, ts.isCallExpression).filter(
    (call) => call.arguments.length && EFFECT.test(exportedName(call.expression) ?? ''),
  );
}

export function noteEffect(effect: TS.CallExpression, member: string, code: CodeEdit): void {
  code.note(
    effect,
    `This effect reads the service's ${member}, so it now runs again when the language changes. If it must not, wrap the read in untracked(), or set trackInstant: false in the configuration.`,
  );
}
