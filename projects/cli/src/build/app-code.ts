import { dirname, join } from 'node:path';
import type TS from 'typescript';
import {
  DiskModules,
  Evaluator,
  exactText,
  findMember,
  isApiModule,
  linksOf,
  nameOf,
  readSource,
  ts,
} from '@phrasebook/tooling/sources';
import type { Project } from '../project/project';
import { elementsIn, elementsOf, onlyDeclaredFrom } from './declared';
import { type LanguageSetup, readLanguageSetup } from './language-setup';

export interface LazyRoute {
  readonly path: string;
  readonly files: string[];
}

export interface CodeFile {
  /** What is loaded with it, or whenever it likes: imports, templates, dialogs. */
  readonly imports: string[];
  readonly routes: LazyRoute[];
  /** The components that it imports only for its NgModule. */
  readonly declares: string[];
}

export interface AppCode {
  readonly entries: readonly string[];
  readonly files: ReadonlyMap<string, CodeFile>;
  readonly setup: LanguageSetup;
}

const COMPUTED_IMPORT = /\bimport\s*\(\s*(?:`(\.[^`$]*)\$\{|['"](\.[^'"]*)['"]\s*\+)(.*)/g;

/** The files that an `import()` of a computed path may load: the bundler takes all that fit. */
function computedImports({ fileName, text }: TS.SourceFile, code: readonly string[]): string[] {
  return [...text.matchAll(COMPUTED_IMPORT)].flatMap(([, inTemplate, inString, rest]) => {
    const start = join(dirname(fileName), inTemplate ?? inString);
    return /\.json['"`]/.test(rest) ? [] : code.filter((path) => path.startsWith(start));
  });
}

/** The loaders of the routes that the runtime can tell by their `path`. */
function findLoaders(file: TS.SourceFile, evaluator: Evaluator): { node: TS.Node; path: string }[] {
  const loaders: { node: TS.Node; path: string }[] = [];
  const visit = (node: TS.Node): void => {
    if (ts.isObjectLiteralElement(node) && /^load(Component|Children)$/.test(nameOf(node) ?? '')) {
      const route = node.parent;
      const member = ts.isObjectLiteralExpression(route) && findMember(route, 'path');
      const isFinal =
        member &&
        !route.properties.some((each) => ts.isSpreadAssignment(each) && each.pos > member.pos);
      const path = isFinal ? exactText(evaluator.of(member)) : undefined;
      // Where routes are written within a loader, only the innermost is cut.
      if (path !== undefined && node.getText().match(/\bload(Component|Children)\b/g)?.length === 1)
        loaders.push({ node, path });
    }
    ts.forEachChild(node, visit);
  };
  if (/\bload(Component|Children)\b/.test(file.text)) visit(file);
  return loaders;
}

/** Lets each component import the declared components that its template uses. */
function linkByElements(
  files: ReadonlyMap<string, CodeFile>,
  modules: DiskModules,
  encoding?: string,
): void {
  const owners = new Map<string, string[]>();
  for (const path of new Set([...files.values()].flatMap(({ declares }) => declares))) {
    for (const element of elementsOf(modules.get(path)))
      owners.set(element, [...(owners.get(element) ?? []), path]);
  }
  if (!owners.size) return;
  for (const [path, { imports }] of files) {
    const templates = imports.filter((each) => !files.has(each));
    const texts = [modules.get(path).text, ...templates.map((each) => readSource(each, encoding))];
    for (const element of elementsIn(texts.join('\n')))
      imports.push(...(owners.get(element) ?? []));
  }
}

/**
 * The import graph, cut at lazy routes.
 * @param starts The app's entry points. Without any, each file that no other imports is one.
 */
export function readAppCode(project: Project, starts: string[], sources: string[]): AppCode {
  const modules = new DiskModules(project.tsConfig, project.encoding);
  const evaluator = new Evaluator(modules);
  const files = new Map<string, CodeFile>();
  const imported = new Set<string>();
  const code = sources.filter((path) => /\.[cm]?tsx?$/.test(path));
  const queue = new Set(starts.length ? starts : code);
  const setupFiles: string[] = [];

  for (const path of queue) {
    const tree = modules.get(path);
    const loaders = findLoaders(tree, evaluator);
    const routes = new Map<TS.Node, LazyRoute>();
    const imports = computedImports(tree, code);
    const declares: string[] = [];
    const onlyDeclared = onlyDeclaredFrom(tree);
    for (const each of imports) queue.add(each);
    for (const { kind, specifier, offset, target } of linksOf(tree, modules.resolver)) {
      if (kind === 'type' || isApiModule(specifier) || !('path' in target)) continue;
      if (target.kind === 'source') queue.add(target.path);
      else if (kind !== 'template') continue;
      imported.add(target.path);
      const loader =
        kind === 'dynamic' && loaders.find(({ node }) => node.pos <= offset && offset < node.end);
      if (onlyDeclared.has(specifier) && elementsOf(modules.get(target.path)).length)
        declares.push(target.path);
      else if (!loader) imports.push(target.path);
      else {
        const route = routes.get(loader.node.parent) ?? { path: loader.path, files: [] };
        routes.set(loader.node.parent, route);
        route.files.push(target.path);
      }
    }
    files.set(path, { imports, routes: [...routes.values()], declares });
    if (/provideTranslateService|forRoot|addLangs|set(Default|Fallback)Lang/.test(tree.text))
      setupFiles.push(path);
  }
  linkByElements(files, modules, project.encoding);
  const loose = starts.length ? [] : code.filter((path) => !imported.has(path));
  return {
    entries: [...starts, ...loose],
    files,
    setup: readLanguageSetup(
      setupFiles.map((path) => modules.get(path)),
      evaluator,
    ),
  };
}
