import type { DynamicKey } from './keys';

/**
 * Lets a key that is built at run time past the type check. It returns its argument.
 *
 * ```ts
 * i18n.instant(dynamicKey(`status.${status}`));
 * ```
 */
export function dynamicKey(key: string): DynamicKey {
  return key as DynamicKey;
}
