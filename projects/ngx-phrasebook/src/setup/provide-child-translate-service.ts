import { ENVIRONMENT_INITIALIZER, InjectionToken, type Provider, inject } from '@angular/core';
import { TranslateLoader } from '../plugins/translate-loader';
import { Translator } from '../state/translator';
import type { TranslateChildConfig, TranslateFeature } from './config';
import { CHILDREN, createWithChildren } from './create-children';
import { CREATE_WITH_CHILDREN, ROOT_CONFIG, SERVICE_PROVIDERS } from './provide-translate-service';

/** Gives a child's loader a token of its own, as a root or other children may share its injector. */
function retarget(provider: Provider, token: InjectionToken<TranslateLoader>): Provider {
  if (Array.isArray(provider)) return provider.map((each: Provider) => retarget(each, token));
  return 'provide' in provider && provider.provide === TranslateLoader
    ? ({ ...provider, provide: token } as Provider)
    : provider;
}

/**
 * Sets up translation for a lazy route or a component. It inherits each plug-in that it does not
 * set, and follows the root's language.
 *
 * ```ts
 * { path: 'cart', providers: [provideChildTranslateService({ scope: 'cart' })], children: [] }
 * ```
 */
export function provideChildTranslateService(
  config: TranslateChildConfig = {},
  ...features: TranslateFeature[]
): Provider[] {
  const loader = new InjectionToken<TranslateLoader>('TranslateLoader');
  return [
    { provide: CHILDREN, multi: true, useValue: { config, loader } },
    { provide: CREATE_WITH_CHILDREN, useValue: createWithChildren },
    retarget(config.loader ?? [], loader),
    config.compiler ?? [],
    config.parser ?? [],
    config.missingTranslationHandler ?? [],
    SERVICE_PROVIDERS,
    {
      // Shares the child's keys even if nothing below it injects the service. Unlike
      // `provideEnvironmentInitializer`, the token is also allowed in a component's providers.
      provide: ENVIRONMENT_INITIALIZER,
      multi: true,
      useValue: () => inject(ROOT_CONFIG, { self: true, optional: true }) ?? inject(Translator),
    },
    features.map((feature) => feature.providers as Provider[]),
  ];
}
