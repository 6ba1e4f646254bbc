import type { Engine } from './engine';

/** The languages that a visitor or a URL may name. The configured one counts before it has loaded. */
export function knownLangs({ publisher, config }: Engine): string[] {
  const [langs, fallbacks] = [publisher.signal('langs')(), publisher.signal('fallbacks')()];
  return [...new Set([...langs, ...fallbacks, ...(config.lang ? [config.lang] : [])])];
}
