/**
 * Whether a load failed because there is no such catalog, which another visit would find too. Not
 * every failure that ends the retries is one: a 401 or 403 may be the server's alone.
 */
export function isAbsent(error: unknown): boolean {
  const failure = error as { status?: number; cause?: unknown } | undefined;
  return failure?.status ? failure.status === 404 : !!failure?.cause && isAbsent(failure.cause);
}
