// Needs neither TypeScript nor Angular's compiler; what does is in sources/index.ts.
export * from './edits/splices';
export * from './failure';
export * from './files/json';
export * from './files/places';
export * from './files/text-file';
export * from './files/write-files';
export * from './messages/key-types';
export * from './messages/message-syntax';
export * from './optimize/build-target';
export * from './optimize/catalog-weight';
export * from './optimize/worker-config';
export * from './workspace/disk';
export * from './workspace/file-view';
export * from './workspace/first-config';
export * from './workspace/localize-plan';
export * from './workspace/stale-replacements';
export * from './workspace/workspace';
