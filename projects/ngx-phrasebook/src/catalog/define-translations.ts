/** A text, alone or with notes for its translators. */
export type SourceText =
  string | { readonly text: string; readonly description?: string; readonly meaning?: string };

/** Texts that stand beside the code. Each one's key is the prefix, a dot and its name. */
export interface TranslationsDefinition<T> {
  readonly prefix: string;
  readonly texts: T;
}

/**
 * Declares texts beside the code, for `injectTranslations` and `phrasebook extract`.
 *
 * ```ts
 * export const texts = defineTranslations('orders.list', { title: 'Orders' });
 * ```
 */
export function defineTranslations<const T extends Readonly<Record<string, SourceText>>>(
  prefix: string,
  texts: T,
): TranslationsDefinition<T> {
  return { prefix, texts };
}
