import { type BuiltFile, FORMAT } from './built-catalogs';

/** `retry` goes by the status, and 0 stands for a failure that may pass. */
function failure(message: string, status: number, { headers }: Response): Error {
  return Object.assign(new Error(message), { status, headers });
}

export async function fetchFile(url: string, init?: RequestInit): Promise<BuiltFile> {
  const response = await fetch(url, init);
  const { status } = response;
  if (!response.ok) throw failure(`${url} answered ${status}.`, status, response);

  const file = (await response.json().catch(() => null)) as BuiltFile | null;
  if (file?.format === FORMAT) return file;
  if (file?.format) {
    throw failure(`${url} is from a newer version of the app. Reload the page.`, status, response);
  }
  // A static host answers a missing file with its page, but a body that was cut off may come whole.
  const isPage = response.headers.get('Content-Type')?.includes('html');
  throw failure(`${url} is not a catalog.`, isPage ? status : 0, response);
}

/** Whether the server does not have the file. Object stores answer 403 for that. */
export function isGone(error: unknown): boolean {
  return [200, 403, 404, 410].includes((error as { status?: number }).status ?? 0);
}
