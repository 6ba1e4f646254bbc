import type TS from 'typescript';
import { ts, walk } from '@phrasebook/tooling/sources';
import { MAIN, callOf } from './code-edit';
import type { FileEdit } from './file-edit';
import { type MemberUse, memberUses } from './member-uses';
import { type Migration, adviceOn, doubtOn, isDistinctive } from './migration';
import type { ServiceName, ServiceTypes } from './service-types';
import { initializerOf } from './syntax';

export const OURS: ServiceName = { packages: new RegExp(`^${MAIN}$`), service: 'TranslateService' };

/** Whether a name whose owner has no type is worth a look. */
function isSuspect(name: MemberUse['name'], migration: Migration): boolean {
  const { parent, text } = name;
  const isRead = ts.isPropertyAccessExpression(parent) || ts.isElementAccessExpression(parent);
  const isDeclared = !isRead && !ts.isBindingElement(parent) && !ts.isCallExpression(parent);
  if (isDeclared && !name.getSourceFile().text.includes(OURS.service)) return false;
  // A configuration has such names too.
  if (isDeclared && !migration.memberName(text) && !text.endsWith('$')) return false;
  if (isDistinctive(text)) return true;
  if (!migration.memberName(text)) return false;
  if (isRead) {
    const call = callOf(parent);
    return call
      ? !call.arguments.slice(0, 1).some(ts.isNumericLiteral)
      : /^\??\.(and|calls|mock\w*)\b/.test(
          name.getSourceFile().text.slice(parent.end, parent.end + 40),
        );
  }
  const value = initializerOf(parent);
  return !value || ts.isFunctionLike(value) || /\b(fn|createSpy)\(/.test(value.getText());
}

/** Where the service is given as a type of the app's own, whose members were not renamed. */
function findDisguises(
  file: TS.SourceFile,
  types: ServiceTypes,
  isOld: (name: string) => boolean,
  report: (node: TS.Node, member: string) => void,
): void {
  walk(file, (node) => {
    if (
      !ts.isIdentifier(node) &&
      !ts.isPropertyAccessExpression(node) &&
      !ts.isCallExpression(node)
    )
      return;
    const { parent } = node;
    const isGiven =
      initializerOf(parent) === node ||
      ts.isReturnStatement(parent) ||
      (ts.isBinaryExpression(parent) && parent.right === node) ||
      (parent as TS.CallExpression).arguments?.includes(node);
    if (!isGiven || !types.isServiceType(types.checker.getTypeAtLocation(node))) return;
    const expected = types.checker.getContextualType(node)?.getNonNullableType();
    const member = expected
      ?.getProperties()
      .find(({ name }) => isOld(name) && types.ownerInType(expected, name) === 'other');
    if (member) report(node, member.name);
  });
}

/**
 * Reads a file as it is after the migration, and lists each old member that is still named on the
 * service, or on something without a type. `types` knows our service.
 */
export function verifyCode(
  file: TS.SourceFile,
  edit: FileEdit,
  types: ServiceTypes,
  migration: Migration,
): void {
  const isOld = (name: string): boolean => migration.memberName(name) !== name;
  for (const { name, owner } of memberUses(file, types, isOld)) {
    if (owner === 'service') edit.noteLeftover(name.getStart(), adviceOn(name.text, migration));
    else if (isSuspect(name, migration))
      edit.noteLeftover(name.getStart(), doubtOn(name.text, migration));
  }
  findDisguises(file, types, isOld, (node, member) =>
    edit.noteLeftover(
      node.getStart(),
      `The service is given here as a type that has "${member}". ${adviceOn(member, migration)}`,
    ),
  );
}

/** Lists the old pipes and directives in text that was not known to be a template. */
export function verifyMarkup(edit: FileEdit, { markup }: Migration): void {
  if (!markup) return;
  const comments = /<!--[^]*?-->|^[ \t]*(\/\/.*|\/\*[^]*?\*\/)/gm;
  const text = edit.result().replace(comments, (comment) => ' '.repeat(comment.length));
  for (const { 0: written, index } of text.matchAll(markup))
    edit.noteLeftover(index, `"${written}" is still here. Convert it by hand.`, 'line');
}
