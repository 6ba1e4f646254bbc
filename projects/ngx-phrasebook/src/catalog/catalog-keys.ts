type Space = ' ' | '\n' | '\t';
type Trim<S> = S extends `${Space}${infer Rest}`
  ? Trim<Rest>
  : S extends `${infer Rest}${Space}`
    ? Trim<Rest>
    : S;
type IcuType = 'plural' | 'select' | 'selectordinal' | 'number' | 'date' | 'time';

/** `user` for `user.name`; nothing for what is no name. */
type Root<Name> = Name extends '' | `${string}${Space | '{' | '}'}${string}`
  ? never
  : Name extends `${infer Head}.${string}`
    ? Root<Head>
    : Name extends `${infer Head}[${string}`
      ? Head
      : Name;

/** The param that begins here, right after a brace. */
type NameAt<S> = S extends `{${infer Name}}}${string}`
  ? Root<Trim<Name>>
  : S extends `${infer Name},${' ' | ''}${IcuType}${',' | '}'}${string}`
    ? Root<Trim<Name>>
    : never;

type Names<S, Found = never> = S extends `${string}{${infer Rest}`
  ? Names<Rest, Found | NameAt<Rest>>
  : Found;

/** The type of a message's params, or `void`. */
export type ParamsOf<M> = M extends (...args: infer Args) => string
  ? Args extends [infer Params]
    ? Params
    : void
  : [Names<M>] extends [never]
    ? void
    : Record<Names<M> & string, unknown>;

type Entries<T, Path extends string> = {
  [K in keyof T & (string | number)]: T[K] extends
    ((...args: never[]) => unknown) | readonly unknown[] | string | number | boolean | null
    ? [`${Path}${K}`, ParamsOf<T[K]>]
    : Entries<T[K], `${Path}${K}.`>;
}[keyof T & (string | number)];

type ByKey<All> = {
  [Entry in All as Entry extends [infer Key extends string, unknown] ? Key : never]: Entry extends [
    string,
    infer Params,
  ]
    ? Params
    : never;
};

/**
 * The keys of a TypeScript catalog, for `TranslationKeys`. With `as const` on the catalog, the
 * params of its texts are checked too. A scope's catalog needs the scope's name.
 */
export type CatalogKeys<T, Scope extends string = ''> = ByKey<
  Entries<T, Scope extends '' ? '' : `${Scope}.`>
>;

/**
 * A translation of the catalog `T`, in which a missing key is a compile error.
 *
 * ```ts
 * export const de: CatalogLike<typeof en> = { hello: 'Hallo' };
 * ```
 */
export type CatalogLike<T> = T extends string
  ? string | ((params: Exclude<ParamsOf<T>, void>) => string)
  : T extends (...args: never[]) => unknown
    ? T | string
    : T extends readonly (infer Item)[]
      ? readonly CatalogLike<Item>[]
      : T extends object
        ? { readonly [K in keyof T]: CatalogLike<T[K]> }
        : unknown;
