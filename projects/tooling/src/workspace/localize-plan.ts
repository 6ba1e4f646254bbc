/** What the command tells the `migrate` schematic of an app's move from @angular/localize. */
export interface LocalizePlan {
  /** The folder of the catalogs. Paths are from the workspace's root. */
  readonly dir: string;
  readonly files: readonly { readonly path: string; readonly base64: string }[];
  readonly summary: string;
  readonly needsIcu: boolean;
  /** The messages that stay with Angular, as lines of the report. */
  readonly remaining: readonly string[];
  /** The translations that could not be carried over. */
  readonly problems: readonly string[];
  /** The tests that need a look. */
  readonly todo: readonly string[];
}
