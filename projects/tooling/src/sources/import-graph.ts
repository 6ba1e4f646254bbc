import { existsSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import type TS from 'typescript';
import { nameOf } from './declarations';
import type { Resolver, Target } from './resolver';
import { ts } from './typescript';

const IMPORT = /\b(?:from|import)\s*\(?\s*['"`]([^'"`\n]+)['"`]/g;
const NESTED_LINK = /\b(import|require)\s*\(|templateUrl|import\.meta\.url/;

/** An edge of the import graph. A `dynamic` one starts a lazy chunk; a `type` loads nothing. */
export interface Link {
  readonly kind: 'static' | 'dynamic' | 'type' | 'template';
  readonly specifier: string;
  readonly offset: number;
  readonly target: Target;
}

/** What a text seems to import, for a file that is not worth parsing. Comments can mislead it. */
export function guessImports(text: string): string[] {
  return Array.from(text.matchAll(IMPORT), ([, specifier]) => specifier);
}

function nestedLink(node: TS.Node): [Link['kind'], TS.Node | undefined] | undefined {
  if (ts.isPropertyAssignment(node) && nameOf(node) === 'templateUrl') {
    const isDecorated = ts.isDecorator(node.parent.parent.parent);
    return isDecorated ? ['template', node.initializer] : undefined;
  }
  if (ts.isCallExpression(node)) {
    const { expression: callee, arguments: args } = node;
    if (callee.kind === ts.SyntaxKind.ImportKeyword) return ['dynamic', args[0]];
    if (ts.isIdentifier(callee) && callee.text === 'require') return ['static', args[0]];
  }
  if (ts.isNewExpression(node) && /^(Shared)?Worker$/.test(node.expression.getText())) {
    const url = node.arguments?.[0];
    if (url && ts.isNewExpression(url)) return ['dynamic', url.arguments?.[0]];
  }
  return undefined;
}

/** The edges that leave a file: imports, re-exports, `import()`, workers and `templateUrl`. */
export function linksOf(file: TS.SourceFile, resolver: Resolver): Link[] {
  const links: Link[] = [];
  const template = (url: string): Target => {
    const path = resolve(dirname(file.fileName), url);
    return existsSync(path) ? { kind: 'asset', path } : { kind: 'missing' };
  };
  const add = (kind: Link['kind'], node: TS.Node | undefined): void => {
    if (!node || !ts.isStringLiteralLike(node)) return;
    const { text: specifier } = node;
    const target =
      kind === 'template' ? template(specifier) : resolver.resolve(specifier, file.fileName);
    links.push({ kind, specifier, offset: node.getStart(file), target });
  };
  for (const node of file.statements) {
    if (ts.isImportDeclaration(node))
      add(node.importClause?.isTypeOnly ? 'type' : 'static', node.moduleSpecifier);
    else if (ts.isExportDeclaration(node))
      add(node.isTypeOnly ? 'type' : 'static', node.moduleSpecifier);
  }
  const visit = (node: TS.Node): void => {
    const link = nestedLink(node);
    if (link) add(...link);
    ts.forEachChild(node, visit);
  };
  // Only the statements that spell one out are walked.
  for (const node of file.statements)
    if (NESTED_LINK.test(file.text.slice(node.pos, node.end))) visit(node);
  return links;
}
