import type TS from 'typescript';
import { locator } from '@phrasebook/tooling';
import {
  DiskModules,
  Evaluator,
  type Modules,
  readSource,
  ts,
  walk,
} from '@phrasebook/tooling/sources';
import type { Loaded } from '../project/load';
import type { Project } from '../project/project';
import { CodeChanges } from './code-changes';
import { addToLangs } from './lang-lists';
import { addToLoader } from './loader-map';
import { plainId } from './new-id';
import { idsInTemplate, isOtherList, lacksLanguage } from './other-lists';
import { memberOf } from './written-value';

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
      if (langs) addToLangs(modules, langs, id, changes);
      else if (new Evaluator(modules).of(argument).some(({ kind }) => kind !== 'node'))
        changes.leave(argument, `This config could not be read. If it has "langs", add "${id}".`);
      return;
    }
    case 'addLangs':
      return addToLangs(modules, argument, id, changes);
    case 'provideTranslateCatalogLoader':
    case 'TranslateCatalogLoader':
      return addToLoader(modules, argument, catalogs, id, changes);
  }
}

/** Adds a language to the app's `langs` and loader, and notes the other places that list languages. */
export function editCode({ tsConfig, encoding }: Project, loaded: Loaded, id: string): CodeChanges {
  const modules = new DiskModules(tsConfig, encoding);
  const changes = new CodeChanges();
  const { langs } = loaded.catalogs;
  const files = Array.from(loaded.usage.files, (path) => ({
    path,
    text: readSource(path, encoding),
  }));
  for (const { path, text } of files)
    if (path.endsWith('.ts') && SET_UP.test(text))
      walk(modules.get(path), (node) => editSetUp(modules, node, loaded, id, changes));

  const reason = `This names other languages, and may need "${id}" too.`;
  for (const { path, text } of files) {
    if (path.endsWith('.ts') && lacksLanguage(text.match(/[\w-]+/g) ?? [], langs, ''))
      walk(modules.get(path), (node) => {
        if (isOtherList(node, langs, id)) changes.leave(node, reason);
      });
    const offered = idsInTemplate(text);
    const first = offered.find((each) => langs.map(plainId).includes(plainId(each.id)));
    if (
      first &&
      lacksLanguage(
        offered.map((each) => each.id),
        langs,
        id,
      )
    )
      changes.left.push({ place: locator(path, text)(first.offset), reason });
  }
  return changes;
}
