import type TS from 'typescript';
import { findExport, findNodes, returnsOf, ts } from '@phrasebook/tooling/sources';
import type { AppCode } from '../optimize/app-code';
import { childRouters } from './routes';
import { stringOf } from './syntax';

/** The export that a loader takes: `m.routes`, `({ routes }) => routes`, or else the default one. */
function takenExport(loader: TS.Node): string {
  const read = findNodes(loader, ts.isPropertyAccessExpression).find(
    ({ name }) => !/^(then|catch)$/.test(name.text),
  );
  const bound = findNodes(loader, ts.isBindingElement).at(0);
  return read?.name.text ?? (bound?.propertyName ?? bound?.name)?.getText() ?? 'default';
}

function loadedBy(code: AppCode, loader: TS.Node): TS.Node | undefined {
  const imports = findNodes(loader, ts.isCallExpression).filter(
    ({ expression }) => expression.kind === ts.SyntaxKind.ImportKeyword,
  );
  if (!imports.length) return ts.isArrowFunction(loader) ? returnsOf(loader.body).at(0) : undefined;
  const specifier = imports.length === 1 && stringOf(code, imports[0].arguments[0]);
  const path = specifier && code.modules.find(specifier, loader.getSourceFile().fileName);
  const origin = path
    ? findExport(code.modules, code.modules.get(path), takenExport(loader))
    : undefined;
  return origin && 'node' in origin ? origin.node : undefined;
}

/** The lists of routes behind a `loadChildren`. Where they cannot be found, that is the loader itself. */
export function lazyRoutes(code: AppCode, loader: TS.Node): TS.Node[] {
  const loaded = code.follow(loadedBy(code, code.follow(loader)) ?? loader);
  const routers = ts.isClassDeclaration(loaded) ? childRouters(code, [loaded]) : [];
  return routers.length ? routers.map((call) => call.arguments[0]) : [loaded];
}
