// The bundler takes every file that an `import()` may load, even in dead code, and Angular reloads
// the page when one changes. So the function moves to a file of its own, which can be replaced.
import { posix } from 'node:path';
import type { Tree } from '@angular-devkit/schematics';
import type TS from 'typescript';
import { NewImports, findDeclaration, findNodes, ts } from '@phrasebook/tooling/sources';
import { FileEdit } from '../migrate/file-edit';
import type { AppCode } from '../optimize/app-code';
import { fromRoot } from '../workspace';
import type { Plan } from './plan';
import type { ServedBuild } from './served-build';
import { Unfit } from './unfit';

const NAME = 'importCatalog';
const FILE = 'import-catalog';
const STAND_IN = `// Under "ng serve", the catalogs come from the dev server, so that a save reloads no page.
export { importLiveCatalog as ${NAME} } from 'ngx-phrasebook';
`;

/** A function in a provider's call that imports a folder's catalogs. */
interface Importer {
  readonly node: TS.Node;
  readonly folder: string;
  /** The file that it moves to. */
  readonly path: string;
  readonly code: string;
}

function readImporter(node: TS.Node, file: string): Importer {
  const source = node.getSourceFile().fileName;
  const isFunction = ts.isArrowFunction(node) && node.parameters.length === 1;
  const name = isFunction ? node.parameters[0].name.getText() : '';
  const call = isFunction ? node.body.getText() : '';
  const [, folder, used] = /^import\(\s*`(\.[^`$]*)\/\$\{(\w+)\}\.json`[^()]*\)$/.exec(call) ?? [];
  if (!folder || used !== name)
    throw new Unfit(
      `its loader in ${fromRoot(source)} is not written as (name) => import(\`./i18n/\${name}.json\`)`,
    );
  return {
    node,
    folder: posix.join(posix.dirname(source), folder),
    path: posix.join(posix.dirname(source), file),
    code: `export const ${NAME} = (${name}: string) => ${call};\n`,
  };
}

function move(tree: Tree, { node, path, code }: Importer): void {
  const file = node.getSourceFile();
  const edit = new FileEdit(file.fileName, file.text);
  const imports = new NewImports(file);
  edit.splice(node.getStart(), node.end, imports.use(NAME, `./${posix.basename(path, '.ts')}`));
  for (const { start, end, text } of imports.splices()) edit.splice(start, end, text);
  tree.overwrite(file.fileName, edit.result());
  tree.create(path, `// "ng serve" replaces this file with ${FILE}.live.ts.\n${code}`);
}

/** A catalog that other code imports is still part of the build. */
function assertSoleImporters(code: AppCode, importers: Importer[]): void {
  const isOurs = (node: TS.Node): boolean =>
    !!ts.findAncestor(node, (each) => importers.some((importer) => importer.node === each));
  const bundles = (node: TS.Node): node is TS.Expression =>
    (ts.isStringLiteralLike(node) || ts.isTemplateExpression(node)) &&
    ts.isCallExpression(node.parent) &&
    node.parent.expression.kind === ts.SyntaxKind.ImportKeyword;
  for (const path of code.filesWith(/import\(\s*['"`]\.[^)]*\.json/)) {
    const isInFolder = (node: TS.Node): boolean =>
      posix
        .join(posix.dirname(path), node.getText().slice(1))
        .startsWith(`${importers[0].folder}/`);
    if (
      findNodes(code.modules.get(path), bundles).some((each) => !isOurs(each) && isInFolder(each))
    )
      throw new Unfit(
        `${fromRoot(path)} imports catalogs too, so a save would still reload the page`,
      );
  }
}

export function planImports(tree: Tree, code: AppCode, served: ServedBuild, load: TS.Node): Plan {
  const browser = readImporter(load, `${FILE}.ts`);
  const server = code
    .calls('provideTranslateServerImport')
    .map((call) => readImporter(call.arguments[0], `${FILE}.server.ts`));
  const importers = [browser, ...server];
  const standIn = browser.path.replace(/\.ts$/, '.live.ts');
  const taken = [standIn, ...importers.map(({ path }) => path)].find((path) => tree.exists(path));
  if (taken) throw new Unfit(`${fromRoot(taken)} is in the way`);
  if (importers.some(({ node }) => findDeclaration(NAME, node)))
    throw new Unfit(`the name ${NAME} is taken`);
  if (new Set(importers.map(({ node }) => node.getSourceFile())).size < importers.length)
    throw new Unfit("one file has both the browser's and the server's import of the catalogs");
  assertSoleImporters(code, importers);

  const swaps = importers.map(({ path }) => ({ replace: fromRoot(path), with: fromRoot(standIn) }));
  return {
    folder: browser.folder,
    fileReplacements: [...(served.build.fileReplacements ?? []), ...swaps],
    editSources: (after) => {
      importers.forEach((importer) => move(after, importer));
      after.create(standIn, STAND_IN);
    },
  };
}
