import type { Translator } from '../state/translator';
import type { MissingHandler } from './missing-answers';
import { MissingTranslationHandler as Token } from './missing-handler-token';
import { MissingTexts } from './missing-texts';

export function createMissingTexts(translator: Translator, handler: MissingHandler): MissingTexts {
  return new MissingTexts(translator, handler);
}

// The package's declarations show the class itself, as the two exports below are left out of them.
export * from './missing-handler-token';

/**
 * @internal The very class that the service injects. Only an app that imports it can have a handler
 * of its own, so only that app bundles the code for a handler's answers.
 */
export const MissingTranslationHandler: typeof Token = /* @__PURE__ */ Object.assign(Token, {
  createTexts: createMissingTexts,
});

/** @internal */
export type MissingTranslationHandler = Token;
