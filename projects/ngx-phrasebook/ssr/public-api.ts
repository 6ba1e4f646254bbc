export { injectLanguageDiffersFromServer } from './inject-language-differs-from-server';
export { provideTranslateServerImport } from './provide-translate-server-import';
export { type ServerRenderingOptions, withServerRendering } from './with-server-rendering';
export { withTransferState } from './with-transfer-state';
