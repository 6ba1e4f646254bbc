import type TS from 'typescript';
import { findNodes, ts } from '@phrasebook/tooling/sources';
import type { AppCode } from '../optimize/app-code';
import { judgeLoader, loaderOf } from '../optimize/judge-loader';
import { Unfit } from './unfit';

export type Loader = { kind: 'import'; load: TS.Node } | { kind: 'http'; prefix: string };

const DEFAULT_PREFIX = '/assets/i18n/';

export function textOf(code: AppCode, node: TS.Node | undefined): string | undefined {
  const value = node && code.follow(node);
  return value && ts.isStringLiteralLike(value) ? value.text : undefined;
}

function httpLoader(code: AppCode, prefix?: TS.Node, suffix?: TS.Node): Loader {
  if (suffix && !/^\.json(\?|$)/.test(textOf(code, suffix) ?? ''))
    throw new Unfit(`its loader's suffix is ${suffix.getText()}, and only ".json" is served`);
  return { kind: 'http', prefix: textOf(code, prefix) ?? DEFAULT_PREFIX };
}

/** The classic `{ provide: TranslateLoader, useFactory: (http) => new TranslateHttpLoader(…) }`. */
function fromFactory(code: AppCode, provider: TS.Node): Loader {
  const factory = code.properties(provider)?.get('useFactory');
  const made = findNodes(code.follow(factory ?? provider), ts.isNewExpression).find(
    ({ expression }) => code.apiName(expression) === 'TranslateHttpLoader',
  );
  if (!made) throw new Unfit('its loader names the catalogs one by one');
  return httpLoader(code, made.arguments?.[1], made.arguments?.[2]);
}

/** The dev server has only the files, so it can serve no loader that does more than read them. */
export function findLoader(code: AppCode, roots: TS.CallExpression[]): Loader {
  const reason = judgeLoader(code, roots);
  if (reason) throw new Unfit(reason);
  const loaders = roots.flatMap((root) => loaderOf(code, root) ?? []);
  if (loaders.length > 1) throw new Unfit('it sets up translation in more than one place');
  const provider = code.follow(loaders[0]);
  if (!ts.isCallExpression(provider)) return fromFactory(code, provider);
  const [argument] = provider.arguments;
  if (code.apiName(provider.expression) === 'provideTranslateCatalogLoader')
    return { kind: 'import', load: argument };
  const options = argument && code.properties(argument);
  return httpLoader(code, options?.get('prefix'), options?.get('suffix'));
}
