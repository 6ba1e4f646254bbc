import type TS from 'typescript';
import { findDeclaration, findImport, isImport, ts } from '@phrasebook/tooling/sources';
import type { TreeModules } from '../migrate/tree-modules';

/** The statement of its file that holds a node. */
function statementOf(node: TS.Node): TS.Node {
  return ts.findAncestor(node, ({ parent }) => !!parent && ts.isSourceFile(parent)) ?? node;
}

/** Such a statement matters only where something names it. */
function onlyDeclares(statement: TS.Statement): boolean {
  return (
    ts.isImportDeclaration(statement) ||
    ts.isExportDeclaration(statement) ||
    ts.isExportAssignment(statement) ||
    ts.isClassDeclaration(statement) ||
    ts.isFunctionDeclaration(statement) ||
    ts.isVariableStatement(statement)
  );
}

/**
 * The top-level statements that an entry file leads to, name by name. So a testing module is not
 * used just because it shares its file with a real one.
 */
export class UsedCode {
  readonly #modules: TreeModules;
  readonly #statements = new Set<TS.Node>();

  constructor(modules: TreeModules, entry: string) {
    this.#modules = modules;
    this.#useAll(modules.get(entry));
    // A set's loop also takes what is added meanwhile.
    for (const statement of this.#statements) this.#visit(statement);
  }

  has(node: TS.Node): boolean {
    return this.#statements.has(statementOf(node));
  }

  #visit(node: TS.Node): void {
    if (ts.isImportDeclaration(node)) {
      if (!node.importClause) this.#useModule(node.moduleSpecifier);
    } else if (ts.isExportDeclaration(node) && node.moduleSpecifier) {
      this.#useModule(node.moduleSpecifier);
    } else if (ts.isCallExpression(node) && node.expression.kind === ts.SyntaxKind.ImportKeyword) {
      this.#useModule(node.arguments[0]);
    } else if (ts.isIdentifier(node)) {
      this.#useName(node);
    } else if (!ts.isTypeNode(node) || ts.isExpressionWithTypeArguments(node)) {
      ts.forEachChild(node, (child) => this.#visit(child));
    }
  }

  #useName(name: TS.Identifier): void {
    const declaration = findDeclaration(name.text, name);
    if (!declaration) return;
    if (!isImport(declaration)) return this.#use(declaration);
    const origin = findImport(this.#modules, declaration);
    if (origin && 'node' in origin && !ts.isSourceFile(origin.node)) this.#use(origin.node);
    else this.#useModule((statementOf(declaration) as TS.ImportDeclaration).moduleSpecifier);
  }

  #use(node: TS.Node): void {
    if (this.has(node)) return;
    this.#statements.add(statementOf(node));
    for (const each of node.getSourceFile().statements)
      if (!onlyDeclares(each)) this.#statements.add(each);
  }

  /** Which of its exports are taken is not plain to see, so all count. */
  #useModule(specifier: TS.Node | undefined): void {
    if (!specifier || !ts.isStringLiteralLike(specifier)) return;
    const path = this.#modules.find(specifier.text, specifier.getSourceFile().fileName);
    if (path) this.#useAll(this.#modules.get(path));
  }

  #useAll(file: TS.SourceFile): void {
    for (const statement of file.statements) this.#statements.add(statement);
  }
}
