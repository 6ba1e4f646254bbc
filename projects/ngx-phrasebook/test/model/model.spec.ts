import fc from 'fast-check';
import { Run } from './run';
import { outcome, step } from './steps';

describe('any order of calls, edits, children, arrivals, failures and reads', () => {
  it('shows the right texts, with no caller left waiting and no needless request or rerun', () => {
    spyOn(console, 'warn');
    const steps = fc.array(step, { maxLength: 40, size: 'max' });
    const property = fc.property(steps, outcome, (steps, ending) => {
      const run = new Run();
      try {
        run.take({ type: 'use', lang: 'en' });
        run.take({ type: 'answer', index: 0, outcome: 'first' });
        steps.forEach((each) => run.take(each));
        while (run.network.open.size) run.take({ type: 'answer', index: 0, outcome: ending });
      } finally {
        run.app.destroy();
      }
    });
    expect(() =>
      fc.assert(property, { seed: 5, numRuns: 1000, includeErrorInReport: true }),
    ).not.toThrow();
  });
});
