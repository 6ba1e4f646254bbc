/** Requests for a language (or a list of fallbacks), of which the last that can succeed wins. */
export class Choice {
  /** The request in force. */
  active?: readonly string[];
  /** Newer requests that are not decided yet, the newest last. */
  wanted: (readonly string[])[] = [];

  /** Decides what can be decided. Returns the newest request if all of them have failed. */
  settle(
    isLoading: (lang: string) => boolean,
    hasFailed: (lang: string) => boolean,
  ): readonly string[] | undefined {
    let failed: readonly string[] | undefined;
    for (let newest; (newest = this.wanted.at(-1)); this.wanted.pop()) {
      if (newest.some(isLoading)) return undefined;
      if (!newest.length || !newest.every(hasFailed)) {
        this.active = newest;
        this.wanted = [];
        return undefined;
      }
      failed ??= newest;
    }
    return failed;
  }
}
