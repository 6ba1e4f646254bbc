import { InjectionToken } from '@angular/core';

/** Hears what the router learns while it matches a URL, after which the URL may read differently. */
export interface MatchListener {
  /** The routes of a `loadChildren` are known now. */
  onLoad(): void;
  /** A `canMatch` guard has turned this route down. */
  onRefusal(route: object): void;
}

/** Provided where `withLanguageInUrl` has options. */
export const MATCH_LISTENER = new InjectionToken<MatchListener>('TranslateMatchListener');
