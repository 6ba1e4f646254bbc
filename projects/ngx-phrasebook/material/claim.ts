import { InjectionToken, inject } from '@angular/core';

const CLAIMS = /* @__PURE__ */ new InjectionToken('MaterialClaims', {
  factory: () => new WeakMap<object, Set<string>>(),
});

/** True only the first time: the providers of several routes may reach one of Material's objects. */
export function claim(target: object, job: string): boolean {
  const claims = inject(CLAIMS);
  const jobs = claims.get(target) ?? new Set<string>();
  if (jobs.has(job)) return false;
  claims.set(target, jobs.add(job));
  return true;
}
