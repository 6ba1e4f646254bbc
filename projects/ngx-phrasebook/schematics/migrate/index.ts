import { isUtf8 } from 'node:buffer';
import { posix } from 'node:path';
import type { Rule, Tree } from '@angular-devkit/schematics';
import type TS from 'typescript';
import { Evaluator, UNKNOWN, type Values, exactText, ts } from '@phrasebook/tooling/sources';
import { sourceFiles } from '../source-files';
import { CodeEdit, fieldsOf } from './code-edit';
import { convertCode } from './convert-code';
import { type TemplateSite, convertTemplate } from './convert-template';
import { FileEdit } from './file-edit';
import { fromNgxTranslate } from './from-ngx-translate';
import { fromTransloco } from './from-transloco';
import type { Migration } from './migration';
import { majorOf, updateManifest } from './package-json';
import { TreeModules } from './tree-modules';

function templatesOf(
  { file, edit, evaluator }: CodeEdit,
  edits: Map<string, FileEdit>,
): TemplateSite[] {
  const sites: TemplateSite[] = [];
  const visit = (node: TS.Node): void => {
    ts.forEachChild(node, visit);
    if (!ts.isDecorator(node) || !ts.isCallExpression(node.expression)) return;
    const fields = fieldsOf(node.expression.arguments[0]);
    const component: Values = [{ kind: 'instance', of: { kind: 'node', node: node.parent } }];
    const external = edits.get(
      posix.join(edit.path, '..', exactText(evaluator.of(fields?.get('templateUrl'))) ?? ''),
    );
    const inline = fields?.get('template');
    if (external) sites.push({ edit: external, component, evaluator });
    else if (inline && ts.isStringLiteralLike(inline)) {
      const startPos = inline.getStart() + 1;
      const { line, character } = file.getLineAndCharacterOfPosition(startPos);
      sites.push({
        edit,
        component,
        evaluator,
        range: { startPos, startLine: line, startCol: character, endPos: inline.end - 1 },
      });
    } else if (inline && /transl/.test(inline.getText()))
      edit.note(inline.getStart(), 'This template is put together in code, so it was left.');
  };
  visit(file);
  return sites;
}

function convertFiles(
  edits: Map<string, FileEdit>,
  modules: TreeModules,
  migration: Migration,
): void {
  const evaluator = new Evaluator(modules);
  for (const edit of edits.values()) {
    if (edit.path.endsWith('.html'))
      convertTemplate({ edit, component: UNKNOWN, evaluator }, migration);
    else {
      const code = new CodeEdit(modules.get(edit.path), edit, evaluator);
      for (const site of templatesOf(code, edits)) convertTemplate(site, migration);
      convertCode(code, migration);
    }
  }
}

function write(tree: Tree, edit: FileEdit): boolean {
  const result = edit.result();
  if (result === edit.text) return false;
  if (!isUtf8(tree.read(edit.path) as Buffer)) {
    edit.note(0, 'This file is not UTF-8, so it was left.');
    return false;
  }
  tree.overwrite(edit.path, result);
  return true;
}

export function migrate({ from }: { from: 'ngx-translate' | 'transloco' }): Rule {
  return (tree, { logger }) => {
    const modules = new TreeModules(tree);
    const edits = new Map(
      sourceFiles(tree.root).map((path) => [path, new FileEdit(path, modules.read(path))]),
    );
    const texts = Array.from(edits.values(), ({ text }) => text);
    const migration =
      from === 'transloco'
        ? fromTransloco(texts.some((text) => text.includes('provideTranslocoMessageformat(')))
        : fromNgxTranslate(majorOf(tree, '@ngx-translate/core'));
    const oldImports = (text: string): string[] =>
      Array.from(
        text.matchAll(/\b(?:from|import)\s*\(?['"]([^'"]+)['"]/g),
        ([, name]) => name,
      ).filter((name) => migration.packages.test(name));
    if (!texts.some((text) => oldImports(text).length)) {
      return logger.info(
        `No file imports ${from}, so nothing was changed.${from === 'transloco' ? '' : ' For Transloco, pass --from transloco.'}`,
      );
    }

    convertFiles(edits, modules, migration);
    const changed = [...edits.values()].filter((edit) => write(tree, edit)).length;
    const { removed, notes } = updateManifest(
      tree,
      migration,
      new Set([...edits.keys()].flatMap((path) => oldImports(modules.read(path)))),
    );
    const left = [...[...edits.values()].flatMap((edit) => [...edit.notes]), ...notes];

    logger.info(
      `Converted ${changed} files.${removed.length ? ` Removed ${removed.join(', ')} from package.json; install again to drop them.` : ''}`,
    );
    for (const advice of migration.advice) logger.info(advice);
    if (left.length) logger.warn(`Left for you:\n${left.map((note) => `  ${note}`).join('\n')}`);
  };
}
