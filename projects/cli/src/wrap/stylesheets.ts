import { existsSync, statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { shownPath } from '@phrasebook/tooling';
import { exactText, findMember, readSource } from '@phrasebook/tooling/sources';
import { findFiles, findInSourceFolders } from '../project/find-files';
import type { Project } from '../project/project';
import type { AppTexts } from './app-texts';
import { type Decorated, type TemplateSite, itemsOf } from './classes';
import { styleRulesOf } from './style-rules';
import type { StyleRule, Styles } from './template/styles';

const SHEETS = '**/*.{css,scss,sass,less}';

function isUnscoped({ metadata }: Decorated): boolean {
  return /\bNone$/.test(findMember(metadata, 'encapsulation')?.getText() ?? '');
}

/** The styles that reach each template. They are read only when asked for. */
export class Stylesheets {
  /** The files whose styles could not be read. */
  readonly unread = new Set<string>();
  readonly #ofFile = new Map<string, StyleRule[]>();
  #global?: StyleRule[];
  #excluded?: Set<string>;

  constructor(
    private readonly project: Project,
    private readonly app: AppTexts,
  ) {}

  of(site: TemplateSite): Styles {
    this.#global ??= [
      ...this.app.classes.filter(isUnscoped).flatMap((each) => this.#own(each)),
      ...this.#unowned().flatMap((path) => this.#read(path)),
    ];
    return {
      host: /^[\w-]+/.exec(this.#texts(site.components[0], 'selector').join())?.[0],
      rules: [...site.components.flatMap((each) => this.#own(each)), ...this.#global],
    };
  }

  #own(component: Decorated): StyleRule[] {
    const file = shownPath(this.app.sources.pathOf(component.node));
    return [
      ...this.#texts(component, 'styles').flatMap((text) => this.#parse(text, file)),
      ...this.#pathsOf(component).flatMap((path) => this.#read(path)),
    ];
  }

  /** A stylesheet that no component names is taken to be global, or a part of one that is. */
  #unowned(): string[] {
    const owned = new Set(this.app.classes.flatMap((each) => this.#pathsOf(each)));
    return findInSourceFolders(this.project, SHEETS)
      .filter((path) => !owned.has(path))
      .sort();
  }

  #pathsOf(component: Decorated): string[] {
    const folder = dirname(this.app.sources.pathOf(component.node));
    return ['styleUrl', 'styleUrls']
      .flatMap((field) => this.#texts(component, field))
      .map((url) => resolve(folder, url));
  }

  #texts({ metadata }: Decorated, field: string): string[] {
    const values = this.app.sources.evaluator.of(findMember(metadata, field));
    return itemsOf(values).flatMap((value) => exactText([value]) ?? []);
  }

  #parse(text: string, file: string): StyleRule[] {
    const rules = styleRulesOf(text, file);
    if (!rules) this.unread.add(file);
    return rules ?? [];
  }

  #read(path: string): StyleRule[] {
    const { root, exclude = [] } = this.project;
    this.#excluded ??= new Set(findFiles(root, exclude));
    if (this.#excluded.has(path) || !existsSync(path) || !statSync(path).isFile()) return [];
    const rules = this.#ofFile.get(path) ?? this.#parse(readSource(path), shownPath(path));
    this.#ofFile.set(path, rules);
    return rules;
  }
}
