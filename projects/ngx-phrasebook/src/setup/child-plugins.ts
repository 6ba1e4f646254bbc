import { InjectionToken, type Provider, type ProviderToken, inject } from '@angular/core';
import { MissingTranslationHandler } from '../service/missing-translation-handler';
import { TranslateCompiler } from '../plugins/translate-compiler';
import { TranslateLoader } from '../plugins/translate-loader';
import { TranslateParser } from '../plugins/translate-parser';
import type { Plugins } from '../state/translator';
import type { TranslateChildConfig } from './config';
import { injectPlugins } from './create-root';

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

/** The children's own plug-ins, then those provided beside them, then the parent's. */
export function injectChildPlugins(
  children: readonly ChildPlugins[],
  parent: Plugins | undefined,
): Plugins {
  const nearest = injectPlugins();
  const inherited = parent ?? nearest;
  const pick = <T>(token: ProviderToken<T>): T | null | undefined =>
    children.reduce((found, child) => child.get(token) ?? found, inject(token, own));
  return {
    compiler: pick(TranslateCompiler) ?? inherited.compiler,
    parser: pick(TranslateParser) ?? inherited.parser,
    missingHandler: pick(MissingTranslationHandler) ?? inherited.missingHandler,
    prepare: nearest.prepare,
  };
}
