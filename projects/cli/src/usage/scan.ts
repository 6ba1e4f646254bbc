import { existsSync, statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { isInside, locator } from '@phrasebook/tooling';
import {
  DiskModules,
  Evaluator,
  type Target,
  UNKNOWN,
  exactText,
  guessImports,
  isApiModule,
  linksOf,
  readSource,
} from '@phrasebook/tooling/sources';
import { showProgress } from '../output';
import { findFiles } from '../project/find-files';
import type { Project } from '../project/project';
import { listAssets } from './assets';
import { mentionLocalized } from './localized';
import { CodeScanner, type Leads } from './scan-code';
import { scanTemplate } from './scan-template';
import { METHODS } from './service-calls';
import { type Needs, Usage } from './usage';
import { Wrappers } from './wrappers';

const NOT_SOURCE = ['**/{node_modules,phrasebook-build}/**', '**/*.{spec,test,d}.ts'];

const NOT_SOURCE_OR_SPEC = [NOT_SOURCE[0], '**/*.d.ts'];

const CALL = new RegExp(`\\b_\\b|\\.\\s*(${[...METHODS].join('|')})\\b`);

/** Without a word of ours, a file can reach the service only through another of the app's. */
function mayHaveKeys(text: string, imports: string[]): boolean {
  if (/translat|phrasebook|marker|@Component|@Directive|\btitle\b/i.test(text)) return true;
  return imports.some((specifier) => !/^(@angular\/|rxjs)/.test(specifier)) && CALL.test(text);
}

/** What is imported and is not TypeScript is read for its strings alone. */
function assetsOf(target: Target): string[] {
  if (target.kind === 'script') return [target.path];
  if (target.kind === 'asset')
    return /\.(json5?|ya?ml|html|svg)$/.test(target.path) ? [target.path] : [];
  if (target.kind !== 'declaration') return [];
  // A library of the workspace may be imported as built.
  const bundles = findFiles(dirname(target.path), '{.,..}/fesm*/*.mjs', []);
  const scripts = ['.js', '.mjs'].map((end) => target.path.replace(/\.d\.\w+$/, end));
  return [...bundles, ...scripts.filter((path) => existsSync(path))];
}

function listFiles(
  { src, root, exclude = [] }: Project,
  ignored: string[],
): {
  files: string[];
  excluded: Set<string>;
} {
  const excluded = new Set(findFiles(root, exclude, ignored));
  const files = src.flatMap((path) =>
    statSync(path).isFile() ? [path] : findFiles(path, '**/*.{ts,mts,html}', ignored),
  );
  return { files: files.filter((file) => !excluded.has(file)).sort(), excluded };
}

/** Finds what a project's code, and the code that it imports from the workspace, does with keys. */
export function scan(project: Project, needs: Needs): Usage {
  const usage = new Usage(needs, project.root);
  const { findsUnused } = usage;
  const modules = new DiskModules(project.tsConfig, project.encoding);
  const evaluator = new Evaluator(modules);
  const { files, excluded } = listFiles(project, needs.tracer ? NOT_SOURCE_OR_SPEC : NOT_SOURCE);
  const code = new Set(files.filter((file) => !file.endsWith('.html')));
  const titles: Leads['titles'] = [];
  const progress = showProgress('Reading sources');

  const wrappers = new Wrappers(evaluator);
  /** The file of the component, by the file of its template. */
  const owners = new Map<string, string[]>();
  const read = (path: string): string => readSource(path, project.encoding);

  const scanCode = (path: string, text: string, into: Usage): Leads => {
    const leads = new CodeScanner(
      modules.get(path, text),
      evaluator,
      into,
      wrappers,
      project.encoding,
    ).scan();
    for (const template of leads.templates.filter((each) => !excluded.has(each.file))) {
      into.files.add(template.file);
      if (into === usage) owners.set(template.file, [...(owners.get(template.file) ?? []), path]);
      scanTemplate(template, evaluator, into, wrappers);
    }
    return leads;
  };
  // A template that no component names may still be one, but a plain page is not worth an error.
  const scanPage = (file: string, text: string, into: Usage): void => {
    if (into !== usage || /\|\s*translate|[\s[*<]translate\b|translateBlock/.test(text))
      scanTemplate({ file, text, component: UNKNOWN }, evaluator, into, wrappers);
    else if (findsUnused) usage.strings.add(text, file);
  };
  const followLinks = (path: string, text: string): void => {
    const locate = locator(path, text);
    for (const { kind, specifier, offset, target } of linksOf(
      modules.get(path, text),
      modules.resolver,
    )) {
      if (isApiModule(specifier) || ('path' in target && excluded.has(target.path))) continue;
      if (target.kind === 'source') code.add(target.path);
      else if (target.kind === 'missing' && kind !== 'type')
        usage.unresolved.push({ specifier, place: locate(offset) });
      else for (const asset of assetsOf(target)) usage.assets.add(asset);
    }
  };
  const followGuesses = (path: string, imports: string[]): void => {
    for (const specifier of imports) {
      const isListed =
        specifier.startsWith('.') &&
        project.src.some((folder) => isInside(resolve(path, '..', specifier), folder));
      const found = isListed || isApiModule(specifier) ? undefined : modules.find(specifier, path);
      if (found && !excluded.has(found)) code.add(found);
    }
  };

  for (const path of code) {
    progress(usage.files.add(path).size, Math.max(files.length, usage.files.size));
    const text = read(path);
    const imports = guessImports(text);
    if (imports.includes('ngx-phrasebook/material')) usage.features.add('material');
    if (findsUnused || mayHaveKeys(text, imports))
      titles.push(...scanCode(path, text, usage).titles);
    if (findsUnused) followLinks(path, text);
    else followGuesses(path, imports);
  }
  for (const file of files.filter((path) => !usage.files.has(path))) {
    scanPage(file, read(file), usage);
    usage.files.add(file);
  }
  // A wrapper's callers may have been read before it. All else in them is known, and is dropped.
  while (wrappers.fresh.size) {
    const names = [...wrappers.fresh].map((name) => name.replace(/[^\w-]/g, '\\$&')).join('|');
    const named = new RegExp(
      `(?<![\\w$])(${names})(\\s*[(<]|\\?\\.\\(|]?=|\\s+as\\b)|\\|\\s*(${names})\\b`,
    );
    wrappers.fresh.clear();
    const again = [...usage.files].filter((file) => named.test(read(file)));
    for (const file of new Set(again.flatMap((each) => owners.get(each) ?? each)))
      (code.has(file) ? scanCode : scanPage)(file, read(file), new Usage());
  }
  for (const { values, place } of wrappers.uses.values()) usage.use(values, place);
  if (findsUnused) {
    for (const asset of listAssets(project, usage.strings)) usage.assets.add(asset);
    for (const file of usage.files) usage.assets.delete(file);
    mentionLocalized(project, usage);
  }
  for (const { values, place } of titles) {
    if (
      usage.features.has('withTranslatedTitles') ||
      /^[\w-]+(\.[\w-]+)+$/.test(exactText(values) ?? '')
    )
      usage.use(values, place);
  }
  progress();
  return usage;
}
