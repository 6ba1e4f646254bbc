import { dirname, resolve } from 'node:path';
import type TS from 'typescript';
import { shownPath } from '@phrasebook/tooling';
import {
  addToProperty,
  appendTo,
  findMember,
  findNodes,
  gapBefore,
  guessImports,
  ts,
} from '@phrasebook/tooling/sources';
import { findInSourceFolders } from '../project/find-files';
import type { Project } from '../project/project';
import type { Sources } from './sources';

/** What the tests of the wrapped components need. */
export interface TestNeeds {
  /** The files of those components. */
  readonly wrapped: ReadonlySet<string>;
  /** The files of the classes that now inject the service. */
  readonly injected: ReadonlySet<string>;
  /** What their templates use: the module of each symbol. */
  readonly imports: ReadonlyMap<string, string>;
  readonly lang: string;
  /** The source catalog, if one file has all the new texts. */
  readonly catalog?: { readonly path: string; readonly text: string };
  readonly icu: boolean;
  /** The app reads every message as ICU, so the new texts are escaped for that. */
  readonly allMessages: boolean;
}

const PROVIDER = 'provideTranslateTesting';
const RENDERS = /\b(createComponent|RouterTestingHarness|render|createComponentFactory)\b/;
const INJECTS = /\bTestBed\b/;
const OWN_SET_UP = /Translate(Service|\w*Module)\b|provideTranslateTesting\(\s*[^\s)]/;

function canImport({ catalog }: TestNeeds, { tsConfig }: Project): boolean {
  if (!catalog?.path.endsWith('.json') || !tsConfig) return false;
  try {
    JSON.parse(catalog.text);
  } catch {
    return false;
  }
  const host = {
    ...ts.sys,
    readDirectory: () => [],
    onUnRecoverableConfigFileDiagnostic: () => undefined,
  };
  const options = ts.getParsedCommandLineOfConfigFile(tsConfig, {}, host)?.options ?? {};
  const isBundled =
    options.moduleResolution === ts.ModuleResolutionKind.Bundler ||
    options.module === ts.ModuleKind.Preserve;
  return (
    !options.composite &&
    (options.resolveJsonModule ?? isBundled) &&
    (options.allowSyntheticDefaultImports ?? (isBundled || !!options.esModuleInterop))
  );
}

/** A test of a parent renders the wrapped child too. */
function reaching(specs: string[], wrapped: ReadonlySet<string>, sources: Sources): string[] {
  const importers = new Map<string, string[]>();
  const seen = new Set(specs);
  for (const path of seen) {
    for (const specifier of guessImports(sources.read(path).text)) {
      const target = sources.find(specifier, path);
      if (!target) continue;
      seen.add(target);
      importers.set(target, [...(importers.get(target) ?? []), path]);
    }
  }
  const reached = new Set(wrapped);
  for (const path of reached) for (const each of importers.get(path) ?? []) reached.add(each);
  return specs.filter((path) => reached.has(path));
}

/** A test that declares a component takes the place of its NgModule, and so needs the same imports. */
function addImports(config: TS.Node | undefined, { imports }: TestNeeds, sources: Sources): void {
  if (!config || !ts.isObjectLiteralExpression(config) || !findMember(config, 'declarations'))
    return;
  const known = config.getText().replace(/Translate\w*Module/, 'TranslatePipe');
  if (!addToProperty(config, 'imports', [])) return;
  const names = [...imports]
    .filter(([name]) => !known.includes(name))
    .map(([name, module]) => sources.use(config, name, module));
  if (names.length)
    sources.edit(sources.pathOf(config), addToProperty(config, 'imports', names) ?? []);
}

