import { isPlatformServer } from '@angular/common';
import { DestroyRef, Injector, PLATFORM_ID, inject, provideAppInitializer } from '@angular/core';
import { type Observable, firstValueFrom, isObservable } from 'rxjs';
import { TranslateService } from '../service/translate-service';
import { PATIENCE } from '../state/catalog-status';
import type { Engine } from '../state/engine';
import { TRANSLATOR } from '../state/translator';
import type { TranslateFeature } from '../setup/config';
import { askSources, matchFirstLang } from './with-language-source';

type MaybeLang = string | null | undefined;

/** The options of `withPreload`. */
export interface PreloadOptions {
  /** Gives the language, say from a user's profile; it may call `inject`. Only a URL outranks it. */
  lang?: () => MaybeLang | PromiseLike<MaybeLang> | Observable<MaybeLang>;
  /** Languages to fetch when the browser is idle; `true` for all known ones. */
  idle?: boolean | readonly string[];
}

async function useProfile(
  read: NonNullable<PreloadOptions['lang']>,
  engine: Engine,
): Promise<void> {
  const i18n = inject(TranslateService);
  if (askSources(inject(Injector), engine, ['url', 'query'])) return;
  try {
    const answer = read();
    const id = await (isObservable(answer)
      ? firstValueFrom(answer, { defaultValue: null })
      : answer);
    const lang = id && (engine.config.langs?.length ? matchFirstLang(id, engine) : id);
    // A late answer does not undo a choice that was made meanwhile.
    if (lang && !engine.languages.hasChoice()) i18n.use(lang);
  } catch (error) {
    console.warn('The "lang" function of withPreload failed, so it was passed over.', error);
  }
}

/** One language at a time, so that the page's own requests are not crowded out. */
function loadWhenIdle(engine: Engine, [lang, ...rest]: readonly string[]): void {
  if (!lang || engine.isClosed()) return;
  const load = (): void => {
    engine.change(() => engine.catalogs([lang]).forEach((catalog) => catalog.prefetch()));
    engine.publisher
      .when(() => !engine.isLoading([lang]))
      .subscribe(() => loadWhenIdle(engine, rest));
  };
  // Safari has no idle callback.
  if (typeof requestIdleCallback === 'function') requestIdleCallback(load);
  else engine.later(200, load);
}

async function preload({ lang, idle }: PreloadOptions): Promise<void> {
  const i18n = inject(TranslateService);
  const { engine, firstLoads } = inject(TRANSLATOR);
  firstLoads.begin();
  const onServer = isPlatformServer(inject(PLATFORM_ID));
  if (lang) {
    const destroyRef = inject(DestroyRef);
    await new Promise<void>((resolve) => {
      const stopClock = engine.later(PATIENCE, resolve);
      destroyRef.onDestroy(stopClock);
      void useProfile(lang, engine).then(resolve).then(stopClock);
    });
  }
  await i18n.whenReady();
  if (idle && !onServer) loadWhenIdle(engine, idle === true ? i18n.getLangs() : idle);
}

/**
 * Holds start-up until the first language has loaded, so that `instant` has its texts. It
 * stops waiting for a load, or for `lang`, after 10 seconds.
 *
 * ```ts
 * provideTranslateService(config, withPreload({ lang: () => inject(Profile).language$ }));
 * ```
 */
export function withPreload(options: PreloadOptions = {}): TranslateFeature {
  return { providers: [provideAppInitializer(() => preload(options))] };
}
