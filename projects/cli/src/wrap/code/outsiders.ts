import type TS from 'typescript';
import {
  exactText,
  findDeclaration,
  findImport,
  findMember,
  findNodes,
  guessImports,
  isImport,
  ts,
} from '@phrasebook/tooling/sources';
import type { Decorated, TemplateSite } from '../classes';
import type { Sources } from '../sources';
import { mayInherit } from './heritage';
import { wordingOf } from './wording';

/** What the service itself needs as it is created or loads a catalog. */
const NEEDED_BY_SERVICE =
  /\b(implements|extends)\s[^{]*\b(HttpInterceptor|Translate\w*(Loader|Compiler|Parser)|MissingTranslationHandler|ErrorHandler)\b|\bHttp(Interceptor|Handler)Fn\b/;

function word(name: string): string {
  return `(?<![\\w$])${name.replaceAll('$', '\\$')}(?![\\w$])`;
}

function hasWording(value: TS.Node): boolean {
  return findNodes(value, ts.isStringLiteralLike).some(({ text }) => wordingOf(text) !== 'none');
}

/** Whether a name reads a variable, and does not declare one or name a property. */
export function isReference(node: TS.Identifier): boolean {
  const { parent } = node;
  return (
    (parent as TS.NamedDeclaration).name !== node ||
    ts.isShorthandPropertyAssignment(parent) ||
    ts.isExportSpecifier(parent)
  );
}

/** What the rest of the app, with its tests, may do with a class or a constant. It goes by names, and so errs on the safe side. */
export class Outsiders {
  readonly #byName = new Map<string, string[]>();
  readonly #byPattern = new Map<string, string[]>();
  #files?: string[];
  #neededByService?: Set<string>;

  constructor(
    private readonly findFiles: () => string[],
    private readonly sites: readonly TemplateSite[],
    private readonly sources: Sources,
  ) {}

  has(pattern: RegExp): boolean {
    return this.#filesWith(pattern).length > 0;
  }

  isExtended({ name }: TS.ClassLikeDeclaration): boolean {
    return !!name && this.has(new RegExp(`\\bextends\\s+${word(name.text)}`));
  }

  /** Whether code creates the class or a subclass itself, where `inject` would throw. */
  isCreatedWithNew({ name }: TS.ClassLikeDeclaration): boolean {
    const names = new Set(name ? [name.text] : []);
    for (const each of names) {
      if (this.has(new RegExp(`\\bnew\\s+${word(each)}`))) return true;
      const subclass = `\\bclass\\s+([\\w$]+)[^{]*\\bextends\\s+${word(each)}`;
      for (const path of this.#filesWith(new RegExp(subclass)))
        for (const [, found] of this.sources.read(path).text.matchAll(new RegExp(subclass, 'g')))
          names.add(found);
    }
    return false;
  }

  /** Whether injecting the service into this file's class could close a circle. */
  isNeededByService(path: string): boolean {
    if (!this.#neededByService) {
      const needed = (this.#neededByService = new Set(this.#filesWith(NEEDED_BY_SERVICE)));
      for (const from of needed)
        for (const specifier of guessImports(this.sources.read(from).text))
          needed.add(this.sources.find(specifier, from) ?? from);
    }
    return this.#neededByService.has(path);
  }

  /** Whether anything but the component's own class and template may read or set a member. */
  mayUse(component: Decorated, member: string): boolean {
    const { node, metadata } = component;
    const name = word(member);
    if (this.isExtended(node) || mayInherit(node, new RegExp(name), this.sources)) return true;
    const bindings = ['host', 'inputs'].map((each) => findMember(metadata, each)?.getText());
    if (new RegExp(name).test(bindings.join())) return true;
    const access = new RegExp(`\\.${name}|\\[['"]${name}|[{,]\\s*${name}[^{}]*}\\s*=[^=>]`);
    return this.#textsNear(component).some((text) => access.test(text));
  }

  /** The constant that a name refers to, if it may hold a text and has no other use. */
  soleConstant(name: TS.Identifier): TS.VariableDeclaration | undefined {
    const local = findDeclaration(name.text, name);
    const origin = local && isImport(local) ? findImport(this.sources, local) : { node: local };
    const found = origin && 'node' in origin ? origin.node : undefined;
    if (!found || !ts.isVariableDeclaration(found) || found.name.getText() !== name.text)
      return undefined;
    if (!(found.parent.flags & ts.NodeFlags.Const) || !ts.isSourceFile(found.parent.parent.parent))
      return undefined;
    if (!found.initializer || !hasWording(found.initializer)) return undefined;
    const own = [...new Set([found, name].map((each) => this.sources.pathOf(each)))];
    const uses = own.flatMap((path) => this.#identifiers(path, name.text)).filter(isReference);
    if (uses.length > 1) return undefined;
    const isExported = ts.getCombinedModifierFlags(found) & ts.ModifierFlags.Export;
    const isShared = isExported && this.#filesNaming(name.text).some((path) => !own.includes(path));
    return isShared ? undefined : found;
  }

  /** The code and templates that can get hold of an instance. */
  #textsNear(component: Decorated): string[] {
    const { node, metadata } = component;
    const { sources } = this;
    const file = node.getSourceFile();
    const own = sources.pathOf(node);
    const near = node.name ? this.#filesNaming(node.name.text) : [];
    const selector = exactText(sources.evaluator.of(findMember(metadata, 'selector'))) ?? '';
    const tags = /^[\w-]+$/.test(selector) ? [`<${selector}`] : (selector.match(/[\w-]+/g) ?? []);
    const templates = this.sites.filter(
      ({ template, components }) =>
        !components.includes(component) &&
        (tags.some((tag) => template?.text.includes(tag)) ||
          components.some((each) => near.includes(sources.pathOf(each.node)))),
    );
    return [
      file.text.slice(0, node.pos) + file.text.slice(node.end),
      ...near.filter((path) => path !== own).map((path) => sources.read(path).text),
      ...templates.map(({ template }) => template?.text ?? ''),
    ];
  }

  #identifiers(path: string, name: string): TS.Identifier[] {
    return findNodes(this.sources.get(path), ts.isIdentifier).filter(({ text }) => text === name);
  }

  /** A word in a string does not count, as the next run may find a key in its place. */
  #filesNaming(name: string): string[] {
    const pattern = new RegExp(word(name));
    const found =
      this.#byName.get(name) ??
      this.#allFiles().filter((path) => {
        const { text } = this.sources.read(path);
        return (
          text.includes(name) && pattern.test(text) && this.#identifiers(path, name).length > 0
        );
      });
    this.#byName.set(name, found);
    return found;
  }

  #filesWith(pattern: RegExp): string[] {
    const found =
      this.#byPattern.get(pattern.source) ??
      this.#allFiles().filter((path) => pattern.test(this.sources.read(path).text));
    this.#byPattern.set(pattern.source, found);
    return found;
  }

  #allFiles(): string[] {
    return (this.#files ??= this.findFiles());
  }
}
