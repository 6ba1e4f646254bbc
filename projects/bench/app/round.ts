import {
  type ApplicationRef,
  type ComponentRef,
  type EnvironmentInjector,
  createComponent,
  createEnvironmentInjector,
} from '@angular/core';
import { type Contender, type Driver, JOB, type Job, type View } from './contender';

/** Often enough that the browser's coarse clock does not matter. */
const SWITCHES = 20;
const CHECKS = 100;
const PASSES = 40;

const engine = globalThis as unknown as {
  gc(): void;
  performance: { memory: { usedJSHeapSize: number } };
};

function time(times: number, run: (turn: number) => void): number {
  const start = performance.now();
  for (let turn = 0; turn < times; turn++) run(turn);
  return (performance.now() - start) / times;
}

/** Lets scheduled work finish first. */
async function heap(): Promise<number> {
  for (let pass = 0; pass < 2; pass++) {
    await new Promise((resolve) => setTimeout(resolve));
    engine.gc();
  }
  return engine.performance.memory.usedJSHeapSize;
}

function verify(what: string, shown: (string | null)[], expected: string[]): void {
  const wrong = expected.findIndex((text, index) => shown[index] !== text);
  if (wrong >= 0) throw new Error(`${what} gave "${shown[wrong]}" for "${expected[wrong]}".`);
}

function timeInstant(driver: Driver, { rows, texts }: Job): number | undefined {
  if (!driver.instant) return undefined;
  const results = texts['en'].map(() => '');
  const pass = (): void => {
    for (let index = 0; index < rows.length; index++)
      results[index] = driver.instant?.(rows[index].key, rows[index].params) ?? '';
  };
  time(5, pass);
  const ms = time(PASSES, pass);
  verify('instant', results, texts['en']);
  return (ms * 1e6) / rows.length;
}

/** A contender with a new service. */
interface Stage {
  readonly driver: Driver;
  create(): void;
  check(): void;
  destroy(): void;
  show(lang: string): void;
  expect(lang: string): void;
  close(): void;
}

function stage(app: ApplicationRef, contender: Contender, job: Job): Stage {
  const injectors: EnvironmentInjector[] = [];
  for (const providers of [
    [{ provide: JOB, useValue: job }, contender.providers(job)].flat(),
    ...(contender.children ?? []),
  ]) {
    injectors.unshift(createEnvironmentInjector(providers, injectors[0] ?? app.injector));
  }
  const driver = contender.driver(injectors[0]);
  let view: ComponentRef<View> | undefined;
  return {
    driver,
    create() {
      view = createComponent(contender.view, { environmentInjector: injectors[0] });
      app.attachView(view.hostView);
      app.tick();
    },
    check: () => (view?.instance.changes.markForCheck(), app.tick()),
    destroy: () => void (view?.destroy(), (view = undefined)),
    show: (lang) => (driver.use(lang), app.tick()),
    expect: (lang) =>
      verify(
        'The view',
        Array.from((view?.location.nativeElement as Element).children, (each) => each.textContent),
        job.texts[lang],
      ),
    close: () => injectors.forEach((injector) => injector.destroy()),
  };
}

/** Times what a visitor does: the page shows English, and is switched once, to a new language. */
export async function firstSwitch(
  app: ApplicationRef,
  contender: Contender,
  job: Job,
): Promise<number> {
  const { create, destroy, show, expect, close } = stage(app, contender, job);
  show('en');
  create();
  expect('en');
  await heap();
  // Nobody clicks at once, and the compiler's threads finish meanwhile.
  await new Promise((resolve) => setTimeout(resolve, 200));
  const ms = time(1, () => show('de'));
  expect('de');
  destroy();
  close();
  return ms;
}

/** Takes each other measure of one contender once. */
export async function round(
  app: ApplicationRef,
  contender: Contender,
  job: Job,
): Promise<Record<string, number | undefined>> {
  const { driver, create, check, destroy, show, expect, close } = stage(app, contender, job);
  ['de', 'en'].forEach(show);
  await heap();
  const cold = time(1, create);
  expect('en');
  for (const lang of ['de', 'en']) {
    show(lang);
    expect(lang);
  }
  const switched = time(SWITCHES, (turn) => show(turn % 2 ? 'en' : 'de'));
  expect('en');
  const checked = time(CHECKS, check);
  const instant = timeInstant(driver, job);
  destroy();

  const creations: number[] = [];
  let bytes = 0;
  while (creations.length < 3) {
    const before = await heap();
    creations.push(time(1, create));
    bytes = ((await heap()) - before) / job.rows.length;
    expect('en');
    destroy();
  }
  const [, created] = creations.sort((a, b) => a - b);
  close();
  return { switch: switched, instant, check: checked, create: created, cold, heap: bytes };
}
