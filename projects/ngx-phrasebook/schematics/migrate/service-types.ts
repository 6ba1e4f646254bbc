import type TS from 'typescript';
import { ts } from '@phrasebook/tooling/sources';
import { Doubles } from './doubles';
import { calleeName, declarationsOf, initializerOf, isWrapper } from './syntax';

/** Whose a member is. A double counts as the service; `unknown` is a type that says nothing. */
export type Owner = 'service' | 'other' | 'unknown';

/** A class that a package declares. */
export interface ServiceName {
  readonly packages: RegExp;
  readonly service: string;
}

/** Asks the type checker what is the service. */
export class ServiceTypes {
  readonly checker: TS.TypeChecker;
  readonly #name: ServiceName;
  readonly #doubles: Doubles;
  readonly #types = new Map<TS.Type, boolean>();

  constructor(program: TS.Program, name: ServiceName) {
    this.checker = program.getTypeChecker();
    this.#name = name;
    this.#doubles = new Doubles(
      this.checker,
      (node) => this.isService(node),
      (node) => this.isServiceType(this.checker.getContextualType(node)),
    );
    for (const file of program.getSourceFiles())
      if (!file.isDeclarationFile) this.#doubles.search(file);
  }

  /** The service, a subclass, or a type made from it, such as `Partial<>` or `SpyObj<>`. */
  isServiceType(type: TS.Type | undefined): boolean {
    if (!type) return false;
    if (!this.#types.has(type)) {
      const declares = (symbol: TS.Symbol): boolean =>
        !!symbol.declarations?.some(({ parent }) => this.#isTheClass(parent));
      this.#types.set(
        type,
        this.#partsOf(type).some(
          (part) =>
            part.getSymbol()?.declarations?.some((each) => this.#isTheClass(each)) ||
            part.getProperties().some(declares),
        ),
      );
    }
    return !!this.#types.get(type);
  }

  /** Takes an expression, a token or a type. */
  isService(node: TS.Node, depth = 0): boolean {
    const type = this.checker.getTypeAtLocation(node);
    if (this.isServiceType(type)) return true;
    if (depth > 8) return false;
    const some = (nodes: readonly (TS.Node | undefined)[]): boolean =>
      nodes.some((each) => each && this.isService(each, depth + 1));
    if (isWrapper(node)) return some([node.expression, (node as TS.AsExpression).type]);
    if (!(type.flags & ts.TypeFlags.Any)) return false;
    // What is written still tells, where `any` or a package that is not installed hides the type.
    if (ts.isCallExpression(node))
      return (
        /^(inject|get)$|mock|spy/i.test(calleeName(node)) &&
        some([node.typeArguments?.[0], node.arguments[0]])
      );
    const isType = ts.isTypeReferenceNode(node);
    if (isType && some(node.typeArguments ?? [])) return true;
    return declarationsOf(isType ? node.typeName : node, this.checker).some((each) =>
      some([(each as TS.VariableDeclaration).type, initializerOf(each)]),
    );
  }

  isDouble(node: TS.Node): boolean {
    return this.#doubles.has(node);
  }

  ownerInType(type: TS.Type, member: string): Owner {
    const parts = this.#partsOf(type);
    const found = parts.flatMap((part) => part.getProperty(member) ?? []);
    const declarations = found.flatMap((symbol) => symbol.declarations ?? []);
    if (declarations.some(({ parent }) => this.#declaresFor(parent, member))) return 'service';
    if (declarations.length) return 'other';
    if (this.isServiceType(type)) return 'service';
    const isOpen = (part: TS.Type): boolean =>
      !!(part.flags & ts.TypeFlags.Any) || !!part.getStringIndexType();
    return found.length || parts.some(isOpen) ? 'unknown' : 'other';
  }

  /** Whose `receiver.member` is. */
  ownerOf(receiver: TS.Node, member: string): Owner {
    const owner = this.ownerInType(this.checker.getTypeAtLocation(receiver), member);
    if (owner !== 'unknown') return owner;
    if (this.isService(receiver)) return 'service';
    if (isWrapper(receiver)) return this.ownerOf(receiver.expression, member);
    const isHeld = declarationsOf(receiver, this.checker).some((each) => this.isDouble(each));
    return isHeld ? 'service' : 'unknown';
  }

  /** Whether a class or object is the service or a double, or inherits this member from one. */
  #declaresFor(owner: TS.Node, member: string): boolean {
    if (this.#isTheClass(owner) || this.isDouble(owner)) return true;
    if (!ts.isClassLike(owner)) return false;
    const bases = this.checker.getTypeAtLocation(owner).getBaseTypes() ?? [];
    return bases.some((base) => this.ownerInType(base, member) === 'service');
  }

  #partsOf(type: TS.Type): TS.Type[] {
    const apparent = this.checker.getApparentType(type.getNonNullableType());
    return apparent.isUnion() ? apparent.types : [apparent];
  }

  #isTheClass(node: TS.Node | undefined): boolean {
    if (!node || !ts.isClassDeclaration(node)) return false;
    // ngx-translate has an abstract twin, ITranslateService.
    if (node.name?.text.replace(/^I(?=[A-Z])/, '') !== this.#name.service) return false;
    const from = /.*\/node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(node.getSourceFile().fileName);
    return !!from && this.#name.packages.test(from[1]);
  }
}
