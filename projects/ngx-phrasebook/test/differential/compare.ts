import { App, type Observation } from './app';
import { avoidedBy } from './avoided-steps';
import type { Peer } from './libraries';
import { type Turn, reconcile } from './reconcile';
import type { Scenario, Setup, Step } from './scenarios';
import { Situation } from './situation';

const PARTS = [
  'returned',
  'state',
  'texts',
  'loads',
  'compiled',
  'questions',
  'events',
  'emissions',
] satisfies (keyof Observation)[];

function start(setup: Setup, peer: Peer) {
  const { lang, fallbackLang, useDefaultLang } = setup.config;
  const config = peer === 16 ? { defaultLanguage: fallbackLang, useDefaultLang } : { fallbackLang };
  const ours = new App('ours', setup, { ...config, lang });
  // 16 has no `lang`, and 17 loads it before the fallback: see 'start-up order'.
  const takesLang = peer === 17 && !fallbackLang;
  const theirs = new App(peer, setup, takesLang ? { lang } : config);
  if (lang && !takesLang) theirs.service.use(lang);

  const now = new Situation(setup.slow);
  if (fallbackLang) now.apply({ call: 'setDefaultLang', lang: fallbackLang });
  if (lang) now.apply({ call: 'use', lang });
  return { ours, theirs, now };
}

/**
 * Takes ours and a peer through a scenario side by side, and throws at the first difference that
 * is not deliberate.
 *
 * @param onTurn Gets each step that was compared, with what was compared of it.
 */
export function compare(
  { setup, steps }: Scenario,
  peer: Peer,
  onTurn: (turn: Turn) => void,
): void {
  const { ours, theirs, now } = start(setup, peer);
  const taken: Step[] = [];

  for (const step of [undefined, ...steps]) {
    if (step && (('pick' in step && !now.isLoading) || avoidedBy(step, now, peer))) continue;
    const [lang, fallback, target] = [
      now.lang.active,
      now.fallback.active,
      step && now.target(step),
    ];
    if (step) {
      taken.push(step);
      now.apply(step);
      ours.run(step);
      theirs.run(step);
    }
    // Does by hand what 16 does unasked: see 'implicit fallback'.
    if (peer === 16 && now.lang.active && !now.fallback.active && !now.fallback.wanted) {
      ours.service.setDefaultLang(now.lang.active);
      now.apply({ call: 'setDefaultLang', lang: now.lang.active });
    }

    const turn: Turn = {
      ours: ours.observe(),
      theirs: theirs.observe(),
      peer,
      setup,
      step,
      target,
      now,
      langChanged: now.lang.active !== lang,
      fallbackChanged: now.fallback.active !== fallback,
    };
    reconcile(turn);
    for (const part of PARTS) {
      const [got, wanted] = [turn.ours, turn.theirs].map((seen) => JSON.stringify(seen[part]));
      if (got === wanted) continue;
      const trail = JSON.stringify(taken);
      throw new Error(`Different ${part}.\nOurs: ${got}\n${peer}:   ${wanted}\nAfter: ${trail}`);
    }
    onTurn(turn);
  }
}
