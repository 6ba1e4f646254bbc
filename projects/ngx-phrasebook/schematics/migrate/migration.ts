import type * as ng from '@angular/compiler';
import type TS from 'typescript';
import type { CodeEdit } from './code-edit';
import type { FileEdit } from './file-edit';

/** Where an old export went: its new name and module, or only a name for a built-in type. */
export type Target = readonly [name: string, module?: string];

/** What there is to know about leaving one library. */
export interface Migration {
  /** The packages to leave. */
  readonly packages: RegExp;
  /** The name of its service. */
  readonly service: string;
  /** Its members, which stand in for its types where the package is not installed. */
  readonly members?: readonly string[];
  /** Finds its pipes and directives in any text. Has the `g` flag. */
  readonly markup?: RegExp;
  targetOf(name: string, module: string): Target | undefined;
  /** Sees each use of an old export first, and may rewrite what is around it. */
  convertUse(name: string, use: TS.Identifier, code: CodeEdit): void;
  /** Sees each file, for what is tied to no export or member. */
  convertFile?(code: CodeEdit): void;
  /** The new name of a member of the service; `false` if it has none. */
  memberName(name: string): string | false;
  /** Rewrites a use of a member that needs more than a name, and tells whether it did. */
  convertMember?(access: TS.PropertyAccessExpression, code: CodeEdit): boolean;
  /** The same for a member that is named otherwise: by a double, a spy or a destructuring. */
  convertNamed?(name: TS.Identifier | TS.StringLiteralLike, code: CodeEdit): boolean;
  /** What to do about a member that has no new name. */
  explain?(name: string): string | undefined;
  /** What to check where a template uses a member, given the text after its name. */
  doubtInTemplate?(name: string, rest: string): string | undefined;
  /** Rewrites a piece of a template that can hold expressions. */
  convertExpression(source: string, offset: number, edit: FileEdit): void;
  convertElement?(element: ng.Element, edit: FileEdit): void;
  /** What to know afterwards. */
  readonly advice: readonly string[];
}

/** Reads `Old` or `Old:New` names that go to one module. */
export function targets(module: string | undefined, names: string): [string, Target][] {
  return names
    .trim()
    .split(/\s+/)
    .map((pair) => {
      const [from, to = from] = pair.split(':');
      return [from, [to, module]];
    });
}

/** What to say about an old member that is left on the service. */
export function adviceOn(member: string, migration: Migration): string {
  const name = migration.memberName(member);
  if (name) return `The service's "${member}" is now "${name}".`;
  return (
    migration.explain?.(member) ??
    `The service has no "${member}". See the migration guide for what to use instead.`
  );
}

/** The same, where its owner is not known. */
export function doubtOn(member: string, migration: Migration): string {
  const name = migration.memberName(member);
  return name
    ? `If this is the service's ${member}, make it ${name}.`
    : `If this is the service's ${member}: ${adviceOn(member, migration)}`;
}

/** Whether a name is unlikely to belong to anything but a translation service. */
export function isDistinctive(member: string): boolean {
  return /Lang|Translat|^(lang|translate)[A-Z]/.test(member);
}
