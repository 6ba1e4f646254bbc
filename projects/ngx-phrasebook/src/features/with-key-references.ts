import { parseMessage, readParam } from '../catalog/placeholders';
import { isMessage } from '../catalog/shape';
import type { TranslateFeature } from '../setup/config';
import { type MessageStep, placeholderOf, provideStep, render } from './message-steps';

/** Messages that each name the next one twice would otherwise grow without bound. */
const MAX_REFERENCES = 200;

/** Not a copy, as getters and the members of a prototype count as params. */
function overlay(params: object, texts: Map<string | symbol, string>): object {
  return new Proxy({}, { get: (_, name) => texts.get(name) ?? Reflect.get(params, name) });
}

function createStep(): MessageStep {
  const open: string[] = [];
  let budget = 0;

  return (message, context) => {
    const { key, source, requestedLang, translator } = context;
    if (typeof source !== 'string') return message;
    const { placeholders } = parseMessage(source, placeholderOf(context));
    if (!placeholders.length) return message;

    return (params: object) => {
      if (!open.length) budget = MAX_REFERENCES;
      open.push(key);
      try {
        const texts = new Map<string, string>();
        for (const { name, path } of placeholders) {
          if (open.includes(name) || readParam(params, name, path) != null) continue;
          const target = budget-- > 0 ? translator.find(name, requestedLang) : undefined;
          if (isMessage(target)) texts.set(name, render(target, params, context));
          else texts.delete(name);
        }
        return render(message, texts.size ? overlay(params, texts) : params, context);
      } finally {
        open.pop();
      }
    };
  };
}

/**
 * Fills `{{other.key}}` in a message from the catalog, when no param has that name.
 *
 * ```ts
 * provideTranslateService(config, withKeyReferences());
 * ```
 */
export function withKeyReferences(): TranslateFeature {
  return { providers: provideStep('references', createStep) };
}
