import type TS from 'typescript';
import { ts } from '@phrasebook/tooling/sources';
import type { Nullability, ValueType } from './template';

/** `name!: string` is undefined until something sets it, whatever its type says. */
function isAsserted({ declarations = [] }: TS.Symbol): boolean {
  return declarations.some((each) => ts.isPropertyDeclaration(each) && each.exclamationToken);
}

/** A type as TypeScript's checker has it. */
export class CheckedType implements ValueType {
  /** @param known What holds of the value in spite of its type. */
  constructor(
    private readonly checker: TS.TypeChecker,
    private readonly type: TS.Type,
    private readonly known?: Nullability,
  ) {}

  get nullability(): Nullability {
    const { Any, Null, Undefined, Unknown, Instantiable, Void } = ts.TypeFlags;
    const has = (flags: TS.TypeFlags): boolean =>
      (this.type.isUnion() ? this.type.types : [this.type]).some((each) => each.flags & flags);
    if (this.known) return this.known;
    // An import that cannot be followed gives an `any` too, though not this one.
    if (has(Any)) return this.type === this.checker.getAnyType() ? 'maybe' : 'unknown';
    if (has(Null | Undefined)) return 'maybe';
    return has(Unknown | Instantiable | Void) ? 'unknown' : 'never';
  }

  member(name: string): ValueType | undefined {
    if (this.type.flags & ts.TypeFlags.Any) return this.#of(this.type);
    const symbol = this.checker.getApparentType(this.#present()).getProperty(name);
    if (!symbol) return undefined;
    const type = this.checker.getTypeOfSymbol(symbol);
    const isDoubted = isAsserted(symbol) && this.#of(type).nullability === 'never';
    return this.#of(type, isDoubted ? 'unknown' : undefined);
  }

  result(): ValueType | undefined {
    if (this.type.flags & ts.TypeFlags.Any) return this.#of(this.type);
    const results = new Set(
      this.#present()
        .getCallSignatures()
        .map((each) => each.getReturnType()),
    );
    return results.size === 1 ? this.#of([...results][0]) : undefined;
  }

  item(): ValueType | undefined {
    const type =
      this.type.flags & ts.TypeFlags.Any ? this.type : this.#present().getNumberIndexType();
    return type && this.#of(type);
  }

  awaited(): ValueType | undefined {
    const type = this.#present();
    if (!/^(Observable|Promise|\w*Subject)$/.test(type.getSymbol()?.name ?? '')) return undefined;
    const [value] = this.checker.getTypeArguments(type as TS.TypeReference);
    return value && this.#of(value, 'maybe');
  }

  present(): ValueType {
    return this.#of(this.#present(), 'never');
  }

  #present(): TS.Type {
    return this.type.getNonNullableType();
  }

  #of(type: TS.Type, known?: Nullability): CheckedType {
    return new CheckedType(this.checker, type, known);
  }
}

/** Without `strictNullChecks` any value may be null, and Angular warns of no `??`. */
export const UNCHECKED: ValueType = {
  nullability: 'maybe',
  member: () => UNCHECKED,
  result: () => UNCHECKED,
  item: () => UNCHECKED,
  awaited: () => UNCHECKED,
  present: () => UNCHECKED,
};
