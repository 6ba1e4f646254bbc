export { withServerRendering } from './with-server-rendering';
export { withTransferState } from './with-transfer-state';
