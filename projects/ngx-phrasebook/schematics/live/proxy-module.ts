import { posix } from 'node:path';
import type { Plan } from './plan';
import { Unfit } from './unfit';

/** Its paths are absolute ones of the tree. */
export interface ProxyModule extends Pick<Plan, 'folder' | 'url'> {
  readonly path: string;
  readonly types: string;
  readonly sourceLang: string;
  /** The proxy config that the app had. */
  readonly own?: string;
}

export function proxyModuleText({
  path,
  folder,
  url,
  types,
  sourceLang,
  own,
}: ProxyModule): string {
  const from = (to: string): string => posix.relative(posix.dirname(path), to);
  if (own && !/\.(json|[cm]?js)$/.test(own))
    throw new Unfit(`its proxy config, ${from(own)}, is neither JSON nor JavaScript`);
  const isModule = own && !own.endsWith('.json');
  return [
    '// Lets "ng serve" show a saved catalog without a reload.',
    "import { liveTexts } from 'ngx-phrasebook/dev-server';",
    ...(isModule ? [`import proxy from '${from(own).replace(/^(?!\.\.\/)/, './')}';`] : []),
    '',
    'export default liveTexts(import.meta.url, {',
    `  catalogs: '${from(folder)}',`,
    ...(url ? [`  url: '${url}',`] : []),
    `  sourceLang: '${sourceLang}',`,
    `  types: '${from(types)}',`,
    ...(own ? [isModule ? '  proxy,' : `  proxy: '${from(own)}',`] : []),
    '});',
    '',
  ].join('\n');
}
