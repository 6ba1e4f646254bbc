import type { TranslationLoadError } from '../plugins/translation-load-error';
import { isFinal } from './failures';
import type { RootHooks } from './hooks';

/**
 * When an effect calls `use` and reads `isLoading`, a failure runs it again, and a second attempt
 * would fail and run it again, without end. So a reaction (an effect, a `computed` or a template)
 * repeats no failed load during the change detection that a failure sets off. Any other caller may.
 */
export class RetryGuard {
  readonly #afterChangeDetection: RootHooks['afterChangeDetection'];
  #hasSeenReaction = false;
  /** The failures that Angular has not finished reacting to. */
  #freshFailures = 0;

  constructor({ afterChangeDetection }: RootHooks) {
    this.#afterChangeDetection = afterChangeDetection;
  }

  /** Whether a reaction may load a catalog. `error` is what its last load ended with. */
  allowsReaction(error: TranslationLoadError | undefined): boolean {
    // A file that is absent or broken would be so in any later run too.
    return !error || (!this.#freshFailures && !isFinal(error));
  }

  noteReaction(): void {
    this.#hasSeenReaction = true;
  }

  noteFailure(): void {
    // In an app that loads from no reaction, a failure must not schedule a change detection.
    if (!this.#hasSeenReaction) return;
    this.#freshFailures++;
    this.#afterChangeDetection(() => this.#freshFailures--);
  }
}
