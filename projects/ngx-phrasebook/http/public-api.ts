export type {
  TranslateHttpLoaderConfig,
  TranslateHttpLocation,
  TranslateHttpOptions,
} from './options';
export { provideTranslateHttpLoader } from './provide-translate-http-loader';
export { TranslateHttpLoader } from './translate-http-loader';
