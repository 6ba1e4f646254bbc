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

type IsTyped = [keyof TranslationKeys] extends [never] ? false : true;
type Declared = TranslationKeys & LibraryTranslationKeys;
type DeclaredKey = keyof TranslationKeys | keyof LibraryTranslationKeys;
type LooseArgs = [params?: TranslationParams | null, lang?: string];

/** The name of a message, such as `'cart.title'`: any string until the app declares its keys. */
export type TranslationKey = IsTyped extends true ? DeclaredKey | DynamicKey : string;

/** The arguments that follow a key, for params of type `P`. More params than needed are fine. */
export type ArgsFor<P> = void extends P
  ? LooseArgs
  : [params: P | (P & Record<string, unknown>), lang?: string];

/** The arguments that follow key `K`: its params, required if it has any, and a language. */
export type TranslationArgs<K> = IsTyped extends true
  ? [K] extends [DeclaredKey]
    ? ArgsFor<Declared[K]>
    : LooseArgs
  : LooseArgs;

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

// Listing a prefix's keys takes a pass over all keys, so it is put off until a key is wrong, as it
// is while being typed. The editor then offers the list.
type Offered<Prefix extends string, K> = K extends string ? Below<DeclaredKey, Prefix> : never;

/** The function that `*translateBlock` gives its template. */
export type TranslateFunction<Prefix = undefined> = IsTyped extends true
  ? // An input that is not bound is inferred as `any`.
    (0 extends 1 & Prefix ? undefined : Prefix) extends infer P extends string
    ? string extends P
      ? (key: string, params?: TranslationParams | null) => string
      : <K extends string>(
          key: K extends DynamicKey
            ? K
            : `${P}.${K}` extends DeclaredKey
              ? K
              : NoInfer<Offered<P, K>>,
          ...rest: TranslationArgs<`${P}.${K}`>
        ) => string
    : <K extends TranslationKey>(key: K, ...rest: TranslationArgs<K>) => string
  : (key: string, params?: TranslationParams | null, lang?: string) => string;
