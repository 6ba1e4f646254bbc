// Apart from the main index, as it loads TypeScript and Angular's compiler.
export * from './declarations';
export * from './evaluator';
export * from './imports';
export * from './modules';
export * from './template-expressions';
export * from './template-parser';
export * from './typescript';
export * from './values';
