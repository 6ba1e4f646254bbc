import { createApplication } from '@angular/platform-browser';
import type { Job } from './contender';
import { OURS } from './ours';
import { PEERS } from './peers';
import { firstSwitch, round } from './round';

const contenders = { ...OURS, ...PEERS };

void createApplication().then((app) => {
  const job = JSON.parse((globalThis as unknown as { job: string }).job) as Job;
  const bench = {
    names: Object.keys(contenders),
    firstSwitch: (name: string) => firstSwitch(app, contenders[name], job),
    round: (name: string) => round(app, contenders[name], job),
  };
  Object.assign(globalThis, { bench });
});
