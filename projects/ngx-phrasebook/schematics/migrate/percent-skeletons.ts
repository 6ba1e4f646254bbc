import type { Tree } from '@angular-devkit/schematics';
import { sourceFiles } from '../source-files';
import { FileEdit } from './file-edit';

/** Whatever may hold a message. */
const CATALOGS = /\.(json5?|jsonc|ya?ml|po|xlf|xliff|[cm]?[jt]s)$/;
const NUMBER_SKELETON = /\{\s*[^\s{},]+\s*,\s*number\s*,\s*::([^{}]*)\}/g;

/** Whether an import is that of a plug-in which has messageformat read the messages. */
export function isMessageformat(module: string): boolean {
  return /(ngx-translate-messageformat-compiler|transloco-messageformat)$/.test(module);
}

function isUnscaledPercent(skeleton: string): boolean {
  const stems = skeleton.trim().split(/\s+/);
  return stems.includes('percent') && !stems.some((stem) => stem.startsWith('scale'));
}

/** Lists each `::percent` without a scale, which `withIcu` multiplies by 100 and messageformat does not. */
export function listPercentSkeletons(tree: Tree): string[] {
  return sourceFiles(tree.root, CATALOGS).flatMap((path) => {
    const file = new FileEdit(path, tree.read(path)?.toString() ?? '');
    for (const { 0: written, 1: skeleton, index } of file.text.matchAll(NUMBER_SKELETON)) {
      if (isUnscaledPercent(skeleton))
        file.note(
          index,
          `${written} showed 25 as 25%, and now shows 0.25 as 25%. To keep passing 25, write "percent scale/1".`,
        );
    }
    return [...file.notes];
  });
}
