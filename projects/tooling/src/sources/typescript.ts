import { createRequire } from 'node:module';
import type TypeScript from 'typescript';

// An `import` would first scan the compiler's 9 MB for its exports, which doubles the start-up time.
export const ts = createRequire(import.meta.url)('typescript') as typeof TypeScript;

/** The parser's first complaint, which TypeScript's public API gives only through a program. */
export function syntaxErrorOf(
  tree: TypeScript.SourceFile,
): TypeScript.DiagnosticWithLocation | undefined {
  return (tree as unknown as { parseDiagnostics: TypeScript.DiagnosticWithLocation[] })
    .parseDiagnostics[0];
}
