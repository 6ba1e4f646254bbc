/** What views show while a catalog is on its way. The engine only holds it, for every view to find. */
export interface StandIns {
  /** Hears of a text that a view shows for good. */
  note(
    text: unknown,
    hit: unknown,
    translator: object,
    key: string,
    params: unknown,
    lang: string | undefined,
  ): void;
  /** What to show until the catalog is there. */
  standIn(translator: object, key: string, params: unknown, lang: string | undefined): unknown;
}
