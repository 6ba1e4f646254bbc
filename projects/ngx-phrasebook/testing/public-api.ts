export { type TranslateTestingConfig, provideTranslateTesting } from './provide-translate-testing';
