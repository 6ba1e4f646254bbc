import type TS from 'typescript';
import { findDeclaration, ts, walk } from '@phrasebook/tooling/sources';
import type { CodeEdit } from './code-edit';
import { convertMembers } from './convert-members';
import type { Migration } from './migration';

function isReference(node: TS.Identifier): boolean {
  const parent = node.parent as TS.Node & { name?: TS.Node; right?: TS.Node };
  if (ts.isShorthandPropertyAssignment(parent) || ts.isExportSpecifier(parent)) return true;
  return (
    !ts.isImportSpecifier(parent) &&
    parent.name !== node &&
    !(ts.isQualifiedName(parent) && parent.right === node)
  );
}

/** Whether the file will have this name for something else than the export of `module`. */
function isTaken(name: string, module: string, code: CodeEdit, migration: Migration): boolean {
  const taken = findDeclaration(name, code.file);
  if (!taken || !ts.isImportSpecifier(taken)) return !!taken;
  const { text: from } = taken.parent.parent.parent.moduleSpecifier as TS.StringLiteral;
  return migration.packages.test(from) ? !migration.targetOf(name, from) : from !== module;
}

/** Moves a specifier to its new module, and tells whether the old import is still needed. */
function convertSpecifier(
  specifier: TS.ImportSpecifier,
  module: string,
  all: TS.Identifier[],
  code: CodeEdit,
  migration: Migration,
): boolean {
  const old = (specifier.propertyName ?? specifier.name).text;
  const uses = all.filter((use) => !code.edit.covers(use.getStart()));
  const target = migration.targetOf(old, module);
  if (!uses.length) return false;
  if (!target || uses.some((use) => code.kept.has(use))) {
    if (!uses.some((use) => code.kept.has(use)))
      for (const use of uses)
        code.note(use, `${old} from ${module} has no counterpart that could be put in its place.`);
    return true;
  }
  const [name, to] = target;
  const keepsName =
    to &&
    (specifier.propertyName ||
      isTaken(name, to, code, migration) ||
      uses.some(
        ({ parent }) => ts.isShorthandPropertyAssignment(parent) || ts.isExportSpecifier(parent),
      ));
  const local = keepsName ? specifier.name.text : name;
  const isType = ts.isTypeOnlyImportDeclaration(specifier);
  if (to) code.use(`${isType ? 'type ' : ''}${local === name ? name : `${name} as ${local}`}`, to);
  if (local !== specifier.name.text) for (const use of uses) code.replace(use, local);
  return false;
}

function convertImports(
  declarations: TS.ImportDeclaration[],
  uses: Map<TS.Node, TS.Identifier[]>,
  code: CodeEdit,
  migration: Migration,
): void {
  const comments = new Map<string, string>();
  for (const declaration of declarations) {
    const { text: module } = declaration.moduleSpecifier as TS.StringLiteral;
    const bindings = declaration.importClause?.namedBindings;
    if (!bindings || !ts.isNamedImports(bindings) || declaration.importClause?.name) {
      code.note(declaration, `Only named imports of ${module} are converted.`);
      continue;
    }
    const left = bindings.elements.filter((each) =>
      convertSpecifier(each, module, uses.get(each) ?? [], code, migration),
    );
    if (!left.length) {
      const to = bindings.elements
        .map((each) => migration.targetOf((each.propertyName ?? each.name).text, module)?.[1])
        .find((each) => each && code.imports.has(each));
      const after = code.file.text.slice(declaration.end);
      // A comment at the end of the line goes with the import, if one takes its place.
      const [lineEnd = '', comment = ''] =
        (to ? /^([ \t]*(?:\/\/.*|\/\*.*\*\/))?\r?\n/.exec(after) : null) ??
        /^[ \t]*(?:\r?\n)?/.exec(after) ??
        [];
      if (to) comments.set(to, (comments.get(to) ?? '') + comment);
      code.edit.splice(declaration.getStart(), declaration.end + lineEnd.length, '');
    } else if (left.length < bindings.elements.length)
      code.replace(bindings, `{ ${left.map((each) => each.getText()).join(', ')} }`);
  }
  const anchor = declarations.at(0) ?? code.file.statements[0];
  const quote = declarations.at(0)?.moduleSpecifier.getText()[0] ?? "'";
  const lines = Array.from(code.imports, ([module, names]) => {
    const list = [...names]
      .filter((name) => !(name.startsWith('type ') && names.has(name.slice(5))))
      .sort();
    return `import { ${list.join(', ')} } from ${quote}${module}${quote};${comments.get(module) ?? ''}\n`;
  });
  if (lines.length) code.insert(anchor.getStart(), lines.join(''));
}

function convertExport(
  declaration: TS.ExportDeclaration,
  module: string,
  code: CodeEdit,
  migration: Migration,
): void {
  const { exportClause: clause, moduleSpecifier } = declaration;
  const names = clause && ts.isNamedExports(clause) ? clause.elements : [];
  const found = names.map((each) =>
    migration.targetOf((each.propertyName ?? each.name).text, module),
  );
  const to = found[0]?.[1];
  if (!to || found.some((target) => target?.[1] !== to))
    return code.note(declaration, `This re-export of ${module} has to be converted by hand.`);
  names.forEach(
    (each, index) =>
      found[index]?.[0] !== each.name.text &&
      code.replace(
        each.propertyName ?? each.name,
        found[index]?.[0] + (each.propertyName ? '' : ` as ${each.name.text}`),
      ),
  );
  code.replace(moduleSpecifier as TS.Node, `'${to}'`);
}

/** Converts a file's imports of the old library, and what it does with them. */
export function convertCode(code: CodeEdit, migration: Migration): void {
  const moduleOf = (node: TS.ImportDeclaration | TS.ExportDeclaration): string =>
    (node.moduleSpecifier as TS.StringLiteral | undefined)?.text ?? '';
  const declarations = code.file.statements
    .filter(ts.isImportDeclaration)
    .filter((each) => migration.packages.test(moduleOf(each)));
  const uses = new Map<TS.Node, TS.Identifier[]>();
  convertMembers(code, migration);
  migration.convertFile?.(code);
  walk(code.file, (node) => {
    if (ts.isExportDeclaration(node) && migration.packages.test(moduleOf(node)))
      convertExport(node, moduleOf(node), code, migration);
    else if (
      ts.isStringLiteral(node) &&
      ts.isCallExpression(node.parent) &&
      migration.packages.test(node.text)
    )
      code.note(node, `This names ${node.text}, and has to be converted by hand.`);
    else if (declarations.length && ts.isIdentifier(node) && isReference(node)) {
      const specifier = findDeclaration(node.text, node);
      if (
        !specifier ||
        !ts.isImportSpecifier(specifier) ||
        !declarations.includes(specifier.parent.parent.parent as TS.ImportDeclaration)
      )
        return;
      uses.set(specifier, [...(uses.get(specifier) ?? []), node]);
      migration.convertUse((specifier.propertyName ?? specifier.name).text, node, code);
    }
  });
  convertImports(declarations, uses, code, migration);
}
