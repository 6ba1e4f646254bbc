import { matches, findMember, ts } from '@phrasebook/tooling/sources';
import { isInside } from '@phrasebook/tooling';
import type { Loaded } from '../project/load';
import type { Project } from '../project/project';
import { type Decorated, type TemplateSite, findClasses, findTemplates } from './classes';
import { type CodeText, findCodeTexts } from './code-texts';
import { Sources } from './sources';
import type { TemplateOptions, TemplateSource } from './template';

/** Where an app may have hard-coded text. `check` and `wrap` both start from here. */
export class AppTexts {
  readonly sources: Sources;
  /** Every TypeScript file that the app reaches. */
  readonly code: string[];
  readonly classes: Decorated[];
  readonly sites: TemplateSite[];
  readonly options: TemplateOptions;

  constructor(
    project: Project,
    private readonly loaded: Loaded,
    private readonly paths: readonly string[] = project.src,
  ) {
    const { files } = loaded.usage;
    this.sources = new Sources(project);
    this.code = [...files].filter((path) => /\.[cm]?tsx?$/.test(path)).sort();
    this.classes = findClasses(this.code, this.sources);
    this.sites = findTemplates(this.classes, files, this.sources);
    this.options = { ...project.hardCoded, allMessages: loaded.catalogs.icu.allMessages };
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
    const { catalogs, usage } = this.loaded;
    const source = catalogs.messages(catalogs.sourceLang);
    const ignored = this.options.ignore?.map((each) => each.split('*')) ?? [];
    return (
      this.code
        .filter((path) => this.#isChosen(path))
        .flatMap((path) => findCodeTexts(path, this.sources))
        .filter(({ message }) => !ignored.some((pattern) => matches(pattern, message)))
        // A wrapper or the title strategy translates a key further on.
        .filter(({ message }) => !source.has(message) && !usage.definitions.has(message))
    );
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
  return { file: path, text, preserveWhitespaces };
}
