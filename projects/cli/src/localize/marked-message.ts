/** A message of @angular/localize: a `$localize` in code, or an `i18n` in a template. */
export interface MarkedMessage {
  /** The ids that Angular looks its translation up by, in that order. */
  readonly ids: readonly string[];
  /** As Angular writes it: a placeholder is `{$NAME}`, and within ICU `{NAME}`. */
  readonly text: string;
  readonly offset: number;
  readonly description?: string;
  readonly meaning?: string;
}

/** Angular makes each ICU a message of its own, and names what it chooses by. */
export function isAngularIcu(text: string): boolean {
  return /^\s*{\s*VAR_/.test(text);
}
