// `phrasebook build` reads the catalog files, so it can stand in only for a loader that does no more.
import { posix } from 'node:path';
import type TS from 'typescript';
import { findNodes, returnsOf, ts } from '@phrasebook/tooling/sources';
import { fromRoot } from '../workspace';
import type { AppCode } from './app-code';

const OWN = "it has a loader of the app's own";
const NO_LOADER = 'it has no loader';
const NOT_PLAIN = 'its loader does more than import a JSON file of the workspace';

/** What a function does nothing but return. */
function soleResult(code: AppCode, node: TS.Node): TS.Node | undefined {
  const fn = code.follow(node);
  if (!ts.isFunctionLike(fn) || !('body' in fn)) return undefined;
  const results = returnsOf(fn.body);
  return results.length === 1 ? code.follow(results[0]) : undefined;
}

function judgePrefix(code: AppCode, node: TS.Node | undefined): string | undefined {
  if (!node) return undefined;
  const prefix = code.follow(node);
  if (!ts.isStringLiteralLike(prefix))
    return `its loader's prefix, ${node.getText()}, is known only when the app runs`;
  return /^(\w+:)?\/\//.test(prefix.text) ? `its catalogs come from ${prefix.text}` : undefined;
}

function judgeHttp(code: AppCode, config: TS.Node | undefined): string | undefined {
  if (!config) return undefined;
  const options = code.properties(config);
  if (!options)
    return `its loader's options, ${config.getText()}, are known only when the app runs`;
  if (options.has('locations')) return 'its loader merges several `locations`';
  if (options.has('parse')) return 'its loader has a `parse` function';
  return judgePrefix(code, options.get('prefix'));
}

/** The path of the workspace's JSON file that a function imports, if it does nothing else. */
function importedPath(code: AppCode, load: TS.Node): string | undefined {
  const result = soleResult(code, load);
  if (!result || !ts.isCallExpression(result)) return undefined;
  if (result.expression.kind !== ts.SyntaxKind.ImportKeyword) return undefined;
  return /^['"`](\.[^]*\.json)['"`]$/.exec(result.arguments[0].getText())?.[1];
}

/** `de: () => import('./i18n/de.json')` fits, as the command goes by the names of the files. */
function judgeEntry(code: AppCode, name: string, entry: TS.Node): string | undefined {
  if (!ts.isFunctionLike(code.follow(entry))) return `its texts for "${name}" are in the code`;
  const path = importedPath(code, entry);
  if (!path) return NOT_PLAIN;
  return posix.basename(path, '.json').split('.').includes(name)
    ? undefined
    : `its loader takes "${name}" from a file with another name, ${path}`;
}

function judgeCatalogs(code: AppCode, catalogs: TS.Node): string | undefined {
  if (ts.isFunctionLike(code.follow(catalogs)))
    return importedPath(code, catalogs) ? undefined : NOT_PLAIN;
  const entries = code.properties(catalogs);
  if (!entries) return `its catalogs, ${catalogs.getText()}, are known only when the app runs`;
  // A scope's catalog, such as `cart/de`, still comes from the loader.
  return [...entries]
    .filter(([name]) => !name.includes('/'))
    .map(([name, entry]) => judgeEntry(code, name, entry))
    .find((reason) => reason !== undefined);
}

/** The classic `{ provide: TranslateLoader, useFactory: (http) => new TranslateHttpLoader(…) }`. */
function judgeFactory(code: AppCode, provider: TS.Node): string | undefined {
  const factory = code.properties(provider)?.get('useFactory');
  const made = factory && soleResult(code, factory);
  if (!made || !ts.isNewExpression(made)) return OWN;
  const name = code.apiName(made.expression);
  const [catalogs, prefix, , options] = made.arguments ?? [];
  if (name === 'TranslateCatalogLoader') return judgeCatalogs(code, catalogs);
  if (name !== 'TranslateHttpLoader') return OWN;
  return judgePrefix(code, prefix) ?? judgeHttp(code, options);
}

function judgeProvider(code: AppCode, node: TS.Node): string | undefined {
  const provider = code.follow(node);
  if (!ts.isCallExpression(provider)) return judgeFactory(code, provider);
  const name = code.apiName(provider.expression);
  if (name === 'provideTranslateHttpLoader') return judgeHttp(code, provider.arguments[0]);
  return name === 'provideTranslateCatalogLoader'
    ? judgeCatalogs(code, provider.arguments[0])
    : OWN;
}

/** A loader may also stand beside the root's call, in the same `providers`. */
function loaderBeside(code: AppCode, root: TS.CallExpression): TS.Node | undefined {
  const owner = ts.findAncestor(root, ts.isObjectLiteralExpression) ?? root.parent;
  const isLoader = (node: TS.Node): boolean => {
    if (ts.isCallExpression(node))
      return /^provideTranslate\w*Loader$/.test(code.apiName(node.expression) ?? '');
    const token = code.properties(node)?.get('provide');
    return !!token && code.apiName(token) === 'TranslateLoader';
  };
  return findNodes(owner, ts.isArrayLiteralExpression)
    .flatMap(({ elements }) => [...elements])
    .filter((element) => isLoader(code.follow(element)))
    .at(-1);
}

/** The provider of a root's loader. */
export function loaderOf(code: AppCode, root: TS.CallExpression): TS.Node | undefined {
  const config = root.arguments.length ? code.properties(root.arguments[0]) : undefined;
  return loaderBeside(code, root) ?? config?.get('loader');
}

function judgeRoot(code: AppCode, root: TS.CallExpression): string | undefined {
  const config = root.arguments.length
    ? code.properties(root.arguments[0])
    : new Map<string, TS.Node>();
  if (!config) return `its config, ${root.arguments[0].getText()}, is known only when the app runs`;
  const loader = loaderOf(code, root);
  return loader ? judgeProvider(code, loader) : NO_LOADER;
}

/**
 * Why the root's texts may not be those of the catalog files, if there is a reason. Of several
 * calls, the one that Angular meets last provides the loader, so each is judged.
 */
export function judgeLoader(code: AppCode, roots: TS.CallExpression[]): string | undefined {
  const judged = roots
    .map((root) => ({ root, reason: judgeRoot(code, root) }))
    .filter(({ reason }) => reason !== NO_LOADER);
  if (!judged.length) return NO_LOADER;
  const unfit = judged.find(({ reason }) => reason);
  return unfit && roots.length > 1
    ? `${unfit.reason} (${fromRoot(unfit.root.getSourceFile().fileName)})`
    : unfit?.reason;
}
