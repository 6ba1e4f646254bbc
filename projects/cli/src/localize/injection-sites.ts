import type TS from 'typescript';
import { findNodes, nameOf, ts } from '@phrasebook/tooling/sources';
import type { Outsiders } from '../wrap/code/outsiders';
import type { Sources } from '../wrap/sources';

const CREATED_BY_ANGULAR = /^(Component|Directive|Injectable|Pipe)$/;
/** The argument of such a call or provider runs while the catalog is still loading. */
const INITIALIZER = /provide(App|Environment)Initializer|(APP|ENVIRONMENT)_INITIALIZER/;
/** A class that code may ask the injector for: in a call, or by a parameter's type. */
const INJECTED = /(?:\binject\(|\.get\(|\w:)\s*([A-Z][\w$]*)/g;
/** A member that code reads or a template binds, and does not call. */
const UNCALLED = /(?:\.|\]=")([\w$]+)\b(?!\s*(?:[(<]|\.bind\b))/g;

function decoratorOf(type: TS.ClassLikeDeclaration): string | undefined {
  return (ts.getDecorators(type) ?? [])
    .map(({ expression }) => /^\w+/.exec(expression.getText())?.[0] ?? '')
    .find((name) => CREATED_BY_ANGULAR.test(name));
}

function baseNameOf(type: TS.ClassLikeDeclaration): string | undefined {
  const clause = type.heritageClauses?.find(({ token }) => token === ts.SyntaxKind.ExtendsKeyword);
  return clause?.types[0].expression.getText();
}

function namesIn(text: string, pattern: RegExp): string[] {
  return Array.from(text.matchAll(pattern), ([, name]) => name);
}

function injectedIn(text: string): string[] {
  const lists = namesIn(text, /\bdeps:\s*\[([^\]]*)/g);
  return [...namesIn(text, INJECTED), ...lists.flatMap((list) => list.match(/[\w$]+/g) ?? [])];
}

/** Whether a member's own code runs with the constructor. */
function isConstruction(member: TS.ClassElement): boolean {
  if (ts.isConstructorDeclaration(member)) return true;
  const value = ts.isPropertyDeclaration(member) ? member.initializer : undefined;
  return !!value && !ts.isFunctionLike(value);
}

/** The members that these reach through `this`, and themselves. */
function reachedFrom(first: TS.ClassElement[], all: TS.ClassElement[]): Set<TS.ClassElement> {
  const reached = new Set(first);
  for (const member of reached) {
    const names = namesIn(member.getText(), /\bthis\.([#\w$]+)/g);
    for (const each of all) if (names.includes(each.name?.getText() ?? '')) reached.add(each);
  }
  return reached;
}

/** The member whose `this` a node has. An arrow function keeps it. */
function memberAround(node: TS.Node): TS.ClassElement | undefined {
  const owner = ts.findAncestor(
    node,
    (each) =>
      ts.isDecorator(each) ||
      ts.isClassElement(each) ||
      (ts.isFunctionLike(each) && !ts.isArrowFunction(each)),
  );
  return owner && ts.isClassElement(owner) && ts.isClassLike(owner.parent) ? owner : undefined;
}

/** Tells where a field with the service is sure to be set, and the catalog to be loaded. It goes by names, so it errs towards no. */
export class InjectionSites {
  readonly #classes: TS.ClassDeclaration[];
  /** The names of the classes that an initializer may use. */
  readonly #early: Set<string>;
  /** The members that are named without a call, and so may be called without `this`. */
  readonly #passed: Set<string>;

  /** @param files The app's code and templates. */
  constructor(
    files: readonly string[],
    private readonly sources: Sources,
    private readonly outsiders: Outsiders,
  ) {
    const own = files.map((path) => sources.read(path).text);
    this.#classes = files
      .filter((path) => path.endsWith('.ts'))
      .flatMap((path) => findNodes(sources.get(path), ts.isClassDeclaration));
    this.#early = this.#withDependencies(
      own.filter((text) => INITIALIZER.test(text)).flatMap(injectedIn),
    );
    this.#passed = new Set(own.flatMap((text) => namesIn(text, UNCALLED)));
  }

  /** Why the service cannot stand for a `$localize` at this node, if so. */
  obstacle(node: TS.Node): string | undefined {
    const member = memberAround(node);
    if (!member) return 'No class is at hand to inject the service.';
    const type = member.parent as TS.ClassLikeDeclaration;
    const isStatic = ts.getCombinedModifierFlags(member) & ts.ModifierFlags.Static;
    if (isStatic || ts.isClassStaticBlockDeclaration(member)) return 'It is in a static member.';
    return this.#ofClass(type) ?? this.#ofMember(node, member, type);
  }

  /** Whether a field's initial value may call the code at a node before `service`, as in `this.a`, is set. */
  mayPrecede(node: TS.Node, service: string): boolean {
    const member = memberAround(node);
    if (!member || !service.startsWith('this.')) return false;
    const { members } = member.parent as TS.ClassLikeDeclaration;
    const fields = members.filter(ts.isPropertyDeclaration);
    // Under `useDefineForClassFields`, a constructor's parameter is set after all the fields.
    const own = fields.find(({ name }) => `this.${name.getText()}` === service);
    const earlier = fields.filter((each) => isConstruction(each) && (!own || each.pos < own.pos));
    return reachedFrom(earlier, [...members]).has(member);
  }

  /** An initializer may call a service that calls another. */
  #withDependencies(first: readonly string[]): Set<string> {
    const services = this.#classes.filter((each) => decoratorOf(each) === 'Injectable');
    const names = new Set(first);
    for (const name of names) {
      const family = services
        .filter((each) => nameOf(each) === name)
        .flatMap((each) => [each, ...this.#basesOf(each)]);
      for (const next of family.flatMap((each) => injectedIn(each.getText()))) names.add(next);
    }
    return names;
  }

  #ofClass(type: TS.ClassLikeDeclaration): string | undefined {
    const family = [type, ...this.#classes.filter((each) => this.#basesOf(each).includes(type))];
    const names = family.map((each) => nameOf(each) ?? '');
    if (!decoratorOf(type)) return 'Angular does not create this class, so it cannot inject.';
    if (this.outsiders.isCreatedWithNew(type))
      return 'Code or a test creates this class with "new", where it could not inject.';
    if (
      decoratorOf(type) === 'Injectable' &&
      this.outsiders.isNeededByService(this.sources.pathOf(type))
    )
      return 'The service may itself need this class, which would close a circle.';
    const isHandler = type.heritageClauses?.some((each) => /ErrorHandler/.test(each.getText()));
    return isHandler || names.some((name) => this.#early.has(name))
      ? 'Its class is used at start-up, before the catalog has loaded.'
      : undefined;
  }

  #ofMember(
    node: TS.Node,
    member: TS.ClassElement,
    type: TS.ClassLikeDeclaration,
  ): string | undefined {
    const inherited = this.#basesOf(type).flatMap(({ members }) => [...members]);
    const all = [...type.members, ...inherited];
    const isBeforeFields =
      reachedFrom(inherited.filter(isConstruction), all).has(member) ||
      ts.findAncestor(node, (each) =>
        ts.isParameter(each)
          ? each.parent === member && ts.isConstructorDeclaration(member)
          : ts.isCallExpression(each) && each.expression.kind === ts.SyntaxKind.SuperKeyword,
      );
    if (isBeforeFields) return 'It may run before the fields of its class are set.';

    const isView = /^(Component|Directive)$/.test(decoratorOf(type) ?? '');
    if (!isView && reachedFrom(all.filter(isConstruction), all).has(member))
      return 'It may run as a service is created, before the catalog has loaded.';

    const mayLackThis =
      ts.isMethodDeclaration(member) &&
      !/\bthis\b/.test(member.getText()) &&
      this.#passed.has(nameOf(member) ?? '');
    return mayLackThis ? 'Its method may be passed on, and called without "this".' : undefined;
  }

  #basesOf(type: TS.ClassLikeDeclaration): TS.ClassLikeDeclaration[] {
    const chain = new Set([type]);
    for (const each of chain) {
      const name = baseNameOf(each);
      if (name) for (const base of this.#classes) if (base.name?.text === name) chain.add(base);
    }
    return [...chain].slice(1);
  }
}
