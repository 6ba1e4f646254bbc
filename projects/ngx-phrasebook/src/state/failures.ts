interface Failure {
  readonly status?: number;
  readonly headers?: { get?(name: string): string | null };
  readonly cause?: Failure;
}

/** A server that wants more milliseconds of rest than this is not waited for. */
const LONGEST_PAUSE = 60_000;

/** Whether another attempt would fail in the same way, as for a file that is absent or broken. */
export function isFinal(error: unknown): boolean {
  const failure = error as Failure | undefined;
  const status = failure?.status ?? failure?.cause?.status;
  return status
    ? status < 500 && ![408, 425, 429].includes(status)
    : (failure?.cause ?? failure) instanceof SyntaxError;
}

/** The milliseconds to wait after so many retries, or `undefined` if there is no point in another. */
export function pauseAfter(error: unknown, retries: number): number | undefined {
  const failure = error as Failure | undefined;
  const asked = (failure?.cause ?? failure)?.headers?.get?.('Retry-After') ?? '';
  // The header holds seconds, or a date.
  const wanted = Number(asked) * 1000 || Date.parse(asked) - Date.now() || 0;
  return isFinal(error) || wanted > LONGEST_PAUSE
    ? undefined
    : Math.max(wanted, Math.min(250 * 2 ** retries, 4000));
}

/** For a load that is tried until it succeeds: the pause doubles from one second up to thirty. */
export function backOff(failures: number): number {
  return Math.min(1000 * 2 ** (failures - 1), 30_000);
}
