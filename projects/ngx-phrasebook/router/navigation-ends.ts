import {
  type Event,
  NavigationCancel,
  NavigationCancellationCode,
  NavigationEnd,
  NavigationError,
  NavigationSkipped,
} from '@angular/router';

export type FinalEvent = NavigationEnd | NavigationSkipped | NavigationCancel | NavigationError;

const ENDS = [NavigationEnd, NavigationSkipped, NavigationCancel, NavigationError];

/** Whether a navigation has ended, in whatever way. */
export function isEnd(event: Event): event is FinalEvent {
  return ENDS.some((type) => event instanceof type);
}

/** Whether the router comes to rest: a navigation has ended, and no other takes its place. */
export function isFinal(event: Event): event is FinalEvent {
  if (event instanceof NavigationCancel) {
    const { Redirect, SupersededByNewNavigation } = NavigationCancellationCode;
    return event.code !== Redirect && event.code !== SupersededByNewNavigation;
  }
  return isEnd(event);
}
