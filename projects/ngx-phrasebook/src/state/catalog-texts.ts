import { findValue } from '../catalog/find';
import { mergeCatalogs, mergeInto } from '../catalog/merge';
import { isObject } from '../catalog/shape';
import type { TranslationObject, TranslationValue } from '../catalog/types';

/**
 * What a catalog holds: the loader's object as it came, and the app's edits over it. They are kept
 * apart so that neither a load nor an edit costs time for each key of the language.
 */
export class CatalogTexts {
  #loaded?: TranslationObject;
  #edits?: TranslationObject;
  /** The edits that the answer to a reload will keep: those made since it was asked for. */
  #editsSinceReload?: TranslationObject;
  #merged?: TranslationObject;

  isLoaded(): boolean {
    return !!this.#loaded;
  }

  isEmpty(): boolean {
    return !this.#loaded && !this.#edits;
  }

  /** Both layers as one object, which is built only when somebody asks for it. */
  all(): TranslationObject {
    const loaded = this.#loaded ?? {};
    if (!this.#edits) return loaded;
    this.#merged ??= mergeCatalogs(loaded, this.#edits);
    return this.#merged;
  }

  find(key: string): TranslationValue {
    const loaded = this.#loaded && findValue(this.#loaded, key);
    if (!this.#edits) return loaded;
    const value = findValue(this.#edits, key) ?? loaded;
    // A group may have entries in both layers.
    return isObject(value) ? findValue(this.all(), key) : value;
  }

  /** Whether the app has set a message under this key, which no load can then change. */
  isEdited(key: string): boolean {
    const value = this.#edits && findValue(this.#edits, key);
    return value !== undefined && !isObject(value);
  }

  /** Lays entries over the loader's, below `path`. Tells whether that changed anything. */
  edit(patch: TranslationObject, path?: string[]): boolean {
    this.#merged = undefined;
    this.#edits ??= {};
    if (this.#editsSinceReload) mergeInto(this.#editsSinceReload, patch, path);
    return mergeInto(this.#edits, patch, path);
  }

  /** Puts other texts beneath the edits. */
  setLoaded(texts: TranslationObject): void {
    this.#loaded = texts;
    this.#merged = undefined;
  }

  /** The edits made so far belong to the old texts, so they go when a reload replaces those. */
  beginReload(): void {
    this.#editsSinceReload = {};
  }

  finishReload(): void {
    const kept = this.#editsSinceReload;
    if (kept) this.#edits = Object.keys(kept).length ? kept : undefined;
    this.#editsSinceReload = undefined;
  }
}
