import {
  Injector,
  LOCALE_ID,
  type Provider,
  computed,
  effect,
  inject,
  runInInjectionContext,
  untracked,
} from '@angular/core';
import {
  DateAdapter,
  MAT_DATE_FORMATS,
  MAT_DATE_LOCALE,
  NativeDateAdapter,
} from '@angular/material/core';
import { TranslateService, injectFormatLocale, matchLang } from 'ngx-phrasebook';
import { claim } from './claim';
import { meetDatepickers } from './meet-datepickers';
import { provideInitializer } from './provide-initializer';
import { readTypedDates } from './read-typed-dates';
import { refuseOtherYears } from './refuse-other-years';

/** Options of `provideMaterialDates`. */
export interface MaterialDatesOptions {
  /**
   * The adapter's own locale for each language or format locale; the nearest is taken. date-fns
   * needs its locale objects here, and the first stands in for a language that has none.
   */
  locales?: Readonly<Record<string, string | object>>;
}

type Locales = NonNullable<MaterialDatesOptions['locales']>;

function firstObject(locales: Locales): object | undefined {
  return Object.values(locales).find((locale) => typeof locale === 'object');
}

/**
 * Material's grid is Gregorian whatever names it is given, and Luxon reads only the digits that a
 * locale spells out.
 */
function forCalendar(locale: string): string {
  const { calendar, numberingSystem } = new Intl.DateTimeFormat(locale).resolvedOptions();
  if (calendar === 'gregory' && numberingSystem === 'latn') return locale;
  return new Intl.Locale(locale, { calendar: 'gregory', numberingSystem }).toString();
}

function choose(lang: string, locale: string, locales: Locales): string | object {
  const known = Object.keys(locales);
  const nearest = matchLang(locale, known) ?? matchLang(lang, known);
  return nearest ? locales[nearest] : (firstObject(locales) ?? forCalendar(locale));
}

function setLocale(adapter: DateAdapter<unknown>, locale: string | object): void {
  try {
    adapter.setLocale(locale);
    // date-fns takes any value, and fails on first use.
    adapter.getMonthNames('long');
  } catch (cause) {
    throw new Error(
      'The date adapter cannot use this locale. For date-fns, pass its locale objects: ' +
        'provideMaterialDates({ locales: { en: enUS, de } }).',
      { cause },
    );
  }
}

function followLanguage(locales: Locales): void {
  const adapter = inject<DateAdapter<unknown>>(DateAdapter, { optional: true });
  // Without one, Material itself says what to add, as soon as a picker needs it.
  if (!adapter || !claim(adapter, 'dates')) return;

  const i18n = inject(TranslateService);
  const localeOf = injectFormatLocale();
  const lang = (): string => i18n.lang() ?? i18n.getFallbackLang() ?? 'en';
  const formatLocale = (): string => untracked(() => localeOf(lang()));
  if (adapter instanceof NativeDateAdapter) {
    readTypedDates(adapter, inject(MAT_DATE_FORMATS, { optional: true }), formatLocale);
  } else {
    refuseOtherYears(adapter, formatLocale);
  }
  meetDatepickers(adapter);

  const locale = computed(() => choose(lang(), localeOf(lang()), locales));
  let applied: unknown;
  const apply = (): void => {
    const next = locale();
    if (next === applied) return;
    applied = next;
    untracked(() => setLocale(adapter, next));
  };
  apply();
  effect(apply);
}

/** A component runs no initializer, but the adapter beside this provider asks for its locale. */
function followOnceCreated(locales: Locales): unknown {
  const injector = inject(Injector);
  // The adapter cannot be injected until its constructor is through.
  effect(() => untracked(() => runInInjectionContext(injector, () => followLanguage(locales))));
  return (
    firstObject(locales) ??
    inject(MAT_DATE_LOCALE, { skipSelf: true, optional: true }) ??
    inject(LOCALE_ID)
  );
}

/**
 * Makes the app's date adapter follow the language, and the native one read dates and times as
 * that language writes them. Put it beside the adapter's provider, before or after.
 *
 * ```ts
 * providers: [provideNativeDateAdapter(), provideMaterialDates()]
 * ```
 */
export function provideMaterialDates({ locales = {} }: MaterialDatesOptions = {}): Provider[] {
  return [
    { provide: MAT_DATE_LOCALE, useFactory: () => followOnceCreated(locales) },
    provideInitializer(() => followLanguage(locales)),
  ];
}
