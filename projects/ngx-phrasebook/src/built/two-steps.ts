import type { Catalog } from '../state/catalog';
import { PATIENCE } from '../state/catalog-status';
import type { Engine } from '../state/engine';
import type { Timer } from '../state/hooks';
import { type PageTexts, SHELL } from './built-catalogs';
import type { BuiltFiles } from './built-files';
import { FirstStep } from './first-step';
import { SecondStep } from './second-step';

/**
 * Takes the root's catalogs through their two steps: the start, and then the whole language. After
 * each change of the engine, the page or a part, it looks at the catalogs that are not whole.
 */
export class TwoSteps implements PageTexts {
  readonly #engine: Engine;
  readonly #files: BuiltFiles;
  readonly #later: Timer;
  readonly #first: FirstStep;
  readonly #second: SecondStep;
  /** The parts of the routes that are shown, and of those that a navigation leads to. */
  #parts: readonly number[] = [SHELL];
  /** Set during a navigation. Its routes share one time limit, which begins when the first waits. */
  #navigation?: { timeLimit?: Promise<void> };

  constructor(engine: Engine, files: BuiltFiles, later: Timer) {
    this.#engine = engine;
    this.#files = files;
    this.#later = later;
    const onAnswer = (): void => this.#advanceAsOneChange();
    this.#first = new FirstStep(engine, files, () => this.#parts, onAnswer);
    this.#second = new SecondStep(later, engine.config.timeout);
    engine.publisher.follow(() => this.#onChange());
  }

  approach(parts: readonly number[]): void {
    if (!this.#navigation) {
      this.#navigation = {};
      this.#tryFailuresAgain();
    }
    this.#setParts([...this.#parts, ...parts]);
  }

  arrive(parts: readonly number[]): void {
    this.#navigation = undefined;
    this.#setParts(parts);
  }

  lacksPageTexts(): boolean {
    return this.#startsInUse().some((catalog) => {
      const progress = this.#first.request(catalog.lang);
      // When a part has failed, the whole language serves in its place, unless that fails too.
      return progress === 'pending' || (progress === 'failed' && !catalog.error());
    });
  }

  whenCovered(): Promise<void> {
    if (!this.lacksPageTexts()) return Promise.resolve();
    const navigation = this.#navigation ?? {};
    navigation.timeLimit ??= this.#timeLimit();
    return this.#when(() => !this.lacksPageTexts(), navigation.timeLimit);
  }

  whenWhole(): Promise<void> {
    // A navigation may come to share this wait, and then no page would show to set it off.
    for (const { lang } of this.#startsInUse()) this.#engine.root.needWhole(lang);
    const isDone = (): boolean => this.#startsInUse().every((catalog) => catalog.error());
    return isDone() ? Promise.resolve() : this.#when(isDone, this.#timeLimit());
  }

  close(): void {
    this.#second.schedule([]);
  }

  #onChange(): void {
    const { lang } = this.#engine.publisher.now();
    if (lang) this.#files.hint(lang, this.#parts);
    // An app sets its fallback and then its language, and the fallback's start depends on both.
    // This must open no change of its own, whose end would come here again, for ever.
    if (this.#unfinished().length) void Promise.resolve().then(() => this.#advance());
    else this.#advance();
  }

  #setParts(parts: readonly number[]): void {
    this.#parts = [...new Set([SHELL, ...parts])];
    this.#advanceAsOneChange();
  }

  /** A part has texts of a language and of its fallbacks, and a listener must find them all there. */
  #advanceAsOneChange(): void {
    this.#engine.change(() => this.#advance());
  }

  #advance(): void {
    for (const catalog of this.#unfinished()) {
      const progress = this.#first.advance(catalog);
      const needsWhole = progress === 'failed' || progress === 'useless';
      if (needsWhole) this.#engine.root.needWhole(catalog.lang);
    }
    const unfinished = this.#unfinished();
    this.#second.schedule(unfinished);
    if (!unfinished.length) this.#first.clear();
    // In a task of its own, by which time a redirect has begun its navigation.
    else if (this.#isPageShown() && unfinished.some(isUnasked))
      this.#later(0, () => this.#finish());
  }

  #finish(): void {
    if (!this.#isPageShown()) return;
    for (const { lang } of this.#unfinished()) this.#engine.root.needWhole(lang);
  }

  /** Until the page shows, a whole language would take bandwidth from its code and its texts. */
  #isPageShown(): boolean {
    const { languages, root } = this.#engine;
    const isLoading = languages.needed().some((lang) => root.catalog(lang).isLoading());
    return !this.#navigation && !isLoading;
  }

  #tryFailuresAgain(): void {
    this.#first.forgetFailures();
    for (const catalog of this.#startsInUse()) if (catalog.error()) catalog.complete();
  }

  #unfinished(): Catalog[] {
    if (this.#engine.isClosed()) return [];
    return this.#engine.root.catalogs().filter((catalog) => catalog.wantsStart());
  }

  /** A catalog that has no start yet holds up no route, just as a plain one that is loading. */
  #startsInUse(): Catalog[] {
    const inUse = this.#engine.languages.chain();
    return this.#unfinished().filter((each) => inUse.includes(each.lang) && each.has('start'));
  }

  #timeLimit(): Promise<void> {
    return new Promise((resolve) => this.#later(PATIENCE, resolve));
  }

  #when(condition: () => boolean, timeLimit: Promise<void>): Promise<void> {
    return new Promise((resolve) => {
      const wait = this.#engine.publisher.when(condition).subscribe({ complete: resolve });
      void timeLimit.then(() => {
        wait.unsubscribe();
        resolve();
      });
    });
  }
}

function isUnasked(catalog: Catalog): boolean {
  return catalog.canComplete() && !catalog.error();
}
