import type TS from 'typescript';
import { nameOf, ts } from '@phrasebook/tooling/sources';
import type { CodeEdit } from './code-edit';
import { type MemberUse, memberUses } from './member-uses';
import { type Migration, adviceOn } from './migration';

/** The names that stand in one object, class or list of spies with this one. */
function siblingsOf({ parent }: TS.Node): TS.Node[] {
  if (ts.isArrayLiteralExpression(parent)) return [...parent.elements];
  const owner = parent.parent;
  const members: readonly TS.NamedDeclaration[] = ts.isObjectLiteralExpression(owner)
    ? owner.properties
    : ts.isClassElement(parent) || ts.isTypeElement(parent)
      ? (owner as TS.ClassLikeDeclaration).members
      : [];
  return members.flatMap(({ name }) => name ?? []);
}

function rename(name: MemberUse['name'], to: string, code: CodeEdit, migration: Migration): void {
  const { parent, text } = name;
  const siblings = siblingsOf(name).map((each) => nameOf({ name: each }) ?? '');
  const first = siblings.includes(to) ? to : siblings.find((n) => migration.memberName(n) === to);
  // A list of spies may name one twice.
  if (first && first !== text && !ts.isArrayLiteralExpression(parent))
    return code.note(name, `"${text}" and "${first}" are both "${to}" now. Merge them.`);
  const isShort =
    ts.isShorthandPropertyAssignment(parent) ||
    (ts.isBindingElement(parent) && !parent.propertyName);
  if (isShort) code.replace(name, `${to}: ${text}`);
  else code.replace(name, name.getText().replace(text, to));
}

/** Converts each place in a file that names a member of the old service. */
export function convertMembers(code: CodeEdit, migration: Migration): void {
  const isWanted = (name: string): boolean =>
    migration.memberName(name) !== name ||
    (migration.members?.includes(name) ?? !!migration.convertMember);
  for (const { name, owner } of memberUses(code.file, code.types, isWanted)) {
    if (owner !== 'service') continue;
    const { parent, text } = name;
    const isConverted = ts.isPropertyAccessExpression(parent)
      ? migration.convertMember?.(parent, code)
      : migration.convertNamed?.(name, code);
    const to = migration.memberName(text);
    if (isConverted || to === text) continue;
    if (to) rename(name, to, code, migration);
    else code.note(name, adviceOn(text, migration));
  }
}
