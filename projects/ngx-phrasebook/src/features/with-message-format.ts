import { paramPath, readParam } from '../catalog/placeholders';
import type { Message, TranslationParams } from '../catalog/types';
import type { TranslateFeature } from '../setup/config';
import { type MessageStep, provideStep, render } from './message-steps';

/** What a message format is told, and lent. */
export interface MessageFormatContext {
  readonly key: string;
  /** The language that supplied the message, which may be a fallback. */
  readonly lang: string;
  /** Gives the function that reads a param, such as `user.name`, as a placeholder would. */
  param(name: string): (params: TranslationParams) => unknown;
  /** Fills in a text's placeholders with the app's parser. */
  interpolate(text: string, params: TranslationParams): string;
}

/** Turns a catalog's text into a message. `undefined` rejects it, so that its key falls back. */
export type MessageFormat = (text: string, context: MessageFormatContext) => Message | undefined;

function param(name: string): (params: TranslationParams) => unknown {
  const path = paramPath(name);
  return (params) => readParam(params, name, path);
}

function toStep(format: MessageFormat): MessageStep {
  return (message, context) => {
    if (typeof message !== 'string') return message;
    const interpolate = (text: string, params: object): string => render(text, params, context);
    return format(message, { key: context.key, lang: context.lang, param, interpolate });
  };
}

/**
 * Adds a message syntax, as `withIcu` does. Unlike a compiler, it sees a text only when its key is
 * first used. `create` runs once, in an injection context.
 *
 * ```ts
 * withMessageFormat(() => (text) => text.replaceAll('...', '…'));
 * ```
 */
export function withMessageFormat(create: () => MessageFormat): TranslateFeature {
  return { providers: provideStep('format', () => toStep(create())) };
}
