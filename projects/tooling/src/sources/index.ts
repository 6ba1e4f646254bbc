// Apart from the main index, as it loads TypeScript and Angular's compiler.
export * from './code-edits';
export * from './declarations';
export * from './evaluator';
export * from './find-nodes';
export * from './import-graph';
export * from './imports';
export * from './modules';
export * from './path-to-value';
export * from './resolver';
export * from './source-edits';
export * from './template-expressions';
export * from './template-parser';
export * from './typescript';
export * from './values';
