import { assertNotInReactiveContext } from '@angular/core';

/** Whether the caller is a reaction: an effect, a `computed` or a template that is running. */
export function isReacting(): boolean {
  try {
    // Angular's public API has no other way to ask.
    assertNotInReactiveContext(isReacting);
    return false;
  } catch {
    return true;
  }
}
