export { _ } from './catalog/marker';
export { mergeCatalogs } from './catalog/merge';
export { assertCatalog } from './catalog/shape';
export type {
  Message,
  MessageFunction,
  TranslationKey,
  TranslationObject,
  TranslationParams,
  TranslationValue,
} from './catalog/types';

export {
  DefaultMissingTranslationHandler,
  MissingTranslationHandler,
  type MissingTranslationHandlerParams,
} from './plugins/missing-translation-handler';
export { TranslateCatalogLoader, type TranslateCatalogs } from './plugins/translate-catalog-loader';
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

export { translate } from './service/translate';
export { TranslateService } from './service/translate-service';

export {
  type TranslateBlockContext,
  TranslateBlockDirective,
} from './template/translate-block-directive';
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
