import { isUtf8 } from 'node:buffer';
import type { Rule, Tree } from '@angular-devkit/schematics';
import { Evaluator } from '@phrasebook/tooling/sources';
import { keepFileForms } from '../keep-file-forms';
import { sourceFiles } from '../source-files';
import { CodeEdit } from './code-edit';
import { convertCode } from './convert-code';
import { convertTemplate } from './convert-template';
import { FileEdit } from './file-edit';
import { findTemplates } from './find-templates';
import { fromNgxTranslate } from './from-ngx-translate';
import { fromTransloco } from './from-transloco';
import { fromLocalize } from './localize';
import { memberUses } from './member-uses';
import type { Migration } from './migration';
import { majorOf, updateManifest } from './package-json';
import { isMessageformat, listPercentSkeletons } from './percent-skeletons';
import { ServiceTypes } from './service-types';
import { TreeModules } from './tree-modules';
import { TreePrograms } from './tree-program';
import { OURS, verifyCode, verifyMarkup } from './verify';

function codePaths(edits: Map<string, FileEdit>): string[] {
  return [...edits.keys()].filter((path) => path.endsWith('.ts'));
}

function convertFiles(
  edits: Map<string, FileEdit>,
  modules: TreeModules,
  programs: TreePrograms,
  migration: Migration,
): void {
  const evaluator = new Evaluator(modules);
  const program = programs.create(modules, codePaths(edits));
  const types = new ServiceTypes(program, migration);
  const isHalfway = [...edits.values()].some(({ text }) => /from ['"]ngx-phrasebook/.test(text));
  const ours = isHalfway && new ServiceTypes(program, OURS);
  const unclaimed = new Set([...edits.values()].filter(({ path }) => path.endsWith('.html')));
  for (const edit of edits.values()) {
    if (!edit.path.endsWith('.ts')) continue;
    const code = new CodeEdit(modules.get(edit.path), edit, evaluator, types);
    for (const site of findTemplates(code, edits)) {
      unclaimed.delete(site.edit);
      convertTemplate(site, types, migration);
    }
    convertCode(code, migration);
    if (!ours) continue;
    // What was written for our service means our member, such as the `translate` that gives a signal.
    const isOld = (name: string): boolean => migration.memberName(name) !== name;
    for (const { name, owner } of memberUses(code.file, ours, isOld))
      if (owner === 'service') edit.settle(name.getStart());
  }
  for (const edit of unclaimed) convertTemplate({ edit }, types, migration);
}

/** Reads the result anew, so that what the conversion has missed is listed. */
function verifyFiles(
  tree: Tree,
  edits: Map<string, FileEdit>,
  programs: TreePrograms,
  migration: Migration,
): void {
  const modules = new TreeModules(tree);
  const types = new ServiceTypes(programs.create(modules, codePaths(edits)), OURS);
  for (const edit of edits.values()) {
    // A file that could not be written is listed as a whole.
    if (modules.read(edit.path) !== edit.result()) continue;
    if (edit.path.endsWith('.ts')) verifyCode(modules.get(edit.path), edit, types, migration);
    verifyMarkup(edit, migration);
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

interface Options {
  from: 'ngx-translate' | 'transloco' | 'localize';
  project?: string;
}

export function migrate({ from, project }: Options): Rule {
  if (from === 'localize') return keepFileForms(fromLocalize(project));
  return keepFileForms((tree, { logger }) => {
    const modules = new TreeModules(tree);
    const edits = new Map(
      sourceFiles(tree.root).map((path) => [path, new FileEdit(path, modules.read(path))]),
    );
    const texts = Array.from(edits.values(), ({ text }) => text);
    const migration =
      from === 'transloco'
        ? fromTransloco(texts)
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

    const hadMessageformat = texts.flatMap(oldImports).some(isMessageformat);
    const percents = hadMessageformat ? listPercentSkeletons(tree) : [];
    const programs = new TreePrograms(migration);
    convertFiles(edits, modules, programs, migration);
    const changed = [...edits.values()].filter((edit) => write(tree, edit)).length;
    verifyFiles(tree, edits, programs, migration);
    const { removed, notes } = updateManifest(
      tree,
      migration,
      new Set([...edits.keys()].flatMap((path) => oldImports(modules.read(path)))),
    );
    const left = [...[...edits.values()].flatMap((edit) => [...edit.notes]), ...percents, ...notes];

    logger.info(
      `Converted ${changed} files.${removed.length ? ` Removed ${removed.join(', ')} from package.json; install again to drop them.` : ''}`,
    );
    for (const advice of migration.advice) logger.info(advice);
    if (left.length) logger.warn(`Left for you:\n${left.map((note) => `  ${note}`).join('\n')}`);
  });
}
