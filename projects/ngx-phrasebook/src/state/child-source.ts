import type { Catalog } from './catalog';
import type { Engine } from './engine';
import { isFinal } from './failures';
import { Source, type SourceOptions } from './source';

/**
 * A child's catalogs. They are live, which means that a switch loads and waits for them, while a
 * route or component holds them, or once something reads them.
 */
export class ChildSource extends Source {
  protected readonly engine: Engine;
  #state: 'resting' | 'live' | 'unmounted' = 'resting';
  #holders = 0;

  constructor(engine: Engine, options: SourceOptions) {
    super(engine, options);
    this.engine = engine;
  }

  override isLive(): boolean {
    return this.#state === 'live';
  }

  override need(lang: string): Catalog {
    if (this.#state === 'resting') this.#wake();
    return this.isLive() ? super.need(lang) : this.catalog(lang);
  }

  /** Loads what is in use or about to be. Gives the function that lets go. */
  hold(): () => void {
    this.#holders++;
    if (this.#holders === 1) this.allowRetry();
    this.#wake();
    return () => {
      this.#holders--;
      if (!this.#holders) this.#rest();
    };
  }

  /** Lets the next read try again where a load has failed, as the server may be well by then. */
  allowRetry(): void {
    const failed = this.catalogs().filter((each) => each.error() && !isFinal(each.error()));
    if (!failed.length) return;
    this.engine.change(() => {
      for (const catalog of failed) catalog.expire();
      // A fallback's text is cached, and would keep the next read from reaching `need`.
      this.engine.publisher.count('content');
    });
  }

  unmount(): void {
    this.engine.change(() => {
      this.#state = 'unmounted';
      this.#rest();
      this.engine.setSources(this.engine.sources().filter((each) => each !== this));
    });
  }

  #wake(): void {
    if (this.#state === 'unmounted' || this.engine.isClosed()) return;
    this.engine.change(() => {
      this.#state = 'live';
      for (const lang of this.engine.languages.needed()) super.need(lang);
    });
  }

  #rest(): void {
    this.engine.change(() => {
      if (this.isLive()) this.#state = 'resting';
      for (const catalog of this.catalogs()) {
        // After a reset, the next visit must load the catalog again.
        if (catalog.status() === 'forgotten') catalog.expire();
        else catalog.cancel();
      }
      // Those who still read it look again, and so wake it.
      this.engine.publisher.count('content', 'revision');
    });
  }
}
