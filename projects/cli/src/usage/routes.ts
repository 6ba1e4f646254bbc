import type TS from 'typescript';
import { findMember, nameOf, ts } from '@phrasebook/tooling/sources';

const ROUTE_CONTENT = ['component', 'loadComponent', 'children', 'loadChildren'];

/** Whether an object is a route that shows something, and so may have a title. */
export function isRoute(object: TS.Node): boolean {
  const has = (name: string): boolean => !!findMember(object, name);
  return ROUTE_CONTENT.some(has) && (has('path') || has('matcher'));
}

/** The path of a file or a route, or where the router is sent. */
export function isUrl({ parent, text }: TS.LiteralLikeNode): boolean {
  if (/^\.{0,2}\/[^\s<'"]*$/.test(text)) return true;
  if (ts.isPropertyAssignment(parent))
    return (
      /^(path|redirectTo)$/.test(nameOf(parent) ?? '') &&
      [...ROUTE_CONTENT, 'redirectTo', 'renderMode'].some((each) => findMember(parent.parent, each))
    );
  const call = ts.isArrayLiteralExpression(parent) ? parent.parent : parent;
  if (!ts.isCallExpression(call)) return false;
  if (call.expression.kind === ts.SyntaxKind.ImportKeyword) return true;
  return (
    ts.isPropertyAccessExpression(call.expression) &&
    /^(navigate|navigateByUrl|createUrlTree|parseUrl)$/.test(call.expression.name.text)
  );
}
