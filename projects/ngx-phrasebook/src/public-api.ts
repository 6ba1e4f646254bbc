export type { CatalogKeys, CatalogLike } from './catalog/catalog-keys';
export {
  type SourceText,
  type TranslationsDefinition,
  defineTranslations,
} from './catalog/define-translations';
export { dynamicKey } from './catalog/dynamic-key';
export type {
  DynamicKey,
  LibraryTranslationKeys,
  TranslateFunction,
  TranslationArgs,
  TranslationKey,
  TranslationKeys,
} from './catalog/keys';
export { _ } from './catalog/marker';
export { matchLang } from './catalog/match-lang';
export { directionOf, intlLocale } from './catalog/locales';
export { mergeCatalogs } from './catalog/merge';
export { assertCatalog } from './catalog/shape';
export type {
  Message,
  MessageFunction,
  TranslationObject,
  TranslationParams,
  TranslationValue,
} from './catalog/types';

export {
  DefaultMissingTranslationHandler,
  MissingTranslationHandler,
  type MissingTranslationHandlerParams,
} from './service/missing-translation-handler';
export { importLiveCatalog } from './plugins/import-live-catalog';
export { TranslateCatalogLoader, type TranslateCatalogs } from './plugins/translate-catalog-loader';
export type { TranslateImport } from './plugins/translate-import-loader';
export { TranslateCompiler, TranslateDefaultCompiler } from './plugins/translate-compiler';
export {
  TranslateDefaultLoader,
  TranslateLoader,
  type TranslateLoaderContext,
} from './plugins/translate-loader';
export { TranslateDefaultParser, TranslateParser } from './plugins/translate-parser';
export { TranslationLoadError } from './plugins/translation-load-error';

export type {
  DefaultLangChangeEvent,
  FallbackLangChangeEvent,
  LangChangeEvent,
  TranslationChangeEvent,
  TranslationLoadEvent,
} from './state/events';

export type { TranslationLoadInterceptor, TranslationRequest } from './state/hooks';
export type { TranslateScope } from './state/scopes';

export { direction } from './service/direction';
export { type Translations, injectTranslations } from './service/inject-translations';
export { translate } from './service/translate';
export { TranslateService } from './service/translate-service';

export {
  type TranslateBlockContext,
  TranslateBlockDirective,
} from './template/translate-block-directive';
export { DynamicKeyPipe } from './template/dynamic-key-pipe';
export { provideTranslateLoadingComponent } from './template/loading-component';
export { TranslateDirective } from './template/translate-directive';
export { TranslatePipe } from './template/translate-pipe';
export { TranslatePurePipe } from './template/translate-pure-pipe';

export type { TranslateChildConfig, TranslateConfig, TranslateFeature } from './setup/config';
export { provideChildTranslateService } from './setup/provide-child-translate-service';
export {
  provideMissingTranslationHandler,
  provideTranslateCatalogLoader,
  provideTranslateCompiler,
  provideTranslateLoader,
  provideTranslateParser,
} from './setup/provide-plugins';
export { provideTranslateService } from './setup/provide-translate-service';
export { TranslateModule } from './setup/translate-module';
export { providePinnedLanguage } from './setup/provide-pinned-language';
export {
  type MissingKeyLevel,
  type MissingKeyOptions,
  provideMissingKeyReporter,
} from './features/provide-missing-key-reporter';
export type { CompatOptions } from './state/compat-options';
export { withCompat } from './features/with-compat';
export { type DebugOptions, withDebug } from './features/with-debug';
export { withFallbackStrategy } from './features/with-fallback-strategy';
export { withKeyReferences } from './features/with-key-references';
export {
  type LanguageDetectionOptions,
  withLanguageDetection,
} from './features/with-language-detection';
export { type LanguageSourceRank, withLanguageSource } from './features/with-language-source';
export { withLoadInterceptor } from './features/with-load-interceptor';
export { type PersistenceOptions, withPersistence } from './features/with-persistence';
export { type PreloadOptions, withPreload } from './features/with-preload';
export { withDocumentLanguage } from './features/with-document-language';
export { injectFormatLocale, withFormatLocale } from './features/with-format-locale';
export {
  type MessageFormat,
  type MessageFormatContext,
  withMessageFormat,
} from './features/with-message-format';
export { withParamIsolation } from './features/with-param-isolation';
export { withTimeZone } from './features/with-time-zone';

export * from './internal-api';
