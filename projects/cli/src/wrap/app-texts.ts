import type TS from 'typescript';
import { matches, findMember, ts } from '@phrasebook/tooling/sources';
import { isInside, shownPath } from '@phrasebook/tooling';
import { findInSourceFolders } from '../project/find-files';
import type { Loaded } from '../project/load';
import type { Project } from '../project/project';
import { AppTypes } from './app-types';
import { type Decorated, type TemplateSite, findClasses, findTemplates } from './classes';
import { type CodeText, findCodeTexts, textsOfFields } from './code-texts';
import { Outsiders } from './code/outsiders';
import { findShownFields } from './code/shown-fields';
import { isSilenced } from './code/silenced';
import { formatOptions } from './formats-of-app';
import { Sources } from './sources';
import type { TemplateOptions, TemplateSource } from './template';

/** Code that no reader's browser runs, though it stands among the sources. */
const FOR_TESTS = /\.(d|mocks?|stories|fixtures?|cy)\.ts$|(^|\/)(testing|__mocks__|__tests__)\//;

/** Where an app may have hard-coded text. `check` and `wrap` both start from here. */
export class AppTexts {
  readonly sources: Sources;
  /** Every TypeScript file that the app reaches. */
  readonly code: string[];
  readonly classes: Decorated[];
  readonly sites: TemplateSite[];
  readonly options: TemplateOptions;
  readonly outsiders: Outsiders;
  readonly types: AppTypes;

  constructor(
    private readonly project: Project,
    private readonly loaded: Loaded,
    private readonly paths: readonly string[] = project.src,
  ) {
    const { files } = loaded.usage;
    this.sources = new Sources(project);
    this.code = [...files].filter((path) => /\.[cm]?tsx?$/.test(path)).sort();
    this.types = new AppTypes(project.tsConfig, this.code);
    this.classes = findClasses(this.code, this.sources);
    this.sites = findTemplates(this.classes, files, this.sources);
    const withTests = (): string[] => [
      ...new Set([...this.code, ...findInSourceFolders(project, '**/*.ts')]),
    ];
    this.outsiders = new Outsiders(withTests, this.sites, this.sources);
    const { icu, sourceLang } = loaded.catalogs;
    const texts = this.code.map((path) => this.sources.read(path).text);
    this.options = {
      ...project.hardCoded,
      ...formatOptions(texts, sourceLang),
      allMessages: icu.allMessages,
    };
  }

  /** The templates that the paths name, themselves or by a component. */
  chosenSites(): TemplateSite[] {
    return this.sites.filter(({ path, components }) =>
      [path, ...components.map(({ node }) => this.sources.pathOf(node))].some((each) =>
        this.#isChosen(each),
      ),
    );
  }

  codeTexts(): CodeText[] {
    const { sources, outsiders } = this;
    const { catalogs } = this.loaded;
    const messageOf = (key: string): string | undefined => catalogs.text(catalogs.sourceLang, key);
    const isWanted = (node: TS.StringLiteralLike): boolean =>
      this.#hasCodeTexts(sources.pathOf(node)) && this.#isWanted(node, node.text);
    const ofFields = this.chosenSites()
      .flatMap((site) => findShownFields(site, { outsiders, sources, messageOf, isWanted }))
      .flatMap(textsOfFields);
    const templates = new Set(this.sites.map(({ path, offset }) => `${offset} ${path}`));
    return this.code
      .filter((path) => this.#hasCodeTexts(path))
      .flatMap((path) => {
        const file = sources.get(path);
        const own = ofFields.filter(({ node }) => node.getSourceFile() === file);
        const isTemplate = (node: TS.Node): boolean => templates.has(`${node.getStart()} ${path}`);
        return findCodeTexts(file, own, isTemplate, sources);
      })
      .filter(({ node, message }) => this.#isWanted(node, message));
  }

  #hasCodeTexts(path: string): boolean {
    return (
      this.#isChosen(path) &&
      this.loaded.usage.files.has(path) &&
      !FOR_TESTS.test(shownPath(path, this.project.root))
    );
  }

  #isWanted(node: TS.Node, message: string): boolean {
    const { catalogs, usage } = this.loaded;
    // A wrapper or the title strategy translates a key further on.
    const isKey =
      catalogs.messages(catalogs.sourceLang).has(message) || usage.definitions.has(message);
    const isIgnored = this.options.ignore?.some((each) => matches(each.split('*'), message));
    return !isKey && !isIgnored && !isSilenced(node);
  }

  #isChosen(file: string): boolean {
    return this.paths.some((path) => isInside(file, path));
  }
}

export function sourceOf({ path, components }: TemplateSite, text: string): TemplateSource {
  const preserveWhitespaces = components.some(({ metadata }) => {
    const flag = findMember(metadata, 'preserveWhitespaces');
    return (
      flag && ts.isPropertyAssignment(flag) && flag.initializer.kind === ts.SyntaxKind.TrueKeyword
    );
  });
  const switches = components.flatMap(({ node }) =>
    Array.from(
      node.getText().matchAll(/([\w$]+)(?::[^=;]+)?\s*=\s*injectLanguageDiffersFromServer\(/g),
      ([, name]) => name,
    ),
  );
  return { file: path, text, preserveWhitespaces, switches };
}
