import { type Emission, type Observation, mapTexts } from './app';
import type { Difference } from './differences';
import type { Peer } from './libraries';
import type { Setup, Step } from './scenarios';
import type { Situation } from './situation';

/** One step, as both libraries took it. */
export interface Turn {
  ours: Observation;
  theirs: Observation;
  peer: Peer;
  setup: Setup;
  /** Absent for the start-up. */
  step?: Step;
  /** The language that the step acted on. */
  target?: string;
  now: Situation;
  langChanged: boolean;
  fallbackChanged: boolean;
}

const CHANGES = 'getStreamOnTranslationChange';

const isEdit = (step?: Step) => step?.call === 'set' || step?.call === 'setTranslation';

function dropEvents(seen: Observation, name: string): void {
  seen.events = seen.events.filter((event) => event.name !== name);
}

function dropEmissions(sides: Observation[], drop: (emission: Emission) => boolean): void {
  for (const seen of sides) seen.emissions = seen.emissions.filter((each) => !drop(each));
}

function hide(sides: Observation[], ...parts: ('texts' | 'returned')[]): void {
  for (const seen of sides) for (const part of parts) delete seen[part];
}

const again = (call: Step['call']) => (emission: Emission) =>
  emission.call === call && emission.note === 'again';

/** Each rule takes out of the observations what one deliberate difference explains, and no more. */
const RULES: Partial<Record<Difference, (turn: Turn) => void>> = {
  'lazy start': ({ ours, theirs, step }) => {
    if (!step) ours.events = theirs.events = [];
  },

  'repeated events': ({ theirs, langChanged, fallbackChanged }) => {
    if (!langChanged) {
      dropEvents(theirs, 'onLangChange');
      dropEmissions([theirs], again('stream'));
    }
    if (!fallbackChanged) dropEvents(theirs, 'onDefaultLangChange');
    theirs.events = [
      ...new Map(theirs.events.map((each) => [JSON.stringify(each), each])).values(),
    ];
  },

  'event order': ({ ours, theirs, step, langChanged, fallbackChanged }) => {
    if (!step || !langChanged || !fallbackChanged) return;
    for (const seen of [ours, theirs]) seen.events.sort((a, b) => a.name.localeCompare(b.name));
    // A peer's stream sees the new language beside the old fallback.
    if (step.call === 'arrive') dropEmissions([ours, theirs], again('stream'));
  },

  'onTranslationChange on load': ({ ours, theirs, step }) => {
    if (isEdit(step)) return;
    for (const seen of [ours, theirs]) dropEvents(seen, 'onTranslationChange');
    dropEmissions([ours, theirs], again(CHANGES));
  },

  'stream follows its text': ({ ours, langChanged }) => {
    if (!langChanged) dropEmissions([ours], again('stream'));
  },

  'stream emits once': ({ theirs }) => {
    const said = new Set<string>();
    dropEmissions([theirs], ({ from, call, value }) => {
      const id = JSON.stringify([from, value]);
      return call === 'stream' && said.size === said.add(id).size;
    });
  },

  'streams wait': ({ ours, theirs, now }) => {
    if (now.lang.wanted || now.fallback.wanted || now.reads(now.loading)) {
      dropEmissions([ours, theirs], (each) => each.note === 'again');
    }
  },

  'edit of another language': ({ ours, theirs, peer, target, now }) => {
    if (peer === 16 && target !== now.lang.active) dropEmissions([ours, theirs], again(CHANGES));
  },

  'setDefaultLang result': ({ ours, peer }) => {
    if (peer === 16) dropEmissions([ours], ({ call }) => call === 'setDefaultLang');
  },

  'compiled result': ({ ours, theirs, setup }) => {
    if (!setup.compiler) return;
    for (const each of [...ours.emissions, ...theirs.emissions]) {
      if (['use', 'setDefaultLang', 'reloadLang'].includes(each.call)) delete each.value;
    }
  },

  'first language': ({ ours, theirs, now }) => {
    if (now.lang.active || !now.lang.contested) return;
    ours.state.currentLang = theirs.state.currentLang;
    ours.questions = theirs.questions;
    hide([ours, theirs], 'texts', 'returned');
  },

  reload: ({ ours, theirs, now }) => {
    if (now.reads(now.reloading)) hide([ours, theirs], 'texts', 'returned');
  },

  'handler while loading': ({ ours, theirs, now, setup }) => {
    if (!now.reads(now.loading)) return;
    ours.questions = theirs.questions;
    if (setup.handler === 'text') hide([ours, theirs], 'texts', 'returned');
  },

  'handler for open streams': ({ ours, theirs, step }) => {
    if (!step || !('key' in step) || isEdit(step)) ours.questions = theirs.questions;
  },

  'observable answer in instant': ({ ours, theirs, setup, step }) => {
    if (setup.handler !== 'observable') return;
    if (step?.call === 'instant' && Array.isArray(step.key)) hide([ours, theirs], 'returned');
    const bare = (text: unknown) => (typeof text === 'string' ? text.replace(/^\?/, '') : text);
    ours.texts &&= mapTexts(ours.texts, bare);
    ours.returned &&= mapTexts(ours.returned, bare);
  },
};

/** Changes the two observations so that what still differs is a fault. */
export function reconcile(turn: Turn): void {
  for (const rule of Object.values(RULES)) rule(turn);
}
