/** How the URL's language and the service's stand to each other. */
export type SyncState =
  /** They agree, or will once a switch that is loading has been followed. */
  | { readonly name: 'inStep' }
  /** A navigation that has not ended has asked for its URL's language. */
  | { readonly name: 'urlLeads' }
  /** The language has changed, and this navigation takes the URL after it. */
  | { readonly name: 'urlFollows'; readonly navigationId?: number }
  /** A switch began during the last navigation, so the URL that follows replaces that one's entry. */
  | { readonly name: 'urlIsBehind' };

export const IN_STEP: SyncState = { name: 'inStep' };

/** How a navigation has ended. */
export interface Ending {
  readonly navigationId: number;
  /** If not, it was refused, failed or skipped, and the page before it is still shown. */
  readonly hasArrived: boolean;
  /** The page that is shown has the current language, and no switch is under way. */
  readonly isInStep: boolean;
}

/**
 * What to do with the language of the page that is shown.
 * - `choose`: make it the current and the saved one.
 * - `restore`: make it the current one, and leave the saved one alone.
 * - `follow`: leave the language alone, and take the URL to it if need be.
 */
export type Reaction = 'choose' | 'restore' | 'follow';

export function afterNavigation(
  state: SyncState,
  { navigationId, hasArrived, isInStep }: Ending,
): { state: SyncState; reaction: Reaction } {
  if (hasArrived) {
    if (!isInStep) return { state: { name: 'urlIsBehind' }, reaction: 'follow' };
    // A link's language is a choice only once its page has opened.
    return { state: IN_STEP, reaction: state.name === 'urlLeads' ? 'choose' : 'follow' };
  }
  // A navigation that did not happen must not leave its language behind, in force or saved.
  if (state.name === 'urlLeads') return { state: IN_STEP, reaction: 'restore' };
  const wasFollowing = state.name === 'urlFollows' && state.navigationId === navigationId;
  return { state: IN_STEP, reaction: wasFollowing ? 'choose' : 'follow' };
}
