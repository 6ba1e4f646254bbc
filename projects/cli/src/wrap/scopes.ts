import type TS from 'typescript';
import { addToProperty, exactText, findMember, ts } from '@phrasebook/tooling/sources';
import { type Decorated, decorated, itemsOf } from './classes';
import { importItems, replaceItems } from './replaced-pipes';
import type { Sources } from './sources';

/** Stands among a scope's names for a pipe of the app's own that is called `translate`. */
const OWN_PIPE = 'own pipe';
const IN_MODULE = ['TranslatePipe', 'TranslateDirective'];

/** What each template can use: the imports of its component, or of the NgModule that declares it. */
export class Scopes {
  readonly #modules = new Map<TS.Node, Decorated[]>();
  readonly #names = new Map<TS.Node, Set<string>>();
  /** By owner, then by symbol: the module to import it from. */
  readonly #wanted = new Map<Decorated, Map<string, string>>();
  readonly #replaced = new Map<Decorated, TS.Expression[]>();

  constructor(
    classes: readonly Decorated[],
    private readonly sources: Sources,
  ) {
    for (const module of classes.filter(({ kind }) => kind === 'NgModule'))
      for (const item of itemsOf(sources.evaluator.of(findMember(module.metadata, 'declarations'))))
        if (item.kind === 'node')
          this.#modules.set(item.node, [...(this.#modules.get(item.node) ?? []), module]);
  }

  /** Why a component cannot be given the pipe, if so. */
  obstacle(component: Decorated): string | undefined {
    const owners = this.#ownersOf(component);
    if (!owners.length) return `No NgModule was found that declares ${nameOfClass(component)}.`;
    for (const owner of owners) {
      const name = nameOfClass(owner);
      if (this.#namesIn(owner).has(OWN_PIPE)) return `${name} has another pipe named "translate".`;
      if (!addToProperty(owner.metadata, 'imports', []))
        return `The imports of ${name} may come from a spread.`;
      if (this.sources.obstacle(this.sources.pathOf(owner.node)))
        return `The file of ${name} has a syntax error or is not UTF-8.`;
    }
    return undefined;
  }

  need(component: Decorated, name: string, module: string): void {
    for (const owner of this.#ownersOf(component))
      if (!this.#namesIn(owner).has(name))
        this.#wanted.set(owner, new Map(this.#wanted.get(owner)).set(name, module));
  }

  /** What a standalone component needs then takes the place of these in its imports. */
  replace(component: Decorated, names: readonly string[]): void {
    this.#replaced.set(component, importItems(component, names));
  }

  /** Adds what was needed, once for each owner. */
  apply(): void {
    const { sources } = this;
    for (const [owner, wanted] of this.#wanted) {
      const { metadata } = owner;
      const names = [...wanted].map(([name, module]) => sources.use(metadata, name, module));
      const items = this.#extendsCommon(owner) ? [] : (this.#replaced.get(owner) ?? []);
      const splices = items.length
        ? replaceItems(items, names)
        : addToProperty(metadata, 'imports', names);
      sources.edit(sources.pathOf(metadata), splices ?? []);
    }
  }

  /** The file's import from @angular/common cannot grow and shrink in one run. */
  #extendsCommon({ node }: Decorated): boolean {
    return [...this.#wanted].some(
      ([other, wanted]) =>
        other.node.getSourceFile() === node.getSourceFile() &&
        [...wanted.values()].includes('@angular/common'),
    );
  }

  #ownersOf(component: Decorated): Decorated[] {
    const flag = findMember(component.metadata, 'standalone');
    const isDeclared =
      flag && ts.isPropertyAssignment(flag) && flag.initializer.kind === ts.SyntaxKind.FalseKeyword;
    return this.#modules.get(component.node) ?? (isDeclared ? [] : [component]);
  }

  #namesIn(owner: Decorated): Set<string> {
    const names =
      this.#names.get(owner.node) ??
      new Set(
        ['imports', 'declarations'].flatMap((field) => this.#listed(owner, field, new Set())),
      );
    this.#names.set(owner.node, names);
    return names;
  }

  /** Our symbols in a list, and in what its NgModules export. */
  #listed({ metadata }: Decorated, field: string, seen: Set<TS.Node>): string[] {
    const { evaluator } = this.sources;
    return itemsOf(evaluator.of(findMember(metadata, field))).flatMap((item) => {
      if (item.kind === 'api') return item.name === 'TranslateModule' ? IN_MODULE : [item.name];
      if (item.kind !== 'node' || seen.has(item.node)) return [];
      seen.add(item.node);
      const found = decorated(item.node, this.sources);
      if (found?.kind === 'NgModule') return this.#listed(found, 'exports', seen);
      const pipe = found && exactText(evaluator.of(findMember(found.metadata, 'name')));
      // A subclass is as a rule ours, with something added.
      const isOurs = /\bextends\s+TranslatePipe\b/.test(
        found?.node.heritageClauses?.[0].getText() ?? '',
      );
      return pipe === 'translate' ? [isOurs ? 'TranslatePipe' : OWN_PIPE] : [];
    });
  }
}

function nameOfClass({ node }: Decorated): string {
  return node.name?.text ?? 'the default export';
}
