import { SchematicsException, type Tree } from '@angular-devkit/schematics';
import type TS from 'typescript';
import { hasFeature } from '../optimize/add-feature';
import type { AppCode } from '../optimize/app-code';
import { appRoots } from '../optimize/app-roots';
import type { SiteApp } from './site-app';
import { fileOf } from './syntax';

export function rootCalls(code: AppCode): TS.CallExpression[] {
  return code.calls('provideTranslateService', 'TranslateModule.forRoot');
}

/** The name `@ngx-translate/core` is ours where the compat package is installed under it. */
export function assertNoRival(tree: Tree, code: AppCode): void {
  const manifest = tree.read('package.json')?.toString() ?? '';
  const isCompat = /"@ngx-translate\/core":\s*"[^"]*ngx-phrasebook/.test(manifest);
  const uses = (pattern: RegExp): boolean => code.filesWith(pattern).length > 0;
  const rival =
    !isCompat && uses(/['"]@ngx-translate\/core['"]/)
      ? 'ngx-translate'
      : uses(/['"]@(jsverse|ngneat)\/transloco['"]/) && 'transloco';
  if (rival)
    throw new SchematicsException(
      `This app uses ${rival}. Move it first, with: ng generate ngx-phrasebook:migrate --from ${rival}`,
    );
}

/** The call that sets up translation for the whole app. */
export function findRoot({ code, project }: SiteApp): TS.CallExpression {
  const all = rootCalls(code);
  const isMarked = (call: TS.CallExpression): boolean =>
    hasFeature(call) || call.arguments.some((each) => /^withLanguageInUrl\(/.test(each.getText()));
  const roots = all.some(isMarked) ? all.filter(isMarked) : appRoots(code, project);
  if (roots.length === 1) return roots[0];
  throw new SchematicsException(
    `"${project.name}" sets up translation in ${roots.map(fileOf).join(' and ')}. Add withLanguageInUrl({}) to the root's call only, and run this again.`,
  );
}
