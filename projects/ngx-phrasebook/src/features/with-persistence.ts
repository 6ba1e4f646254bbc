import { DOCUMENT, isPlatformServer } from '@angular/common';
import { PLATFORM_ID, inject } from '@angular/core';
import { TRANSLATOR } from '../state/translator';
import type { TranslateFeature } from '../setup/config';
import { provideInitializer } from '../setup/provide-initializer';
import { injectRequestHeader } from './request-header';
import { withLanguageSource } from './with-language-source';

/** The options of `withPersistence`. */
export interface PersistenceOptions {
  /** Default: `localStorage`. A server can read only a `cookie`. */
  storage?: 'localStorage' | 'cookie';
  /** The name of the item or cookie. Default: `phrasebook-lang`. */
  key?: string;
}

const YEAR_IN_SECONDS = 31_536_000;

/** Storage may be blocked, full or damaged. The app then runs without it. */
function attempt<T>(run: () => T): T | undefined {
  try {
    return run();
  } catch {
    return undefined;
  }
}

function read({ storage, key }: Required<PersistenceOptions>): string | null | undefined {
  const onServer = isPlatformServer(inject(PLATFORM_ID));
  if (storage !== 'cookie') return onServer ? null : localStorage.getItem(key);
  const start = `${encodeURIComponent(key)}=`;
  const cookies = onServer ? injectRequestHeader('Cookie') : inject(DOCUMENT).cookie;
  const cookie = cookies.split(/;\s*/).find((each) => each.startsWith(start));
  return cookie && decodeURIComponent(cookie.slice(start.length));
}

function write({ storage, key }: Required<PersistenceOptions>, page: Document, lang: string): void {
  if (storage !== 'cookie') return localStorage.setItem(key, lang);
  const secure = page.location.protocol === 'https:' ? '; Secure' : '';
  const pair = `${encodeURIComponent(key)}=${encodeURIComponent(lang)}`;
  page.cookie = `${pair}; Path=/; Max-Age=${YEAR_IN_SECONDS}; SameSite=Lax${secure}`;
}

function saveChoices(options: Required<PersistenceOptions>): void {
  if (isPlatformServer(inject(PLATFORM_ID))) return;
  const page = inject(DOCUMENT);
  const { engine, firstLoads } = inject(TRANSLATOR);
  void Promise.resolve().then(() => firstLoads.begin());
  let saved: string | undefined;
  const save = (): void => {
    const { lang } = engine.publisher.now();
    // What was detected, or replaced a language that failed, is nobody's choice.
    if (
      !lang ||
      lang === saved ||
      engine.languages.isSwitching() ||
      !engine.languages.isChosen(lang)
    )
      return;
    saved = lang;
    attempt(() => write(options, page, lang));
  };
  engine.publisher.follow(save);
}

/**
 * Saves the language that `use` switches to, and starts the next visit in it.
 *
 * ```ts
 * provideTranslateService({ langs: ['en', 'de'] }, withPersistence({ storage: 'cookie' }));
 * ```
 */
export function withPersistence({
  storage = 'localStorage',
  key = 'phrasebook-lang',
}: PersistenceOptions = {}): TranslateFeature {
  const options = { storage, key };
  return {
    providers: [
      ...withLanguageSource('saved', () => attempt(() => read(options))).providers,
      provideInitializer(() => saveChoices(options)),
    ],
  };
}
