import { pseudoLocalize } from '../catalog/pseudo';
import type { TranslateFeature } from '../setup/config';
import { type MessageStep, placeholderOf, provideStep, render } from './message-steps';

/** The options of `withDebug`. */
export interface DebugOptions {
  /**
   * `language`, the default, puts the language that supplied each text before it. `pseudo` accents
   * and lengthens each text, which shows hard-coded ones and tight layouts.
   */
  mode?: 'language' | 'pseudo';
}

const label: MessageStep = (message, context) => (params: object) =>
  `[${context.lang}] ${render(message, params, context)}`;

const pseudo: MessageStep = (message, context) => {
  // In the result of a function, the params cannot be told from the text.
  if (typeof message === 'function') return (params: object) => `⟦${message(params)}~⟧`;
  return pseudoLocalize(message, placeholderOf(context));
};

/**
 * Marks every translated text.
 *
 * ```ts
 * provideTranslateService(config, withDebug({ mode: 'pseudo' }));
 * ```
 */
export function withDebug({ mode }: DebugOptions = {}): TranslateFeature {
  return {
    providers:
      mode === 'pseudo' ? provideStep('pseudo', () => pseudo) : provideStep('label', () => label),
  };
}
