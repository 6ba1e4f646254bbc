import type { Engine } from './engine';
import { isFinal } from './failures';
import { Source, type SourceOptions } from './source';

/** A child's catalogs. They are live while something holds them, or once something reads them. */
export class ChildSource extends Source {
  protected readonly engine: Engine;
  #holders = 0;

  constructor(engine: Engine, options: SourceOptions) {
    super(engine.host, options);
    this.engine = engine;
  }

  /** Loads what is in use or about to be. Gives the function that lets go. */
  hold(): () => void {
    const { engine } = this;
    this.#holders++;
    engine.wake(this, engine.languages.needed);
    return () => {
      if (--this.#holders) return;
      engine.write(() => {
        engine.arrange(engine.sources, [this]);
        for (const catalog of this.catalogs) if (catalog.status === 'forgotten') catalog.expire();
        this.forgive();
      });
    };
  }

  /** Lets the next read try again where a load has failed, as the server may be well by then. */
  forgive(): void {
    const { engine } = this;
    for (const catalog of this.catalogs) {
      if (!catalog.error || isFinal(catalog.error)) continue;
      engine.write(() => {
        catalog.expire();
        // A fallback's text is cached, and would keep the read from getting here.
        engine.publisher.count('content', 'revision');
      });
    }
  }

  unmount(): void {
    this.engine.arrange(this.engine.sources.filter((source) => source !== this));
  }
}
