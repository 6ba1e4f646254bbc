import { isPlatformServer } from '@angular/common';
import { DestroyRef, Injector, PLATFORM_ID, inject, provideAppInitializer } from '@angular/core';
import { type Observable, firstValueFrom, isObservable } from 'rxjs';
import { matchLang } from '../catalog/language-ids';
import { TranslateService } from '../service/translate-service';
import { PATIENCE } from '../state/catalog';
import type { LanguageState } from '../state/language-state';
import { Translator } from '../state/translator';
import { whenReady } from '../state/when-ready';
import type { TranslateFeature } from '../setup/config';
import { askSources, knownLangs } from './with-language-source';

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
  state: LanguageState,
): Promise<void> {
  const i18n = inject(TranslateService);
  if (askSources(inject(Injector), state, ['url', 'query'])) return;
  try {
    const answer = read();
    const id = await (isObservable(answer)
      ? firstValueFrom(answer, { defaultValue: null })
      : answer);
    const lang = id && (state.config.langs?.length ? matchLang(id, knownLangs(state)) : id);
    // A late answer does not undo a choice that was made meanwhile.
    if (lang && !state.chosen.size) i18n.use(lang);
  } catch (error) {
    console.warn('The "lang" function of withPreload failed, so it was passed over.', error);
  }
}

/** One language at a time, so that the page's own requests are not crowded out. */
function loadWhenIdle(state: LanguageState, [lang, ...rest]: readonly string[]): void {
  if (!lang || state.closed) return;
  const load = (): void => {
    state.write(() => state.load(state.family(lang), 'ahead'));
    whenReady(state, () => [lang]).subscribe(() => loadWhenIdle(state, rest));
  };
  // Safari has no idle callback.
  if (typeof requestIdleCallback === 'function') requestIdleCallback(load);
  else state.hooks.later(200, load);
}

async function preload({ lang, idle }: PreloadOptions): Promise<void> {
  const i18n = inject(TranslateService);
  const { state } = inject(Translator).started();
  const onServer = isPlatformServer(inject(PLATFORM_ID));
  if (lang) {
    const destroyRef = inject(DestroyRef);
    await new Promise<void>((resolve) => {
      const stopClock = state.hooks.later(PATIENCE, resolve);
      destroyRef.onDestroy(stopClock);
      void useProfile(lang, state).then(resolve).then(stopClock);
    });
  }
  await i18n.whenReady();
  if (idle && !onServer) loadWhenIdle(state, idle === true ? state.langs() : idle);
}

/**
 * Holds start-up until the first language has loaded, so that `instant` is safe everywhere. It
 * stops waiting for a load, or for `lang`, after 10 seconds.
 *
 * ```ts
 * provideTranslateService(config, withPreload({ lang: () => inject(Profile).language$ }));
 * ```
 */
export function withPreload(options: PreloadOptions = {}): TranslateFeature {
  return { providers: [provideAppInitializer(() => preload(options))] };
}
