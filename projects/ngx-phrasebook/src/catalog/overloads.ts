// Helpers for the overloads of the reading methods: one for a key, one for a list, one for a group.
import type { IsTyped, LooseArgs, NoCall } from './keys';

/**
 * `never` in a call, and `any` where the method stands as a type, so that a spy or a double need
 * not satisfy each overload. There, the compiler puts `any` or `unknown` for a type parameter.
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- nothing less fits every fake
export type InSpy<Unset> = unknown extends Unset ? any : never;

/** Nothing is of this type, but a string gives `Text` a value, which tells that no list was meant. */
interface NoString<Text> {
  trim: Text;
  length: never;
}

/** A list of keys. */
export type KeyList<K, Text> = readonly K[] | NoString<Text> | InSpy<Text>;

/** The arguments that follow a list of keys. */
export type ListArgs<Text, Args = LooseArgs> = unknown extends Text
  ? InSpy<Text>[]
  : [Text] extends [never]
    ? Args
    : NoCall;

/** The arguments that follow a group's key. With declared keys, a group needs its type `T`. */
export type GroupArgs<T, Spy, Args = LooseArgs> = unknown extends Spy
  ? [params?: InSpy<Spy>, lang?: InSpy<Spy>]
  : IsTyped extends true
    ? unknown extends T
      ? 0 extends 1 & T
        ? Args
        : NoCall
      : Args
    : Args;
