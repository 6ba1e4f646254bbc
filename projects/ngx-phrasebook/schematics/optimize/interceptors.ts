import { BUILT_URL } from '@phrasebook/tooling';
import { fromRoot } from '../workspace';
import type { AppCode } from './app-code';

const HTTP_INTERCEPTOR =
  /\bprovide\s*:\s*HTTP_INTERCEPTORS\b|\bwithInterceptors\s*\((?!\s*\[\s*\])/;

function places(paths: string[]): string {
  return [...new Set(paths)].map(fromRoot).join(', ');
}

/** What stands between the app and its catalogs, and works differently in an optimized build. */
export function interceptorWarnings(code: AppCode): string[] {
  const warnings: string[] = [];
  // Imported catalogs never went through HttpClient.
  const isImported =
    code.filesWith(/TranslateCatalogLoader\b/).length > 0 &&
    code.filesWith(/TranslateHttpLoader\b/).length === 0;
  const http = isImported ? [] : code.filesWith(HTTP_INTERCEPTOR);
  if (http.length)
    warnings.push(
      `The optimized build gets its catalogs with fetch, past HttpClient, so the HTTP interceptors in ${places(http)} will not see those requests. If one changes a catalog's URL, headers or texts, it will do so only in "ng serve" and other plain builds. The files must be served as they are, at ${BUILT_URL}/ below the base href.`,
    );
  const load = code.calls('withLoadInterceptor').map((call) => call.getSourceFile().fileName);
  if (load.length)
    warnings.push(
      `withLoadInterceptor, in ${places(load)}, must see whole catalogs. While it is there, the app gets no start: its first page waits for the whole language, and nothing is gained.`,
    );
  return warnings;
}
