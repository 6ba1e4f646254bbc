import { EnvironmentInjector, createEnvironmentInjector } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import fc from 'fast-check';
import {
  TranslateLoader,
  TranslateService,
  provideChildTranslateService,
  provideTranslateService,
} from 'ngx-phrasebook';
import { Observable, type Subscriber } from 'rxjs';
import { lazy, record } from '../../test/harness';

const step = fc.oneof(
  fc.record({ use: fc.constantFrom('en', 'de', 'fr', 'ar') }),
  fc.record({ create: fc.constantFrom('cart', 'help', 'own', 'extend') }),
  fc.record({ destroy: fc.nat() }),
  fc.record({ get: fc.constantFrom('id', 'cart.id', 'nope') }),
  { weight: 2, arbitrary: fc.record({ answer: fc.nat(), ok: fc.boolean() }) },
);

/** Every request in flight, and what is wrong with those made. */
class Network {
  readonly open = new Map<string, Subscriber<object>>();
  readonly arrived = new Set<string>();
  readonly doubled: string[] = [];

  loader(owner: string) {
    const getTranslation = (lang, context) =>
      new Observable<object>((subscriber) => {
        const name = `${context?.scope ?? owner}/${lang}`;
        if (this.open.has(name) || this.arrived.has(name)) this.doubled.push(name);
        this.open.set(name, subscriber);
        return () => this.open.get(name) === subscriber && this.open.delete(name);
      });
    return { provide: TranslateLoader, useValue: { getTranslation } };
  }

  answer(index: number, ok: boolean) {
    const [name, subscriber] = [...this.open][index % this.open.size];
    this.open.delete(name);
    if (!ok) return subscriber.error(new Error('offline'));
    this.arrived.add(name);
    subscriber.next({ id: name });
    subscriber.complete();
  }
}

describe('any order of switches, children, arrivals and failures', () => {
  it('ends in the last language that could load, with no caller waiting and no load doubled', () => {
    spyOn(console, 'warn');
    const parent = TestBed.inject(EnvironmentInjector);
    const property = fc.property(
      fc.array(step, { maxLength: 30, size: 'max' }),
      fc.infiniteStream(fc.tuple(fc.nat(), fc.boolean())),
      (steps, endings) => {
        const network = new Network();
        const providers = provideTranslateService({ loader: network.loader('root') });
        const app = createEnvironmentInjector(providers, parent);
        const root = app.get(TranslateService);
        const children: ReturnType<typeof lazy>[] = [];
        const callers: ReturnType<typeof record>[] = [];
        const uses: string[] = [];
        const halves: string[] = [];
        root.onLangChange.subscribe(({ lang }) => {
          halves.push(...[...network.open.keys()].filter((name) => name.endsWith(`/${lang}`)));
        });

        steps.forEach((each, index) => {
          const i18n = children.at(-1)?.i18n ?? root;
          if ('use' in each) {
            uses.push(each.use);
            callers.push(record(i18n.use(each.use)));
          } else if ('create' in each) {
            const config = ['cart', 'help'].includes(each.create)
              ? { scope: each.create }
              : { loader: network.loader(`child${index}`), extend: each.create === 'extend' };
            children.push(lazy(provideChildTranslateService(config), app));
          } else if ('destroy' in each) {
            children.splice(each.destroy % children.length, 1)[0]?.injector.destroy();
          } else if ('get' in each) callers.push(record(i18n.get(each.get)));
          else if (network.open.size) network.answer(each.answer, each.ok);
        });
        while (network.open.size) network.answer(...(endings.next().value as [number, boolean]));

        const winner = uses.filter((lang) => network.arrived.has(`root/${lang}`)).at(-1);
        const outcome = {
          lang: root.currentLang as string | undefined,
          text: root.instant('id'),
          waiting: callers.filter(({ done, error }) => !done && !error).length,
          isLoading: root.isLoading(),
          doubled: network.doubled,
          halves,
        };
        app.destroy();
        const text = winner ? `root/${winner}` : 'id';
        const expected = {
          lang: winner,
          text,
          waiting: 0,
          isLoading: false,
          doubled: [],
          halves: [],
        };
        if (JSON.stringify(outcome) !== JSON.stringify(expected))
          throw new Error(JSON.stringify({ outcome, expected }));
      },
    );
    expect(() =>
      fc.assert(property, { seed: 3, numRuns: 2000, includeErrorInReport: true }),
    ).not.toThrow();
  });
});
