import type TS from 'typescript';
import {
  Evaluator,
  exactText,
  findDeclaration,
  findNodes,
  importedName,
  ts,
} from '@phrasebook/tooling/sources';
import type { AppCode } from '../optimize/app-code';
import { fromRoot } from '../workspace';

export function fileOf(node: TS.Node): string {
  return fromRoot(node.getSourceFile().fileName);
}

/** An expression as its package spells it, such as `RouterModule.forRoot`, if it is imported. */
export function exportedName(node: TS.Node): string | undefined {
  if (ts.isPropertyAccessExpression(node)) {
    const owner = exportedName(node.expression);
    return owner === '*' ? node.name.text : owner && `${owner}.${node.name.text}`;
  }
  const declaration = ts.isIdentifier(node) ? findDeclaration(node.text, node) : undefined;
  return declaration && (ts.isImportSpecifier(declaration) || ts.isNamespaceImport(declaration))
    ? importedName(declaration)
    : undefined;
}

/** The calls of Angular's functions. `AppCode.calls` knows only those of ours and `@angular/core`. */
export function angularCalls(code: AppCode, ...names: string[]): TS.CallExpression[] {
  return code
    .filesWith(/@angular\//)
    .flatMap((path) => findNodes(code.modules.get(path), ts.isCallExpression))
    .filter(({ expression }) => names.includes(exportedName(expression) ?? ''));
}

export function stringOf(code: AppCode, node: TS.Node | undefined): string | undefined {
  return node && exactText(new Evaluator(code.modules).of(node));
}

export function objectOf(
  code: AppCode,
  node: TS.Node | undefined,
): TS.ObjectLiteralExpression | undefined {
  const value = node && code.follow(node);
  return value && ts.isObjectLiteralExpression(value) ? value : undefined;
}

/** The items of a list, through constants and spreads. What cannot be followed is one item. */
export function itemsOf(code: AppCode, node: TS.Node | undefined): TS.Node[] {
  if (!node) return [];
  const value = code.follow(ts.isSpreadElement(node) ? node.expression : node);
  return ts.isArrayLiteralExpression(value)
    ? value.elements.flatMap((each) => itemsOf(code, each))
    : [value];
}

/** The object in a class's `@Component` or `@NgModule`. */
export function metadataOf(code: AppCode, node: TS.Node): TS.ObjectLiteralExpression | undefined {
  const decorators = ts.isClassDeclaration(node) ? (ts.getDecorators(node) ?? []) : [];
  const call = decorators.map(({ expression }) => expression).find(ts.isCallExpression);
  return objectOf(code, call?.arguments.at(0));
}

/** The items of a list in an object, such as a module's `imports`. */
export function listOf(code: AppCode, object: TS.Node | undefined, name: string): TS.Node[] {
  return itemsOf(code, object && code.properties(object)?.get(name));
}
