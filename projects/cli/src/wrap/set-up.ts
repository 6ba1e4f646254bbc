import { join } from 'node:path';
import { Failure, findUp, readJson, shownPlace } from '@phrasebook/tooling';
import { appendTo, findNodes, ts } from '@phrasebook/tooling/sources';
import type { Project } from '../project/project';
import type { Sources } from './sources';

export const MAIN = 'ngx-phrasebook';
const DROP_IN = '@ngx-translate/core';
const ROOT_CALL = /\bprovideTranslateService\b|\bTranslateModule\b/;

/** How the app has set the library up. */
export class SetUp {
  /** Where it imports the pipe from. */
  readonly module: string;

  constructor(
    project: Project,
    private readonly code: readonly string[],
    private readonly sources: Sources,
  ) {
    const usesDropIn = this.has(/['"]@ngx-translate\/core['"]/);
    this.module = usesDropIn && !this.has(/['"]ngx-phrasebook['"]/) ? DROP_IN : MAIN;
    const installed =
      usesDropIn && findUp(join('node_modules', DROP_IN, 'package.json'), project.root);
    if (installed && readJson<{ name?: string }>(installed).name === DROP_IN)
      throw new Failure(
        'This app runs on ngx-translate, which cannot show all that "wrap" writes. Move it first: ng generate ngx-phrasebook:migrate --from ngx-translate',
      );
  }

  has(pattern: RegExp): boolean {
    return this.code.some((path) => pattern.test(this.sources.read(path).text));
  }

  /** Adds `withIcu()` if messages need it, and says what is left to do. */
  complete(needsIcu: boolean): string[] {
    const { sources } = this;
    const roots = this.code
      .filter((path) => ROOT_CALL.test(sources.read(path).text))
      .flatMap((path) => findNodes(sources.get(path), ts.isCallExpression))
      .filter(({ expression }) =>
        sources.evaluator
          .of(expression)
          .some(
            (each) =>
              each.kind === 'api' &&
              /^(provideTranslateService|TranslateModule\.forRoot)$/.test(each.name),
          ),
      );
    const lacksIcu = needsIcu && !this.has(/\bwithIcu\b/);
    if (!roots.length)
      return [
        `The app does not provide the service yet. Run "ng add ngx-phrasebook"${lacksIcu ? ', and add withIcu() from ngx-phrasebook/icu' : ''}.`,
      ];
    if (!lacksIcu) return [];
    return roots.flatMap((root) => {
      const path = sources.pathOf(root);
      // A compiler may read ICU already.
      if (/compiler/i.test(root.getText()) || sources.obstacle(path))
        return `${shownPlace(sources.placeOf(root))}: some messages are ICU. Unless a compiler reads them, add withIcu() from ngx-phrasebook/icu.`;
      const feature = `${sources.use(root, 'withIcu', `${MAIN}/icu`)}()`;
      sources.edit(path, [
        appendTo(root.arguments, root.arguments.length ? [feature] : ['{}', feature]),
      ]);
      return [];
    });
  }
}
