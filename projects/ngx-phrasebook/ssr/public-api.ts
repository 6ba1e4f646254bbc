export { languageSwitched } from './language-switched';
export { type ServerRenderingOptions, withServerRendering } from './with-server-rendering';
export { withTransferState } from './with-transfer-state';
