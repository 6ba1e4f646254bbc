import type TS from 'typescript';
import { findDeclaration, findImport, isImport, ts } from '@phrasebook/tooling/sources';
import type { Sources } from '../sources';

const LIFECYCLE = /^(On|After|Do)[A-Z]\w+$/;

/** The declaration of a package's class or interface, if the package's main typings have it. */
function inPackage(imported: TS.Node, name: string, sources: Sources): TS.Node | undefined {
  const { moduleSpecifier } = ts.findAncestor(
    imported,
    ts.isImportDeclaration,
  ) as TS.ImportDeclaration;
  const { resolvedModule } = ts.resolveModuleName(
    (moduleSpecifier as TS.StringLiteral).text,
    sources.pathOf(imported),
    { module: ts.ModuleKind.ESNext, moduleResolution: ts.ModuleResolutionKind.Bundler },
    ts.sys,
  );
  return resolvedModule && findDeclaration(name, sources.get(resolvedModule.resolvedFileName));
}

function declarationOf(
  type: TS.ExpressionWithTypeArguments,
  sources: Sources,
): TS.Node | undefined {
  const name = type.expression.getText();
  const found = findDeclaration(name, type);
  if (!found || !isImport(found)) return found;
  const origin = findImport(sources, found);
  return origin && 'node' in origin ? origin.node : inPackage(found, name, sources);
}

/** Whether a base class or an interface has a member, and so other code may use it. An unknown one may. */
export function mayInherit(
  { heritageClauses }: TS.ClassDeclaration | TS.InterfaceDeclaration,
  member: RegExp,
  sources: Sources,
  depth = 0,
): boolean {
  return (heritageClauses ?? [])
    .flatMap(({ types }) => [...types])
    .filter((type) => !LIFECYCLE.test(type.getText().replace(/^\w+\./, '')))
    .map((type) => declarationOf(type, sources))
    .some(
      (base) =>
        !base ||
        depth > 20 ||
        (!ts.isClassDeclaration(base) && !ts.isInterfaceDeclaration(base)) ||
        member.test(base.getText()) ||
        mayInherit(base, member, sources, depth + 1),
    );
}
