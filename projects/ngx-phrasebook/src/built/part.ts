import { findValue } from '../catalog/find';
import { mergeCatalogs } from '../catalog/merge';
import { isGroup } from '../catalog/shape';
import type { TranslationObject, TranslationValue } from '../catalog/types';
import type { BuiltFile } from './built-catalogs';

/** A part that has arrived. */
export interface Part {
  readonly url: string;
  readonly file: BuiltFile;
  /** The part's language, then those that fill its gaps, in the order in which keys are looked for. */
  readonly chain: readonly string[];
}

/** A language's texts in these parts. It is a copy, as a compiler may change its argument. */
export function textsIn(parts: readonly Part[], lang: string): TranslationObject {
  return mergeCatalogs(...parts.map(({ file }) => file.texts[lang] ?? {}));
}

/** Whether a part tells what the whole language holds under a key, even if that is nothing. */
export function answersFor({ file, chain }: Part, lang: string, key: string): boolean {
  const valueIn = (each: string): TranslationValue => findValue(file.texts[each] ?? {}, key);
  const isSingleValue = (value: TranslationValue): boolean =>
    value !== undefined && !isGroup(value);
  const position = chain.indexOf(lang);
  // A later language's text is there only to fill a gap, so it proves the gap.
  if (chain.slice(position).map(valueIn).some(isSingleValue)) return true;

  // Of a fallback's group, the part has only what the languages before it lack.
  const isInWholeGroup = file.groups?.some((group) => `${key}.`.startsWith(`${group}.`));
  return !!isInWholeGroup && chain.slice(0, position).every((each) => valueIn(each) === undefined);
}
