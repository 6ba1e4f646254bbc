import { createRequire } from 'node:module';
import type TypeScript from 'typescript';

// An `import` would first scan the compiler's 9 MB for its exports, which doubles the start-up time.
export const ts = createRequire(import.meta.url)('typescript') as typeof TypeScript;
