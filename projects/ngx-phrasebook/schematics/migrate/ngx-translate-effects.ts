import type TS from 'typescript';
import { ts, walk } from '@phrasebook/tooling/sources';
import type { CodeEdit } from './code-edit';
import { memberUses } from './member-uses';
import { calleeName, declarationsOf, exportedName, initializerOf } from './syntax';

const EFFECT = /^(effect|afterRenderEffect)$/;
const TRACKED = /^(instant|currentLang|getCurrentLang)$/;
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

/** The first tracked member of the service that this code reads, itself or in what it calls. */
function trackedRead(node: TS.Node, code: CodeEdit, seen: Set<TS.Node>): string | undefined {
  if (seen.has(node) || ts.isTypeNode(node)) return undefined;
  seen.add(node);
  const search = (each: TS.Node): string | undefined => trackedRead(each, code, seen);
  if (ts.isCallExpression(node) && UNTRACKED.test(calleeName(node))) return search(node.expression);
  if (!ts.isIdentifier(node) && !ts.isPrivateIdentifier(node) && !ts.isStringLiteralLike(node))
    return ts.forEachChild(node, search);
  const [use] = memberUses(node, code.types, (name) => TRACKED.test(name));
  if (use?.owner === 'service') return node.text;
  if (ts.isStringLiteralLike(node)) return undefined;
  return bodiesOf(node, code.types.checker).map(search).find(Boolean);
}

/** Lists each effect that a switch of language reruns here, but not in ngx-translate. */
export function noteEffects(code: CodeEdit): void {
  walk(code.file, (node) => {
    if (!ts.isCallExpression(node) || !node.arguments.length) return;
    if (!EFFECT.test(exportedName(node.expression) ?? '')) return;
    const member = trackedRead(node.arguments[0], code, new Set());
    if (!member) return;
    code.note(
      node,
      `This effect reads the service's ${member}, so it now runs again when the language changes. If it must not, wrap the read in untracked(), or set trackInstant: false in the configuration.`,
    );
  });
}
