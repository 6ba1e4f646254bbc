import type { Tree } from '@angular-devkit/schematics';
import type TS from 'typescript';
import type { WorkspaceProject } from '@phrasebook/tooling';
import {
  findImport,
  findNodes,
  isImport,
  nameOf,
  pathToValue,
  ts,
} from '@phrasebook/tooling/sources';
import { TreeModules } from '../migrate/tree-modules';
import { sourceFiles } from '../source-files';
import { fromRoot } from '../workspace';

/** The files of an app, and what the names in them stand for. */
export class AppCode {
  constructor(
    readonly modules: TreeModules,
    readonly files: readonly string[],
  ) {}

  /** The value or declaration behind a name, through constants and imports. */
  follow(node: TS.Node): TS.Node {
    return pathToValue(this.modules, node).at(-1) ?? node;
  }

  /** The library's own name for an expression, such as `TranslateModule.forRoot`. */
  apiName(node: TS.Node): string | undefined {
    if (ts.isPropertyAccessExpression(node)) {
      const owner = this.apiName(node.expression);
      return owner === '*' ? node.name.text : owner && `${owner}.${node.name.text}`;
    }
    const declaration = this.follow(node);
    const origin = isImport(declaration) ? findImport(this.modules, declaration) : undefined;
    return origin && 'api' in origin ? origin.api : undefined;
  }

  filesWith(pattern: RegExp): string[] {
    return this.files.filter((path) => pattern.test(this.modules.read(path)));
  }

  calls(...names: string[]): TS.CallExpression[] {
    return this.files
      .filter((path) => names.some((name) => this.modules.read(path).includes(name.split('.')[0])))
      .flatMap((path) => findNodes(this.modules.get(path), ts.isCallExpression))
      .filter(({ expression }) => names.includes(this.apiName(expression) ?? ''));
  }

  /** An object literal's values by name, or `undefined` if they cannot all be known. */
  properties(node: TS.Node): Map<string, TS.Node> | undefined {
    const object = this.follow(node);
    if (!ts.isObjectLiteralExpression(object)) return undefined;
    const all = new Map<string, TS.Node>();
    for (const each of object.properties) {
      if (ts.isSpreadAssignment(each)) {
        const spread = this.properties(each.expression);
        if (!spread) return undefined;
        spread.forEach((value, name) => all.set(name, value));
      } else if (ts.isPropertyAssignment(each)) all.set(nameOf(each) ?? '', each.initializer);
      else all.set(nameOf(each) ?? '', ts.isShorthandPropertyAssignment(each) ? each.name : each);
    }
    return all;
  }
}

export function readCode(tree: Tree, { sourceRoot }: WorkspaceProject): AppCode {
  const files = sourceFiles(tree.getDir(fromRoot(sourceRoot))).filter((path) =>
    /(?<!\.(spec|test|stories|cy)|\/test(-setup)?)\.ts$/.test(path),
  );
  return new AppCode(new TreeModules(tree), files);
}
