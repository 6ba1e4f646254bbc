import type TS from 'typescript';
import { type Evaluator, findDeclaration, ts } from '@phrasebook/tooling/sources';
import type { FileEdit } from './file-edit';
import type { ServiceTypes } from './service-types';

/** The library's main entry point. */
export const MAIN = 'ngx-phrasebook';

/** Changes to a TypeScript file, by node. */
export class CodeEdit {
  /** The specifiers to import, by module. */
  readonly imports = new Map<string, Set<string>>();
  /** The uses of old exports that must stay as they are. */
  readonly kept = new Set<TS.Node>();

  constructor(
    readonly file: TS.SourceFile,
    readonly edit: FileEdit,
    readonly evaluator: Evaluator,
    readonly types: ServiceTypes,
  ) {}

  replace(node: TS.Node, text: string): void {
    this.edit.splice(node.getStart(), node.end, text);
  }

  insert(offset: number, text: string): void {
    this.edit.splice(offset, offset, text);
  }

  /** Takes a property or an item out of its list, with its comma. */
  remove(node: TS.Node): void {
    const comma = /^\s*,/.exec(this.file.text.slice(node.end))?.[0] ?? '';
    const end = node.end + comma.length;
    const before = this.file.text.slice(node.pos, node.getStart());
    const [, gap, rest] = /^([ \t]*)(.*)/.exec(this.file.text.slice(end)) as RegExpExecArray;
    // The line stays if it ends in a comment, or if its rest would join the comment above.
    if (/^\/[/*]/.test(rest) || (rest && before.includes('//')))
      this.edit.splice(node.getStart(), end + gap.length, '');
    else this.edit.splice(node.pos + before.trimEnd().length, end, '');
  }

  note(node: TS.Node, message: string): void {
    this.edit.note(node.getStart(), message);
  }

  keep(use: TS.Identifier, message: string): void {
    this.kept.add(use);
    this.note(use, message);
  }

  /** Imports a symbol, unless the file has it already, and gives its name. */
  use(name: string, module = MAIN): string {
    const known = findDeclaration(name, this.file);
    const from =
      known &&
      (
        ts.findAncestor(known, ts.isImportDeclaration)?.moduleSpecifier as
          TS.StringLiteral | undefined
      )?.text;
    if (!from?.startsWith(module))
      this.imports.set(module, new Set(this.imports.get(module)).add(name));
    return name;
  }
}

/** The call that an identifier is the callee of. */
export function callOf(callee: TS.Node): TS.CallExpression | undefined {
  return ts.isCallExpression(callee.parent) && callee.parent.expression === callee
    ? callee.parent
    : undefined;
}

/** The values of an object literal by name, if it is made of plain properties only. */
export function fieldsOf(node: TS.Node | undefined): Map<string, TS.Expression> | undefined {
  if (!node || !ts.isObjectLiteralExpression(node)) return undefined;
  const fields = new Map<string, TS.Expression>();
  for (const each of node.properties) {
    if (!ts.isPropertyAssignment(each) && !ts.isShorthandPropertyAssignment(each)) return undefined;
    fields.set(
      each.name.getText().replace(/['"]/g, ''),
      ts.isPropertyAssignment(each) ? each.initializer : each.name,
    );
  }
  return fields;
}
