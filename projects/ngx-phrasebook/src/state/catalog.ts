import type { Subscription } from 'rxjs';
import { findValue } from '../catalog/find';
import { mergeCatalogs, mergeInto } from '../catalog/merge';
import { isObject } from '../catalog/shape';
import type { TranslationObject, TranslationValue } from '../catalog/types';
import type { TranslationLoadError } from '../plugins/translation-load-error';

/** After this many milliseconds, a page stops waiting for a load and shows what it has. */
export const PATIENCE = 10_000;

/**
 * One language of one source. The loader's object is kept as it came and edits lie on top, so
 * neither a load nor an edit costs time per key in the catalog.
 */
export class Catalog {
  /** It was asked for, or set: a lookup alone does not ask for it again. */
  tried = false;
  /** A load has not yet given its first answer. */
  loading = false;
  /** The load in flight has outlasted `PATIENCE`. */
  overdue = false;
  /** Why the last load failed. */
  error?: TranslationLoadError;
  /** Stays open after the first answer, as a loader may emit again. */
  request?: Subscription;

  #base?: TranslationObject;
  #edits?: TranslationObject;
  #merged?: TranslationObject;

  get loaded(): boolean {
    return !!this.#base;
  }

  /** Whether a view that needs this catalog shows nothing yet. */
  get awaited(): boolean {
    return this.loading && !this.loaded && !this.overdue;
  }

  get isEmpty(): boolean {
    return !this.#base && !this.#edits;
  }

  /** The whole language as one object, built only when asked for. */
  get content(): TranslationObject {
    const base = this.#base ?? {};
    return this.#edits ? (this.#merged ??= mergeCatalogs(base, this.#edits)) : base;
  }

  find(key: string): TranslationValue {
    const value =
      (this.#edits && findValue(this.#edits, key)) ?? (this.#base && findValue(this.#base, key));
    // A group may have entries in both layers.
    return this.#edits && isObject(value) ? findValue(this.content, key) : value;
  }

  setBase(base: TranslationObject): void {
    this.#base = base;
    this.#merged = undefined;
  }

  /** Tells whether anything changed. */
  edit(patch: TranslationObject, path?: string[]): boolean {
    this.#merged = undefined;
    return mergeInto((this.#edits ??= {}), patch, path);
  }

  /** Drops the edits too. */
  replace(base?: TranslationObject): void {
    this.tried = true;
    this.#base = base;
    this.#edits = this.#merged = this.error = undefined;
  }

  /** A load in flight still arrives. */
  reset(): void {
    if (this.tried || !this.isEmpty) this.replace();
    if (!this.loading) this.cancel();
  }

  cancel(): void {
    this.request?.unsubscribe();
    this.loading = false;
  }
}
