export {
  DefaultMissingTranslationHandler,
  DefaultMissingTranslationHandler as FakeMissingTranslationHandler,
  TranslateDirective,
  provideMissingTranslationHandler,
  provideTranslateCompiler,
  provideTranslateLoader,
  provideTranslateParser,
} from 'ngx-phrasebook';
export * from './helpers';
export { _ } from './marker';
export * from './missing-translation-handler';
export * from './plugins';
export {
  TranslateNoOpCompiler as TranslateFakeCompiler,
  TranslateNoOpLoader as TranslateFakeLoader,
} from './plugins';
export * from './providers';
export * from './translate-module';
export * from './translate-pipe';
export * from './translate-service';
export * from './translate-store';
export type * from './types';
