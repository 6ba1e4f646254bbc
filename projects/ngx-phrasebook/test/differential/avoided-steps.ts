import type { Difference } from './differences';
import type { Peer } from './libraries';
import type { Step } from './scenarios';
import type { Situation } from './situation';

/**
 * The deliberate difference that a step would run into, after which the two libraries would no
 * longer hold the same state. Such a step is left out, and the sequence goes on.
 */
export function avoidedBy(step: Step, now: Situation, peer: Peer): Difference | undefined {
  const lang = now.target(step) as string;
  const isLoaded = now.loaded.has(lang);
  const isLoading = now.loading.includes(lang);

  switch (step.call) {
    case 'use':
    case 'setDefaultLang':
      return avoidedSwitch(step.call, lang, now, peer);

    case 'set':
      if (!isLoaded) return 'edit before load';
      if (step.key === 'flat.key') return 'set on a flat key';
      return peer === 16 && typeof step.value === 'object' ? 'set with a group' : undefined;

    case 'setTranslation':
      if (step.merge) return isLoaded ? undefined : 'edit before load';
      return isLoading ? 'replace while loading' : undefined;

    case 'addLangs':
      return peer === 16 && new Set(step.langs).size < step.langs.length
        ? 'repeated language'
        : undefined;

    case 'reloadLang':
    case 'resetLang':
      if (isLoading) return 'one request';
      if (step.call === 'reloadLang' && now.readWaits) return 'get waits';
      return undefined;

    case 'fail':
      if (now.readWaits) return 'get after a failure';
      if (now.reloading.has(lang)) return 'reload';
      if (lang === now.fallback.wanted && !now.fallback.active) return 'absent fallback';
      if (lang !== now.lang.wanted) return undefined;
      if (!now.lang.active) return 'first language fails';
      return now.lang.contested ? 'newest language fails' : undefined;

    case 'get':
    case 'stream':
    case 'getStreamOnTranslationChange':
      if (!now.isLoading) return undefined;
      // The peers wait for the right file only when there is no other.
      if (!now.soleLoad || now.soleLoad !== now.lang.wanted || now.lang.contested)
        return 'get waits';
      if (now.fallback.active && now.fallback.wanted) return 'event order';
      return now.lang.active && (peer === 17 || now.lang.active === now.fallback.active)
        ? 'read during a switch'
        : undefined;

    default:
      return undefined;
  }
}

function avoidedSwitch(
  call: 'use' | 'setDefaultLang',
  lang: string,
  now: Situation,
  peer: Peer,
): Difference | undefined {
  const slot = call === 'use' ? now.lang : now.fallback;
  const fallback = now.fallback.active;
  const isAbsent = (id: string) => !now.loaded.has(id) && !now.loading.includes(id);

  if (now.readWaits) return 'get waits';
  if (now.reloading.has(lang)) return 'one request';
  if (now.failed.has(lang) && isAbsent(lang)) return 'retry';
  if (peer === 16 && lang === slot.active && isAbsent(lang)) return 'use after reset';
  if (call === 'setDefaultLang') {
    return slot.wanted && slot.wanted !== lang ? 'last fallback wins' : undefined;
  }
  if (fallback && fallback !== lang && isAbsent(fallback)) return 'absent fallback';
  const maybeAskedBefore = slot.contested || slot.wanted === lang;
  return peer === 16 && !slot.active && maybeAskedBefore ? 'same language twice' : undefined;
}
