/** The members of the service that only change their name. */
export const RENAMED = new Map(
  Object.entries({
    translate: 'instant',
    translateObject: 'instant',
    selectTranslate: 'stream',
    selectTranslateObject: 'stream',
    setActiveLang: 'use',
    getActiveLang: 'getCurrentLang',
    activeLang: 'lang',
    load: 'load',
    getAvailableLangs: 'getLangs',
    setAvailableLangs: 'addLangs',
    setTranslationKey: 'set',
  }),
);

/** What to do about a member that no new name mends. Several are ours too, with another meaning. */
export const ADVICE = new Map(
  Object.entries({
    langChanges$:
      'langChanges$ is now onLangChange, which emits { lang } and does not start with the current language; the signal lang() does.',
    events$:
      'events$ now emits loadStarted, loadSucceeded and loadFailed, with lang and scope in place of payload. For langChanged, use onLangChange.',
    isLang: 'isLang(lang) is now getLangs().includes(lang).',
    config: 'The service has no "config". Read getLangs(), or keep the value in a constant.',
    getDefaultLang:
      'getDefaultLang() now gives the fallback language. Keep the first language in a constant.',
    setDefaultLang: 'setDefaultLang() now sets the fallback language. To switch, call use().',
    getTranslation:
      'getTranslation() now loads, and gives an Observable. Read translations[lang], which is not flattened.',
    selectTranslation:
      'In place of selectTranslation(), use load(lang), or the translations of onLangChange. They are not flattened.',
    setTranslation: 'setTranslation now takes (lang, translations, merge). Pass true to merge.',
    setFallbackLangForMissingTranslation: 'Call setFallbackLang(lang) or setFallbackLangs(langs).',
  }),
);

export const INTERNAL =
  /^_(handleMissingKey|isLangScoped|loadDependencies|completeScopeWithLang|setScopeAlias)$/;

/** What to use in place of an export that is not converted. */
export const SUCCESSORS: readonly (readonly [RegExp, string])[] = [
  [/^translate(Object)?$/, "the service's instant()"],
  [/^translateObjectSignal$/, 'translate<T>() from ngx-phrasebook'],
  [/^getBrowser(Culture)?Lang$/, 'the static method of TranslateService that has this name'],
  [/^TestingLoader$|TestingOptions$/, 'provideTranslateTesting from ngx-phrasebook/testing'],
  [/Missing_?Handler/i, 'a MissingTranslationHandler'],
  [/Transpiler/i, 'a TranslateParser'],
  [/Interceptor/i, 'a TranslateCompiler, or withLoadInterceptor()'],
  [/Fallback_?Strategy/i, 'withFallbackStrategy()'],
  [/LoadingTpl|LOADING_TEMPLATE/, 'provideTranslateLoadingComponent()'],
  [/^TRANSLOCO_LANG$/, 'providePinnedLanguage()'],
  [/^TRANSLOCO_CONFIG$|ranslocoConfig$/, 'the configuration of provideTranslateService()'],
  [/^TranslocoEvents$|^(Loaded|Failed)Event$/, 'TranslationLoadEvent'],
  [/PersistLang/, 'withPersistence()'],
  [/PreloadLangs/, 'withPreload()'],
];
