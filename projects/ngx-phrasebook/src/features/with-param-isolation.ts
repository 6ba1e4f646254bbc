import { directionOf } from '../catalog/locales';
import { pieces } from '../catalog/pieces';
import type { TranslateFeature } from '../setup/config';
import { type MessageStep, placeholderOf, provideStep } from './message-steps';

// The marks go into the message, not the params, which plurals and selects still have to read.
const isolate: MessageStep = (message, context) => {
  if (typeof message !== 'string' || directionOf(context.lang) !== 'rtl') {
    return message;
  }
  return Array.from(pieces(message, placeholderOf(context)), ({ kind, written }) =>
    kind === 'param' ? `\u2068${written}\u2069` : written,
  ).join('');
};

/**
 * Puts Unicode's isolation marks around each param of a right-to-left message, so that a Latin
 * name or a file path cannot reorder the sentence.
 *
 * ```ts
 * provideTranslateService(config, withParamIsolation());
 * ```
 */
export function withParamIsolation(): TranslateFeature {
  return { providers: provideStep('isolate', () => isolate) };
}
