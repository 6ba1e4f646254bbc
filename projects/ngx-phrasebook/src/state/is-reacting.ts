import { assertNotInReactiveContext } from '@angular/core';

/**
 * Whether an effect, a `computed` or a template is running. A failure may be what made it run, so
 * work that has failed is not repeated for it: that would never end.
 */
export function isReacting(): boolean {
  try {
    assertNotInReactiveContext(isReacting);
    return false;
  } catch {
    return true;
  }
}
