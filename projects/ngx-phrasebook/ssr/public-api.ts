export { languageSwitched } from './language-switched';
export { provideTranslateServerImport } from './provide-translate-server-import';
export { type ServerRenderingOptions, withServerRendering } from './with-server-rendering';
export { withTransferState } from './with-transfer-state';
