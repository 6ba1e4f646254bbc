// What `ngx-phrasebook/dev-server` and the app that it serves agree on.

/** A stream of server-sent events, each of which is a `LiveEvent`. */
export const LIVE_EVENTS_URL = '/@phrasebook/events';

/** Where the catalogs are served that a build would import. */
export const LIVE_CATALOGS_URL = '/@phrasebook/catalogs/';

/** The global that holds a `LiveReader`. The dev server renders pages in its own process. */
export const LIVE_READER = 'phrasebookLiveReader';

export interface LiveEvent {
  /** The files with new texts, from the catalogs' folder. */
  readonly saved: readonly string[];
  /** What is wrong with the files that cannot be read, each with its line. */
  readonly problems: readonly string[];
}

/** A catalog's JSON under status 200, and otherwise the reason why there is none. */
export interface LiveAnswer {
  readonly status: number;
  readonly body: string;
}

export type LiveReader = (file: string) => LiveAnswer;
