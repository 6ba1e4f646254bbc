import { Injector, inject } from '@angular/core';
import type { TranslationLoadError } from '../plugins/translation-load-error';
import type { Engine } from '../state/engine';
import type { TranslationRequest } from '../state/hooks';
import type { Source } from '../state/source';
import { TRANSLATOR } from '../state/translator';
import { sourcesOf } from './served-handover';
import { isSentence, readsAsText } from './reads-as-text';
import { type Note, ServerTexts } from './server-texts';

/** What has come of a load so far. */
export interface LoadOutcome {
  /** Set while the catalog is in a failed state. */
  readonly error?: TranslationLoadError;
  /** Whether a reader was given a key that the failed catalog might have, and no other has. */
  readonly showsKeys: boolean;
  /** Whether the page was to be in this language, and is in another. */
  readonly isReplaced: boolean;
}

/** It asks the catalogs and not the lookup, which might start a load. */
function hasTextNow({ translator, read: { key, lang } }: Note): boolean {
  const { languages, config } = translator.engine;
  const isText = (value: unknown): boolean =>
    value != null && !(value === '' && config.emptyIsMissing);
  return sourcesOf(translator, key).some((source) =>
    languages
      .chainToRead(lang)
      .some((from) => isText(source.catalog(from).find(key.slice(source.prefix.length)))),
  );
}

/** The reads that left a key, or the missing handler's answer for one, in place of a text. */
function gapsIn(notes: readonly Note[]): Note[] {
  const amongSentences = notes.some(({ read }) => isSentence(read.key));
  // Nothing fills the placeholders of a key.
  const isReadable = ({ read, text }: Note): boolean =>
    readsAsText(read.key, amongSentences) && !!text && !String(text).includes('{{');
  return notes.filter(
    (note) => note.value === undefined && !!note.read.key && !isReadable(note) && !hasTextNow(note),
  );
}

class LoadWatch {
  readonly #engine: Engine;
  readonly #texts: ServerTexts;
  /** The languages that the page was to be in at any time, as the engine drops one that fails. */
  readonly #wanted = new Set<string>();

  constructor(engine: Engine, texts: ServerTexts) {
    this.#engine = engine;
    this.#texts = texts;
    engine.publisher.follow(() => this.#noteWanted());
  }

  watch({ lang, scope, id }: TranslationRequest): () => LoadOutcome {
    this.#noteWanted();
    const sources = this.#engine.sources().filter((each) => each.scope === scope && each.id === id);
    return () => this.#outcome(sources, lang);
  }

  #noteWanted(): void {
    for (const lang of this.#engine.languages.shown()) this.#wanted.add(lang);
  }

  #outcome(sources: readonly Source[], lang: string): LoadOutcome {
    const failed = sources.filter((source) => source.catalog(lang).error());
    if (!failed.length) return { showsKeys: false, isReplaced: false };
    const current = this.#engine.languages.current() ?? lang;
    return {
      error: failed[0].catalog(lang).error(),
      showsKeys: gapsIn(this.#texts.notes()).some((gap) => this.#mightFill(gap, failed, lang)),
      isReplaced: failed.includes(this.#engine.root) && this.#wanted.has(lang) && current !== lang,
    };
  }

  #mightFill({ translator, read }: Note, failed: readonly Source[], lang: string): boolean {
    const { languages } = this.#engine;
    const heads = read.lang ? [languages.resolve(read.lang)] : [undefined, ...this.#wanted];
    return (
      heads.some((head) => languages.chain(head).includes(lang)) &&
      sourcesOf(translator, read.key).some((source) => failed.includes(source))
    );
  }
}

/**
 * For a load interceptor on a server: tells what a failed load has cost the page. Pass a request
 * that is not nested to the result, and call what that gives once the page is rendered.
 *
 * ```ts
 * const outcome = watch(request); // const watch = injectLoadWatch();
 * ```
 */
export function injectLoadWatch(): (request: TranslationRequest) => () => LoadOutcome {
  const injector = inject(Injector);
  const texts = inject(ServerTexts);
  let watch: LoadWatch | undefined;
  return (request) => {
    // Not at once, as the engine is made with its interceptors.
    watch ??= new LoadWatch(injector.get(TRANSLATOR).engine, texts);
    return watch.watch(request);
  };
}
