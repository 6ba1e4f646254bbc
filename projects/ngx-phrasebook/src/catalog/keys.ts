import type { TranslationParams } from './types';

/**
 * The app's keys, each with the type of its params or `void`. Once an app adds to this interface,
 * any other key is a compile error. `phrasebook types` writes that for JSON catalogs.
 *
 * ```ts
 * declare module 'ngx-phrasebook' {
 *   interface TranslationKeys extends CatalogKeys<typeof en> {}
 * }
 * ```
 */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- apps add to it
export interface TranslationKeys {}

/** Keys that libraries add. They join the app's, and do not turn checking on by themselves. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- libraries add to it
export interface LibraryTranslationKeys {}

/** A key that the compiler does not check. `dynamicKey` makes one. */
export type DynamicKey = string & { readonly __dynamicKey: true };

/** Whether the app has declared its keys. */
export type IsTyped = [keyof TranslationKeys] extends [never] ? false : true;

type Declared = TranslationKeys & LibraryTranslationKeys;
type DeclaredKey = keyof TranslationKeys | keyof LibraryTranslationKeys;

/** The arguments that follow a key whose params are not checked. */
export type LooseArgs = [params?: TranslationParams | null, lang?: string];

// `null` for an unknown key. A test against the union of keys would cost a pass over it.
type Lookup<Key extends string> = (Declared & Record<string, null>)[Key];

/** The name of a message, such as `'cart.title'`: any string until the app declares its keys. */
export type TranslationKey = IsTyped extends true ? DeclaredKey | DynamicKey : string;

/**
 * The argument that gives key `K`, as `Arg`. After a wrong key, `K` is all keys. `None` is for `null`
 * and `undefined`: in a union around this type, only one of several keys would be inferred.
 *
 * The compiler adds "Did you mean …?" only to the cause of an argument's error, and gives a cause only
 * for an intersection, which `NoInfer` keeps from dissolving. An editor finds no keys to offer in
 * that, so another overload has to name them, or `K` has to default to `OfferedKey`.
 */
export type KeyArg<K, Arg = K, None = never> = IsTyped extends true
  ? unknown extends K
    ? Arg | None
    : DynamicKey extends K
      ? (NoInfer<Arg> & Present<K>) | None
      : Arg | None
  : Arg | None;

/** Marks that no key was given, as for `null` or while one is typed. Its params are not checked. */
type NoKey = DynamicKey & { readonly __noKey: true };

/** The keys for an editor to offer, which `KeyArg` does not take for a wrong key. */
export type OfferedKey = DeclaredKey | NoKey;

interface AnyKey {
  valueOf(): unknown;
}

// A plain `AnyKey` would be multiplied out over all keys before `K` is known, which fails at 100,000.
type Present<K> = [K] extends [never] ? unknown : AnyKey;

/** No value has this type. A type parameter includes it only if the argument did not fit. */
interface WrongKey {
  readonly __wrongKey: never;
}

/** The keys of an overload that leaves the error for a wrong key to a later one. */
export type QuietKey = IsTyped extends true ? TranslationKey | WrongKey : string;

/** The compiler leaves an overload out of an error message if the count of arguments is wrong. */
export type NoCall = [never, never, never, never];

/** The arguments that follow a key, for params of type `P`. More params than needed are fine. */
export type ArgsFor<P> = void extends P
  ? LooseArgs
  : [P] extends [object]
    ? NeedsParams<P>
    : [params: P | AtLeast<P>, lang?: string];

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- `unknown` would refuse an interface
type AtLeast<P> = P & Record<string, any>;

// For a plain tuple, the compiler would only count the arguments. For a union, it shows `P`.
type NeedsParams<P> = [params: AtLeast<P>] | [params: AtLeast<P>, lang: string | undefined];

/** The arguments that follow key `K`: its params, required if it has any, and a language. */
export type TranslationArgs<K> = IsTyped extends true
  ? NoKey extends K
    ? UncheckedArgs<K>
    : [K] extends [null | undefined]
      ? LooseArgs
      : Lookup<K & string> extends infer Params
        ? ArgsFor<Params>
        : LooseArgs
  : LooseArgs;

type UncheckedArgs<K> = unknown extends K ? LooseArgs : WrongKey extends K ? NoCall : LooseArgs;

type Groups<K, Path extends string = ''> = K extends `${infer Head}.${infer Rest}`
  ? `${Path}${Head}` | Groups<Rest, `${Path}${Head}.`>
  : never;

/** What a read with the explicit result type `T` takes. Without `T`, it would let any call pass. */
export type GroupKey<T> = IsTyped extends true
  ? unknown extends T
    ? 0 extends 1 & T
      ? TypedGroupKey<T>
      : never
    : TypedGroupKey<T>
  : string | readonly string[];

// Depends on `T` only so that the groups are not worked out until one is asked for.
type TypedGroupKey<T> = [T] extends [unknown]
  ? Groups<DeclaredKey> | TranslationKey | readonly TranslationKey[]
  : never;

type Below<Keys, Prefix extends string> = Keys extends `${Prefix}.${infer Rest}` ? Rest : never;

/** As `KeyArg`, below a prefix. It depends on `K` so that only a wrong key costs a pass over all. */
type KeyBelow<Prefix extends string, K> = [K, DeclaredKey] extends [unknown, infer Keys]
  ? NoInfer<Below<Keys, Prefix> | DynamicKey> & string
  : never;

type BlockKey<Prefix extends string, K extends string> = K extends DynamicKey
  ? K
  : string extends K
    ? DynamicKey
    : Lookup<`${Prefix}.${K}`> extends null
      ? KeyBelow<Prefix, K>
      : K;

type BlockArgs<Prefix extends string, K extends string> = K extends DynamicKey
  ? LooseArgs
  : string extends K
    ? LooseArgs
    : Lookup<`${Prefix}.${K}`> extends infer Params
      ? [Params] extends [null]
        ? LooseArgs
        : ArgsFor<Params>
      : LooseArgs;

interface PrefixedFunction<Prefix extends string> {
  <K extends string>(key: BlockKey<Prefix, K>, ...rest: BlockArgs<Prefix, K>): string;
  /** Matches no call. It is worked out only for the editor, which offers its keys. */
  (key: Below<DeclaredKey, Prefix>, params: never, lang: never, end: never): string;
}

/** The function that `*translateBlock` gives its template. */
export type TranslateFunction<Prefix = undefined> = IsTyped extends true
  ? // An input that is not bound is inferred as `any`.
    (0 extends 1 & Prefix ? undefined : Prefix) extends infer P extends string
    ? string extends P
      ? (key: string, ...rest: LooseArgs) => string
      : PrefixedFunction<P>
    : <K extends TranslationKey = OfferedKey>(key: KeyArg<K>, ...rest: TranslationArgs<K>) => string
  : (key: string, ...rest: LooseArgs) => string;
