import type { BuiltFiles } from './built-files';
import { fetchFile } from './fetch-file';
import type { Part } from './part';

export type PartState = Part | 'pending' | 'failed';

/** Fetches each part once, and keeps it for as long as a language is not whole. */
export class PartStore {
  readonly #files: BuiltFiles;
  readonly #onAnswer: () => void;
  readonly #states = new Map<string, PartState>();

  constructor(files: BuiltFiles, onAnswer: () => void) {
    this.#files = files;
    this.#onAnswer = onAnswer;
  }

  /** Asks for a part unless that has been done, and tells how far it is. */
  request(lang: string, number: number): PartState {
    const url = this.#files.urlOf(lang, number);
    if (!this.#states.has(url)) void this.#fetch(url, lang);
    return this.#states.get(url) ?? 'pending';
  }

  /** The parts that have arrived and speak of a language, as their own or as a fallback. */
  arrivedFor(lang: string): Part[] {
    const arrived = [...this.#states.values()].filter((state) => typeof state === 'object');
    return arrived.filter(({ chain }) => chain.includes(lang));
  }

  forgetFailures(): void {
    for (const [url, state] of this.#states) if (state === 'failed') this.#states.delete(url);
  }

  clear(): void {
    this.#states.clear();
  }

  async #fetch(url: string, lang: string): Promise<void> {
    this.#states.set(url, 'pending');
    const chain = this.#files.chainOf(lang);
    // The whole language is tried next, and its error is the one that the app hears of.
    const state = await fetchFile(url).then(
      (file): PartState => ({ url, file, chain }),
      (): PartState => 'failed',
    );
    this.#states.set(url, state);
    this.#onAnswer();
  }
}
