import { posix } from 'node:path';
import type { Tree } from '@angular-devkit/schematics';

const STATIC_IMPORT = /^\s*(?:import|export)\s+(?!type\b)[^;'"()]*?\bfrom\s*['"]([^'"]+)['"]/gm;

/**
 * What the initial bundle surely imports. Path aliases are not followed, nor a component that
 * defers some of its imports: to miss one only leaves a provider to the user.
 */
export function eagerImports(tree: Tree, main: string): Set<string> {
  const read = (path: string): string => tree.read(path)?.toString() ?? '';
  const specifiers = new Set<string>();
  const files = new Set([posix.join('/', main)]);
  for (const file of files) {
    const text = read(file);
    const beside = (path: string): string => posix.join(posix.dirname(file), path);
    const templates = Array.from(text.matchAll(/templateUrl:\s*['"`](.+?)['"`]/g), ([, url]) =>
      read(beside(url)),
    );
    if ([text, ...templates].some((each) => each.includes('@defer'))) continue;
    for (const [, specifier] of text.matchAll(STATIC_IMPORT)) {
      specifiers.add(specifier);
      if (!specifier.startsWith('.')) continue;
      const found = ['.ts', '/index.ts']
        .map((end) => beside(specifier + end))
        .find((path) => tree.exists(path));
      if (found) files.add(found);
    }
  }
  return specifiers;
}
