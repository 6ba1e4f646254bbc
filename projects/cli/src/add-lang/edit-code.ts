import type TS from 'typescript';
import type { TextFile } from '@phrasebook/tooling';
import {
  DiskModules,
  Evaluator,
  type Modules,
  SourceEdits,
  ts,
  walk,
} from '@phrasebook/tooling/sources';
import type { Loaded } from '../project/load';
import type { Project } from '../project/project';
import { CodeChanges, type Left } from './code-changes';
import { addToLangs } from './lang-lists';
import { addToLoader } from './loader-map';
import { findChoiceInTemplate, isOtherList, namesSeveral } from './other-lists';
import { memberOf } from './written-value';

const CODE = /\.m?ts$/;
const SET_UP = /provideTranslateService|TranslateModule|addLangs|TranslateCatalogLoader/;

/** The library's name for what is called, such as `TranslateModule.forRoot` or `addLangs`. */
function apiName(modules: Modules, callee: TS.Node): string | undefined {
  const [value] = new Evaluator(modules).of(callee);
  return value?.kind === 'api' || value?.kind === 'method' ? value.name : undefined;
}

function editSetUp(
  modules: Modules,
  node: TS.Node,
  { catalogs }: Loaded,
  id: string,
  changes: CodeChanges,
): void {
  if (!ts.isCallExpression(node) && !ts.isNewExpression(node)) return;
  const argument = node.arguments?.at(0);
  if (!argument) return;
  switch (apiName(modules, node.expression)) {
    case 'provideTranslateService':
    case 'TranslateModule.forRoot': {
      const langs = memberOf(modules, argument, 'langs');
      if (langs) addToLangs(modules, langs, catalogs, id, changes);
      else if (new Evaluator(modules).of(argument).some(({ kind }) => kind !== 'node'))
        changes.leave(argument, `This config could not be read. If it has "langs", add "${id}".`);
      return;
    }
    case 'addLangs':
      return addToLangs(modules, argument, catalogs, id, changes);
    case 'provideTranslateCatalogLoader':
    case 'TranslateCatalogLoader':
      return addToLoader(modules, argument, catalogs, id, changes);
  }
}

/** Notes the lists of languages in a file that the set-up has not led to, such as a menu's. */
function noteOtherLists(
  modules: Modules,
  { path, text }: TextFile,
  langs: readonly string[],
  id: string,
  changes: CodeChanges,
): void {
  const reason = `This names other languages, and may need "${id}" too.`;
  // A look at the words spares most files the parser.
  if (CODE.test(path) && namesSeveral(text.match(/[\w-]+/g) ?? [], langs))
    walk(modules.get(path), (node) => {
      if (isOtherList(node, langs, id)) changes.leave(node, reason);
    });
  const offset = findChoiceInTemplate(text, langs, id);
  if (offset !== undefined) changes.leaveAt(path, offset, reason);
}

/** Adds a language to the app's `langs` and loader, and notes the other places that list languages. */
export function editCode(
  { tsConfig, encoding }: Project,
  loaded: Loaded,
  id: string,
): { files: TextFile[]; left: Left[] } {
  const modules = new DiskModules(tsConfig, encoding);
  const sources = new SourceEdits(encoding);
  const changes = new CodeChanges(sources);
  // All are read before any is parsed, so that a file which is saved meanwhile is not written over.
  const files = Array.from(loaded.usage.files, (path) => sources.read(path));
  for (const { path, text } of files)
    if (CODE.test(path) && SET_UP.test(text))
      walk(modules.get(path), (node) => editSetUp(modules, node, loaded, id, changes));
  for (const file of files) noteOtherLists(modules, file, loaded.catalogs.langs, id, changes);
  return { files: sources.render(), left: changes.left };
}
