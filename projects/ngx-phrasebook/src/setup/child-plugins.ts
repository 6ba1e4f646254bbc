import { InjectionToken, type Provider, type ProviderToken, inject } from '@angular/core';
import {
  DefaultMissingTranslationHandler,
  MissingTranslationHandler,
} from '../service/missing-translation-handler';
import { TranslateCompiler, TranslateDefaultCompiler } from '../plugins/translate-compiler';
import { TranslateLoader } from '../plugins/translate-loader';
import { TranslateDefaultParser, TranslateParser } from '../plugins/translate-parser';
import type { Plugins } from '../state/translator';
import type { TranslateChildConfig } from './config';
import { LOAD_HOOK, MESSAGE_HOOK } from './create-root';

const own = { self: true, optional: true } as const;

/** A root or other children may share a child's injector, so its plug-ins get tokens of their own. */
export class ChildPlugins {
  readonly #tokens = new Map<unknown, InjectionToken<unknown>>(
    [TranslateLoader, TranslateCompiler, TranslateParser, MissingTranslationHandler].map(
      (token) => [token, new InjectionToken('TranslateChildPlugin')],
    ),
  );

  constructor(readonly config: TranslateChildConfig) {}

  providers(): Provider {
    const { loader, compiler, parser, missingTranslationHandler } = this.config;
    const retarget = (provider: Provider = []): Provider => {
      if (Array.isArray(provider)) return provider.map(retarget);
      const provide = 'provide' in provider && this.#tokens.get(provider.provide);
      return provide ? ({ ...provider, provide } as Provider) : provider;
    };
    return retarget([loader, compiler, parser, missingTranslationHandler]);
  }

  get<T>(token: ProviderToken<T>): T | undefined {
    return (inject(this.#tokens.get(token) as InjectionToken<T>, own) as T | null) ?? undefined;
  }
}

/**
 * The children's own plug-ins, then those provided beside them, then the parent's. A child in a
 * host with no set-up takes the nearest that are provided, or the defaults.
 */
export function injectChildPlugins(
  children: readonly ChildPlugins[],
  parent: Plugins | undefined,
): Plugins {
  const optional = { optional: true };
  const pick = <T>(token: ProviderToken<T>): T | null =>
    children.reduce(
      (found, child) => child.get(token) ?? found,
      inject(token, parent ? own : optional),
    );
  return {
    compiler: pick(TranslateCompiler) ?? parent?.compiler ?? new TranslateDefaultCompiler(),
    parser: pick(TranslateParser) ?? parent?.parser ?? new TranslateDefaultParser(),
    missingHandler:
      pick(MissingTranslationHandler) ??
      parent?.missingHandler ??
      new DefaultMissingTranslationHandler(),
    prepare: inject(MESSAGE_HOOK, optional),
    intercept: inject(LOAD_HOOK, optional),
  };
}
