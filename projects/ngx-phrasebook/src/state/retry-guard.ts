import type { Catalog } from './catalog';
import { isFinal } from './failures';
import type { RootHooks } from './hooks';

/** A failure may also reach an effect later, as through a `delay`, and that loop must end too. */
const MAX_RETRIES_IN_A_ROW = 5;

/**
 * When an effect calls `use` and reads `isLoading`, a failure runs it again, and a second attempt
 * would fail and run it again, without end. So a reaction (an effect, a `computed` or a template)
 * repeats no failed load during the change detection that a failure sets off, and only five in a
 * row. Any other caller always tries again.
 */
export class RetryGuard {
  readonly #afterChangeDetection: RootHooks['afterChangeDetection'];
  #hasSeenReaction = false;
  /** The failures that Angular has not finished reacting to. */
  #freshFailures = 0;
  /** How often reactions have loaded each catalog again since anyone else did, or it arrived. */
  readonly #retries = new WeakMap<Catalog, number>();

  constructor({ afterChangeDetection }: RootHooks) {
    this.#afterChangeDetection = afterChangeDetection;
  }

  /** Whether a call may load the catalog. If so, it is counted. */
  admit(catalog: Catalog, isReaction: boolean): boolean {
    const error = catalog.error();
    if (!isReaction || catalog.status() === 'ready') this.#retries.delete(catalog);
    if (!isReaction || !error) return true;

    const retries = this.#retries.get(catalog) ?? 0;
    // A file that is absent or broken would be so in any later run too.
    if (isFinal(error) || this.#freshFailures || retries >= MAX_RETRIES_IN_A_ROW) return false;
    this.#retries.set(catalog, retries + 1);
    return true;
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
