import { Failure, type Place } from '@phrasebook/tooling';

/** What would need an escape in a string, a template or a placeholder, or is a wildcard in `keep`. */
export const SPECIAL = /['"`\\<>{}&$@*\p{Cc}]/u;

/** Something that may still mean the old name, and that a person has to look at. */
export interface Left {
  readonly kind: 'use' | 'built' | 'string';
  readonly place: Place;
  readonly message: string;
}

export function refuse(reason: string): never {
  throw new Failure(`${reason} Nothing was changed.`);
}

/** The sentences `Loading...` and `Done. Thanks` are in no group. */
export function isWithin(key: string, name: string): boolean {
  return key === name || (key.startsWith(`${name}.`) && /[^\s.]/.test(key.charAt(name.length + 1)));
}

/** The old and the new name of a key, or of a group with all that is in it. */
export class Rename {
  constructor(
    readonly from: string,
    readonly to: string,
  ) {}

  covers(key: string): boolean {
    return isWithin(key, this.from);
  }

  /** The name of any key afterwards. */
  apply(key: string): string {
    return this.covers(key) ? this.to + key.slice(this.from.length) : key;
  }
}
