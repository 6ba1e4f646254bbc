/** A language, or a list of fallbacks. */
export type Request = readonly string[];

export interface Choice {
  readonly inForce?: Request;
  /** Newer requests that are not decided yet, the newest first. */
  readonly wanted: readonly Request[];
}

/** What the choice needs to know of a language's catalogs. */
export type Readiness = 'loading' | 'ready' | 'failed';

export function ask({ inForce, wanted }: Choice, request: Request): Choice {
  return { inForce, wanted: [request, ...wanted] };
}

/** The newest request that can succeed wins, once it has loaded. */
export function decide(
  { inForce, wanted }: Choice,
  readiness: (lang: string) => Readiness,
): Choice {
  for (const [index, request] of wanted.entries()) {
    const states = request.map(readiness);
    if (states.includes('loading')) return { inForce, wanted: wanted.slice(index) };
    if (states.includes('ready') || !states.length) return { inForce: request, wanted: [] };
  }
  return { inForce, wanted: [] };
}
