import type TS from 'typescript';
import { findMember, gapBefore, ts } from '@phrasebook/tooling/sources';
import { instanceAt } from '../service-at-hand';
import type { Sources } from '../sources';
import type { Outsiders } from './outsiders';

const CREATED_BY_ANGULAR = /^@(Component|Directive|Pipe|Injectable)\(/;

/** Gives classes a field that holds the service. */
export class Injections {
  readonly #fields = new Map<TS.Node, string>();

  constructor(
    private readonly outsiders: Outsiders,
    private readonly sources: Sources,
    private readonly module: string,
  ) {}

  /** The files whose classes now need the service. */
  get files(): Set<string> {
    return new Set(Array.from(this.#fields.keys(), (node) => this.sources.pathOf(node)));
  }

  /** Whether `this` at a node is of a class in which `inject` works. */
  isPossibleAt(node: TS.Node): boolean {
    const owner = instanceAt(node)?.parent;
    if (!owner || !ts.isClassDeclaration(owner)) return false;
    const kind = (ts.getDecorators(owner) ?? [])
      .map((each) => CREATED_BY_ANGULAR.exec(each.getText())?.[1])
      .find(Boolean);
    if (!kind || this.outsiders.isCreatedWithNew(owner)) return false;
    return kind !== 'Injectable' || !this.outsiders.isNeededByService(this.sources.pathOf(owner));
  }

  /** The expression that gives the service at such a node. */
  serviceAt(node: TS.Node): string {
    const owner = instanceAt(node)?.parent as TS.ClassDeclaration;
    const name = this.#fields.get(owner) ?? this.#add(owner);
    this.#fields.set(owner, name);
    return `this.${name}`;
  }

  #add(owner: TS.ClassDeclaration): string {
    const { sources } = this;
    // A base class or a subclass may have a member of the same name, which only `#` keeps apart.
    const isRelated =
      owner.heritageClauses?.some(({ token }) => token === ts.SyntaxKind.ExtendsKeyword) ||
      this.outsiders.isExtended(owner);
    const stem = isRelated ? '#translate' : 'translate';
    let name = findMember(owner, stem) ? `${stem}Service` : stem;
    for (let index = 2; findMember(owner, name); index++) name = `${stem}Service${index}`;
    const inject = sources.use(owner, 'inject', '@angular/core', 'ngInject');
    const service = sources.use(owner, 'TranslateService', this.module);
    // It comes first, as another field's initial value may use it.
    const [first] = owner.members;
    const field = `${isRelated ? '' : 'private '}readonly ${name} = ${inject}(${service});`;
    const start = first.pos + (/^[ \t]*\/\/.*/.exec(first.getFullText())?.[0].length ?? 0);
    sources.edit(sources.pathOf(owner), [{ start, end: start, text: gapBefore(first) + field }]);
    return name;
  }
}
