export { type TranslateFilesOptions, provideTranslateFiles } from './provide-translate-files';
