import type { Engine } from '../state/engine';
import type { SearchPath } from '../state/lookup';
import { type Plugins, Translator, type TranslatorOptions } from '../state/translator';
import type { Presence } from './presence';

/** The translator of an injector that has children. */
export class ChildTranslator extends Translator {
  /** @param presence Absent where a root shares the injector, whose children are always in use. */
  constructor(
    engine: Engine,
    path: SearchPath,
    plugins: Plugins,
    options: TranslatorOptions,
    readonly presence?: Presence,
  ) {
    super(engine, path, plugins, options);
  }
}
