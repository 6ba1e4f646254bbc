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
  targetOf(name: string, module: string): Target | undefined;
  /** Sees each use of an old export first, and may rewrite what is around it. */
  convertUse(name: string, use: TS.Identifier, code: CodeEdit): void;
  /** The new name of a member of the service; `false` if it has none. */
  memberName(name: string): string | false;
  /** Rewrites a use of a member that needs more than a name, and tells whether it did. */
  convertMember?(access: TS.PropertyAccessExpression, code: CodeEdit): boolean;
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
