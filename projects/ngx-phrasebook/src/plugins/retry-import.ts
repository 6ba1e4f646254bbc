/** Chromium and Firefox name the module that they could not fetch. */
const FAILED_MODULE = /dynamically imported module:? (https?:\/\/\S+)$/;

/** How often each module has failed. Like the browser's own record, it lasts as long as the page. */
const failures = new Map<string, number>();

/** A browser may remember a failed `import()` for good, so this asks again under a new URL. */
export async function retryImport<T>(error: unknown): Promise<T> {
  const address = error instanceof TypeError && FAILED_MODULE.exec(error.message)?.[1];
  if (!address) throw error;
  const attempt = failures.get(address) ?? 1;
  const url = new URL(address);
  url.searchParams.set('retry', String(attempt));
  try {
    return (await import(/* @vite-ignore */ /* webpackIgnore: true */ url.href)) as T;
  } catch {
    failures.set(address, attempt + 1);
    throw error;
  }
}
