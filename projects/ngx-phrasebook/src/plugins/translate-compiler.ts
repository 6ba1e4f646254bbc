import { copy } from '../catalog/merge';
import type { Message, TranslationObject } from '../catalog/types';

/** Rewrites messages on their way into the store. It may be called several times for a language. */
export abstract class TranslateCompiler {
  /** Called for a text given to `set`. */
  abstract compile(value: string, lang: string): Message;

  /** Called for each catalog that is loaded or given to `setTranslation`. */
  abstract compileTranslations(translations: TranslationObject, lang: string): object;
}

/** The compiler of an app that sets none: it changes nothing. */
export class TranslateDefaultCompiler implements TranslateCompiler {
  compile(value: string, _lang: string): Message {
    return value;
  }

  compileTranslations(translations: TranslationObject, _lang: string): object {
    return translations;
  }
}

/**
 * An app's compiler gets a copy, as it may edit its argument, and an imported catalog is the same
 * object for every load and for every request of a server.
 */
export function compileCatalog(
  compiler: TranslateCompiler,
  texts: TranslationObject,
  lang: string,
): TranslationObject {
  const isDefault = compiler.constructor === TranslateDefaultCompiler;
  return compiler.compileTranslations(isDefault ? texts : copy(texts), lang) as TranslationObject;
}
