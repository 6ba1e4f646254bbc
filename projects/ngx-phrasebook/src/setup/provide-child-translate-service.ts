import { type Provider, inject } from '@angular/core';
import { TRANSLATOR } from '../state/translator';
import { ChildPlugins } from './child-plugins';
import type { TranslateChildConfig, TranslateFeature } from './config';
import { CHILDREN, createWithChildren } from './create-children';
import { provideInitializer } from './provide-initializer';
import { CREATE_WITH_CHILDREN, ROOT_CONFIG, SERVICE_PROVIDERS } from './provide-translate-service';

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
  const child = new ChildPlugins(config);
  return [
    { provide: CHILDREN, multi: true, useValue: child },
    { provide: CREATE_WITH_CHILDREN, useValue: createWithChildren },
    child.providers(),
    SERVICE_PROVIDERS,
    // Shares the child's keys even if nothing below it injects the service. That loads nothing yet.
    provideInitializer(
      () => inject(ROOT_CONFIG, { self: true, optional: true }) ?? inject(TRANSLATOR),
    ),
    features.map((feature) => feature.providers as Provider[]),
  ];
}
