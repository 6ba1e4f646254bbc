import type { TranslationKey } from './keys';

/**
 * Marks keys that reach the service or a pipe only at run time, so that tools can find them. It
 * returns its argument.
 *
 * ```ts
 * const labels = { open: _('status.open'), closed: _('status.closed') };
 * ```
 */
export function _<const T extends TranslationKey | readonly TranslationKey[]>(key: T): T {
  return key;
}