/** Tells whether it could give the test the provider. */
function mend(path: string, needs: TestNeeds, withTexts: boolean, sources: Sources): boolean {
  const file = sources.get(path);
  if (sources.obstacle(path)) return false;
  const calls = findNodes(file, ts.isCallExpression);
  const named = (pattern: RegExp): TS.CallExpression[] =>
    calls.filter(({ expression }) => pattern.test(expression.getText()));
  const configs = named(/\.configureTestingModule$/).map((call) => call.arguments.at(0));
  for (const config of configs) addImports(config, needs, sources);
  if (OWN_SET_UP.test(file.text)) {
    const hasTexts = guessImports(file.text).some(
      (each) => resolve(dirname(path), each) === needs.catalog?.path,
    );
    return (
      hasTexts && (!needs.icu || file.text.includes(needs.allMessages ? 'allMessages' : 'withIcu'))
    );
  }

  const args = (): string[] => {
    const options = needs.allMessages ? '{ allMessages: true }' : '';
    const icu = needs.icu
      ? [`${sources.use(file, 'withIcu', 'ngx-phrasebook/icu')}(${options})`]
      : [];
    if (!withTexts || !needs.catalog) return icu.length ? ['{}', ...icu] : [];
    const from = shownPath(needs.catalog.path, dirname(path)).replace(/^(?!\.\.\/)/, './');
    const lang = /^\w+$/.test(needs.lang) ? needs.lang : `'${needs.lang}'`;
    return [
      `{ translations: { ${lang}: ${sources.use(file, 'default', from, 'sourceTexts')} } }`,
      ...icu,
    ];
  };
  const provider = (): string =>
    `${sources.use(file, PROVIDER, 'ngx-phrasebook/testing')}(${args().join(', ')})`;

  const bare = named(/^provideTranslateTesting$/);
  if (bare.length) {
    sources.edit(
      path,
      bare.map((call) => appendTo(call.arguments, args())),
    );
    return true;
  }
  if (configs.length) {
    const objects = configs
      .filter((each) => !!each && ts.isObjectLiteralExpression(each))
      .filter((each) => addToProperty(each, 'providers', []));
    if (objects.length < configs.length) return false;
    for (const each of objects)
      sources.edit(path, addToProperty(each, 'providers', [provider()]) ?? []);
    return true;
  }
  // A module cannot be configured once it is in use, so this goes before all else in the suite.
  const suites = named(/^describe$/)
    .filter(({ parent }) => parent.parent === file)
    .map(({ arguments: [, body] }) =>
      body && ts.isArrowFunction(body) && ts.isBlock(body.body)
        ? body.body.statements.at(0)
        : undefined,
    )
    .filter((first) => !!first);
  if (!named(/^TestBed\.createComponent$/).length || !suites.length) return false;
  for (const first of suites) {
    const setUp = `beforeEach(() => { TestBed.configureTestingModule({ providers: [${provider()}] }); });`;
    const start = first.getStart();
    sources.edit(path, [{ start, end: start, text: setUp + gapBefore(first) }]);
  }
  return true;
}

/** Gives the app's tests the service that their components now need, and says what is left to do. */
export function mendSpecs(project: Project, needs: TestNeeds, sources: Sources): string[] {
  const { wrapped, injected } = needs;
  if (!wrapped.size && !injected.size) return [];
  const specs = [...new Set(findInSourceFolders(project, '**/*.{spec,test}.ts'))].sort();
  const having = (pattern: RegExp): string[] =>
    specs.filter((path) => pattern.test(sources.read(path).text));
  const affected = new Set([
    ...reaching(having(RENDERS), new Set([...wrapped, ...injected]), sources),
    ...(injected.size ? reaching(having(INJECTS), injected, sources) : []),
  ]);
  const withTexts = canImport(needs, project);
  return [...affected].flatMap((path) => {
    if (!mend(path, needs, withTexts, sources))
      return `${shownPath(path)} uses a wrapped class. See that it has the service and the new texts, as from ${PROVIDER}({ translations }).`;
    return withTexts
      ? []
      : `${shownPath(path)} now shows keys. If it reads texts, give ${PROVIDER} its "translations".`;
  });
}
