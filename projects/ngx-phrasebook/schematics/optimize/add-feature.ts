import { posix } from 'node:path';
import type { Rule } from '@angular-devkit/schematics';
import type TS from 'typescript';
import type { Splice } from '@phrasebook/tooling';
import { NewImports, appendTo, findDeclaration, findNodes, ts } from '@phrasebook/tooling/sources';
import { FileEdit } from '../migrate/file-edit';
import type { AppCode } from './app-code';

export const FEATURE = 'builtCatalogs';

const STUB = `import type { TranslateFeature } from 'ngx-phrasebook';

// The build configuration "phrasebook" replaces this file with what \`phrasebook build\` writes.
export const ${FEATURE}: TranslateFeature = { providers: [] };
`;

export function hasFeature(root: TS.CallExpression): boolean {
  return root.arguments.some((argument) => argument.getText() === FEATURE);
}

/** Beside the root's call, unless the app has moved it since. */
export function stubPath(code: AppCode, root: TS.CallExpression): string {
  const own = root.getSourceFile().fileName;
  const wired = root.arguments.find((argument) => argument.getText() === FEATURE);
  const found = wired && code.follow(wired).getSourceFile().fileName;
  return found && found !== own ? found : posix.join(posix.dirname(own), 'built-catalogs.ts');
}

/** Renames the import and its uses; the two features take the same options. */
function replaceTransferState(edit: FileEdit, file: TS.SourceFile): void {
  const isImported = !!findDeclaration('withServerRendering', file);
  for (const name of findNodes(file, ts.isIdentifier)) {
    if (name.text !== 'withTransferState') continue;
    if (isImported && ts.isImportSpecifier(name.parent) && !name.parent.propertyName) {
      const comma = /^\s*,?/.exec(edit.text.slice(name.end))?.[0] ?? '';
      edit.splice(name.pos, name.end + comma.length, '');
    } else edit.splice(name.getStart(), name.end, 'withServerRendering');
  }
}

/** Writes the stub, and makes it the root's last feature. */
export function addFeature(code: AppCode, root: TS.CallExpression, isFirstRun: boolean): Rule {
  return (tree, { logger }) => {
    const stub = stubPath(code, root);
    if (!tree.exists(stub)) tree.create(stub, STUB);
    // What the app has changed since the first run is its own choice.
    if (hasFeature(root) && !isFirstRun) return;

    const edits = new Map<TS.SourceFile, FileEdit>();
    const editOf = (file: TS.SourceFile): FileEdit => {
      const edit = edits.get(file) ?? new FileEdit(file.fileName, file.text);
      edits.set(file, edit);
      return edit;
    };
    const file = root.getSourceFile();
    const transfers = code.calls('withTransferState');
    transfers.forEach((call) =>
      replaceTransferState(editOf(call.getSourceFile()), call.getSourceFile()),
    );
    // Embedded texts were there before the first component; `instant` must still find them.
    const needsPreload = transfers.length > 0 && !code.calls('withPreload').length;
    if (transfers.length)
      logger.info(
        `withTransferState() would put a whole language into every page, so it is now withServerRendering()${needsPreload ? ' and withPreload()' : ''}.`,
      );

    const imports = new NewImports(file);
    const preload = needsPreload ? [`${imports.use('withPreload', 'ngx-phrasebook')}()`] : [];
    const byHand = root.arguments.find((argument) => argument.getText() === FEATURE);
    const splices: Splice[] = [];
    if (byHand) {
      if (!findDeclaration(FEATURE, byHand)) imports.use(FEATURE, './built-catalogs');
      const start = byHand.getStart();
      splices.push(...preload.map((call) => ({ start, end: start, text: `${call}, ` })));
    } else {
      const config = root.arguments.length ? [] : ['{}'];
      const feature = imports.use(FEATURE, './built-catalogs');
      splices.push(appendTo(root.arguments, [...config, ...preload, feature]));
    }
    for (const { start, end, text } of [...imports.splices(), ...splices])
      editOf(file).splice(start, end, text);
    for (const edit of edits.values()) tree.overwrite(edit.path, edit.result());
  };
}
