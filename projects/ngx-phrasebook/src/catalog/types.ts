/** The values for a message's placeholders. */
export type TranslationParams = object;

/** A message written as a function of its params. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- each message types its own params
export type MessageFunction = (params: any) => string;

/** A text with `{{ }}` placeholders, or a function of the params. */
export type Message = string | MessageFunction;

/** Anything that a catalog can hold under a key. */
export type TranslationValue =
  Message | number | boolean | null | undefined | readonly unknown[] | TranslationObject;

/** A catalog, or a group within one. */
export interface TranslationObject {
  [key: string]: TranslationValue;
}
