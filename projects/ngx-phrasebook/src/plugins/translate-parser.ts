import { search } from '../catalog/find';
import {
  PLACEHOLDER,
  type ParsedMessage,
  fillMessage,
  paramPath,
  parseMessage,
  readParam,
} from '../catalog/placeholders';
import { entry, isObject } from '../catalog/shape';
import type { Message, TranslationParams } from '../catalog/types';

/** Apps may pass any text to the parser, so its cache needs a bound. */
const MAX_PARSED = 20_000;

/** Turns a message and its params into the text that is shown. */
export abstract class TranslateParser {
  abstract interpolate(message: Message, params?: TranslationParams): string | undefined;
}

/** Fills in `{{name}}`, `{{user.name}}` and `{{rows[0].id}}`, and calls function messages. */
export class TranslateDefaultParser implements TranslateParser {
  /** Finds placeholders: global, with the param's path as its first group. */
  templateMatcher: RegExp = PLACEHOLDER;

  readonly #parsed = new Map<string, ParsedMessage>();

  interpolate(message: Message, params?: TranslationParams): string {
    if (typeof message === 'function') return message(params ?? {});
    if (!params || !message) return message;
    let parsed = this.#parsed.get(message);
    if (!parsed) {
      if (this.#parsed.size >= MAX_PARSED) this.#parsed.clear();
      this.#parsed.set(message, (parsed = parseMessage(message, this.templateMatcher)));
    }
    return fillMessage(parsed, params);
  }

  /** @internal Reads a catalog or params. The drop-in package declares it. */
  getValue(target: unknown, key: string): unknown {
    if (!isObject(target)) return undefined;
    const own = search(target, key, entry);
    return own === undefined ? readParam(target, key, paramPath(key)) : own;
  }
}
