export { TRANSLATE_FILE_READER, type TranslateFileReader } from './file-reader';
export type {
  TranslateHttpLoaderConfig,
  TranslateHttpLocation,
  TranslateHttpOptions,
} from './options';
export { provideTranslateHttpLoader } from './provide-translate-http-loader';
export { TranslateHttpLoader } from './translate-http-loader';
