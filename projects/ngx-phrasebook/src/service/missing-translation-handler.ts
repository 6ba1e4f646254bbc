import type { Translator } from '../state/translator';
import type { MissingHandler } from './missing-answers';
import { MissingHandlerToken } from './missing-handler-token';
import { MissingTexts } from './missing-texts';

export function createMissingTexts(translator: Translator, handler: MissingHandler): MissingTexts {
  return new MissingTexts(translator, handler);
}

/** Decides what to show for a key that no catalog has. It is not asked while one may yet arrive. */
export type MissingTranslationHandler = MissingHandlerToken;

/** The token of the missing handler. */
// The very class that the service injects. Only an app that names it here can have a handler of its
// own, so only that app bundles the code for late answers.
export const MissingTranslationHandler: typeof MissingHandlerToken = /* @__PURE__ */ Object.assign(
  MissingHandlerToken,
  { createTexts: createMissingTexts },
);
