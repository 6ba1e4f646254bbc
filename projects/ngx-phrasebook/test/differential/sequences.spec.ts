import fc from 'fast-check';
import { compare } from './compare';
import { PEERS } from './libraries';
import { silenceFailedLoads } from './quiet';
import type { Turn } from './reconcile';
import { scenarios } from './scenarios';

const SEED = 2024;
const RUNS = 400;

/** What was still there to compare, once the deliberate differences were taken out. */
function exercised({ step, ours, now, langChanged }: Turn): string[] {
  const read = JSON.stringify([ours.returned, ours.emissions.filter(({ call }) => call === 'get')]);
  const facts = {
    merge: step?.call === 'setTranslation' && step.merge,
    replace: step?.call === 'setTranslation' && !step.merge,
    'key list': step && 'key' in step && Array.isArray(step.key),
    group: read.includes('"title":'),
    'filled param': read.includes('$1 $&'),
    texts: ours.texts,
    loads: ours.loads.length,
    compiler: ours.compiled.length,
    handler: step && 'params' in step && !now.isLoading && ours.questions.length,
    'overlapping loads': now.loading.length > 1,
    'late switch': step?.call === 'arrive' && langChanged,
    'waiting get': step?.call === 'arrive' && ours.emissions.some(({ call }) => call === 'get'),
  };
  return [
    step?.call ?? 'start',
    ...Object.entries(facts).flatMap(([name, holds]) => (holds ? [name] : [])),
    ...ours.events.map(({ name }) => name),
    ...ours.emissions.map(({ call, note }) => `${call} ${note}`),
  ];
}

const ALWAYS = [
  ...['use', 'setDefaultLang', 'reloadLang', 'resetLang', 'addLangs', 'set', 'merge', 'replace'],
  ...['instant', 'get first', 'stream again', 'getStreamOnTranslationChange again'],
  ...['key list', 'group', 'filled param', 'texts', 'loads', 'compiler', 'handler'],
  ...['onLangChange', 'onDefaultLangChange', 'onTranslationChange'],
];
const WHEN_SLOW = ['overlapping loads', 'late switch', 'waiting get', 'fail', 'use error'];

describe('Random call sequences', () => {
  silenceFailedLoads();

  for (const peer of PEERS) {
    for (const slow of [false, true]) {
      it(`match ngx-translate ${peer} with ${slow ? 'slow' : 'synchronous'} loaders`, () => {
        const counts: Record<string, number> = {};
        const count = (turn: Turn) => {
          for (const name of exercised(turn)) counts[name] = (counts[name] ?? 0) + 1;
        };
        fc.assert(
          fc.property(scenarios(slow), (scenario) => compare(scenario, peer, count)),
          { seed: SEED + peer, numRuns: RUNS, includeErrorInReport: true },
        );

        // A rule that excuses too much would otherwise pass unseen.
        for (const name of slow ? [...ALWAYS, ...WHEN_SLOW] : ALWAYS) {
          expect(counts[name] ?? 0)
            .withContext(name)
            .toBeGreaterThanOrEqual(10);
        }
      });
    }
  }
});
