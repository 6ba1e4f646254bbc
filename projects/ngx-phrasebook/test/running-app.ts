import { NgZone, effect } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { settle } from './harness';

/** Lets answers arrive and effects run, and then whatever those set off. */
export async function idle() {
  for (let turn = 0; turn < 3; turn++) {
    await settle();
    TestBed.inject(NgZone).run(() => TestBed.tick());
  }
}

/** Runs `read` in an effect, and gives what each run saw. */
export function watch<T>(read: () => T) {
  const seen: T[] = [];
  const run = () => (seen.length < 100 ? seen.push(read()) : fail('The effect runs without end.'));
  TestBed.runInInjectionContext(() => effect(() => void run()));
  TestBed.tick();
  return seen;
}
