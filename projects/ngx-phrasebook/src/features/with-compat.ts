import type { TranslateFeature } from '../setup/config';
import { COMPAT_OPTIONS, type CompatOptions } from '../state/compat-options';

/**
 * The seam for the drop-in package, whose providers add it. It holds for the children too.
 *
 * ```ts
 * provideTranslateService(config, withCompat({ syncDirective: true }));
 * ```
 */
export function withCompat(options: CompatOptions): TranslateFeature {
  return { providers: [{ provide: COMPAT_OPTIONS, useValue: options }] };
}
