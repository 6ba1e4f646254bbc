import { TestBed } from '@angular/core/testing';
import { TranslateCompiler } from 'ngx-phrasebook';
import fc from 'fast-check';
import type { Observable } from 'rxjs';
import { handler, record, useClock } from '../harness';
import { type Answer, Deployment, LANGS, isPart } from './deployment';
import { openShop, pass } from './shop';

const lang = fc.constantFrom(...LANGS);
const key = fc.constantFrom('hi', 'gap', 'days', 'shop', 'shop.gap', 'rare.one', 'nope');
const of = <Type extends string>(...types: Type[]) => fc.constantFrom(...types);

const step = fc.oneof(
  { weight: 4, arbitrary: fc.record({ type: of('use'), lang }) },
  { weight: 3, arbitrary: fc.record({ type: of('load', 'reload', 'reset', 'fallback'), lang }) },
  fc.record({ type: of('set', 'merge', 'replace'), lang }),
  {
    weight: 4,
    arbitrary: fc.record({
      type: of('visit'),
      path: fc.constantFrom('', '/shop', '/shop/7', '/cart'),
      lang,
    }),
  },
  fc.record({ type: of('back') }),
  {
    weight: 3,
    arbitrary: fc.record({
      type: of('get', 'stream', 'signal'),
      key,
      lang: fc.option(lang, { nil: undefined, freq: 2 }),
    }),
  },
  // Not English: its texts come with other languages' parts, so an optimized app is ahead there.
  {
    weight: 2,
    arbitrary: fc.record({ type: of('server'), lang: of('de', 'sv'), answer: answers(503) }),
  },
  fc.record({ type: of('parts'), answer: answers(503, 404) }),
  fc.record({ type: of('complete') }),
);
type Step = typeof step extends fc.Arbitrary<infer Value> ? Value : never;

function answers(...statuses: number[]) {
  return fc.constantFrom<Answer[]>('file', 'wait', ...statuses);
}

/** It changes its argument, as some do. */
function compileTranslations(texts: object) {
  for (const [name, value] of Object.entries(texts)) {
    texts[name] = typeof value === 'string' ? `${value}!` : compileTranslations(value);
  }
  return texts;
}

/** Long enough for a whole language to be asked for in place of a part that does not answer. */
const STEP_MS = 3000;

/** Takes one app through the steps. Whole languages that complete a start arrive only on demand. */
class Run {
  readonly #server = new Deployment();
  readonly #outages = new Map<string, Answer>();
  readonly #loading = new Set(['de', 'en']);
  readonly #events: string[] = [];
  readonly #switches: string[] = [];
  readonly #callers: (() => unknown)[] = [];
  #parts: Answer = 'file';
  #completes = false;
  #langInUrl = false;
  #isOpen = false;
  #isDelivering = false;
  #shop!: Awaited<ReturnType<typeof openShop>>;

  async open(optimized: boolean, langInUrl: boolean, path: string) {
    TestBed.resetTestingModule();
    this.#langInUrl = langInUrl;
    this.#server.answer = (name) => this.#answer(name);
    const useValue = { compileTranslations, compile: (text: string) => text };
    const compiler = { provide: TranslateCompiler, useValue };
    const config = { compiler, ...handler(({ key }) => `?${key}`) };
    const url = langInUrl ? `/de${path}` : path;
    this.#shop = await openShop({ optimized, langInUrl, url, config, server: this.#server });
    this.#loading.clear();

    const { i18n } = this.#shop;
    i18n.events$.subscribe(({ type, lang }) => {
      this.#events.push(`${type} ${lang}`);
      if (type === 'loadStarted') this.#loading.add(lang);
      else this.#loading.delete(lang);
      // The engine asks the loader before it emits.
      queueMicrotask(() => this.#server.review());
    });
    i18n.onLangChange.subscribe(({ lang }) => this.#switches.push(lang));
    i18n.onFallbackLangChange.subscribe(({ lang }) => this.#events.push(`fallback ${lang}`));
    i18n.onTranslationChange.subscribe(({ lang }) => this.#events.push(`change ${lang}`));
    this.#isOpen = true;
  }

  async take(each: Step) {
    await this.#shop.after(() => this.#apply(each));
    await this.#deliver();
    await pass(STEP_MS);
    await this.#deliver();
  }

  async complete() {
    this.#completes = true;
    await this.#deliver();
    this.#completes = false;
  }

  observe() {
    const { i18n, text, location } = this.#shop;
    return JSON.stringify({
      page: text(),
      url: location.path(),
      state: [i18n.lang(), i18n.getFallbackLang(), i18n.isLoading()],
      switches: this.#switches,
      // Which of two files arrives first is the network's affair.
      events: [...this.#events].sort(),
      callers: this.#callers.map((outcome) => outcome()),
    });
  }

  /** Lets the server recover, and every retry happen. Gives all that the app then holds. */
  async finish() {
    this.#outages.clear();
    this.#parts = 'file';
    await this.complete();
    await pass(60_000);
    await this.complete();
    const { translations } = this.#shop.i18n;
    return JSON.stringify([JSON.parse(this.observe()), LANGS.map((lang) => translations[lang])]);
  }

  /** Answers come between the steps, in both apps alike. */
  async #deliver() {
    this.#isDelivering = true;
    this.#server.review();
    await pass();
    this.#isDelivering = false;
  }

  #answer(name: string): Answer {
    const [lang] = /en|de|sv/.exec(name) as string[];
    if (this.#isOpen && !this.#isDelivering) return 'wait';
    const outage = this.#loading.has(lang) ? (this.#outages.get(lang) ?? 'file') : undefined;
    if (isPart(name)) return outage && outage !== 'file' ? outage : this.#parts;
    return outage ?? (this.#completes ? 'file' : 'wait');
  }

  /** The catalog that `use` emits is only a start, so of that only the outcome counts. */
  #call(source: Observable<unknown>, withValues = true) {
    const log = record(source);
    this.#callers.push(() => [withValues && log.values, log.done, !!log.error]);
  }

  #apply(each: Step) {
    const { i18n, router, location } = this.#shop;
    switch (each.type) {
      case 'use':
        return this.#call(i18n.use(each.lang), false);
      case 'fallback':
        return this.#call(i18n.setFallbackLang(each.lang), false);
      case 'load':
        return this.#call(i18n.getTranslation(each.lang));
      case 'reload':
        return this.#call(i18n.reloadLang(each.lang));
      case 'reset':
        return i18n.resetLang(each.lang);
      case 'set':
        return i18n.set('hi', 'set', each.lang);
      case 'merge':
      case 'replace':
        return i18n.setTranslation(each.lang, { shop: { title: 'own' } }, each.type === 'merge');
      case 'visit':
        return router.navigateByUrl(this.#langInUrl ? `/${each.lang}${each.path}` : each.path);
      case 'back':
        return location.back();
      case 'get':
        return this.#call(i18n.get(each.key, undefined, each.lang));
      case 'stream':
        return this.#call(i18n.stream(each.key, undefined, each.lang));
      case 'signal': {
        const text = i18n.translate(each.key, undefined, each.lang);
        text();
        // While a catalog loads, a view may keep its old text or wait, in either app.
        return this.#callers.push(() => [text()].filter(() => !i18n.isLoading()));
      }
      case 'server':
        return this.#outages.set(each.lang, each.answer);
      case 'parts':
        return (this.#parts = each.answer);
      case 'complete':
        return undefined;
    }
  }
}

describe('an optimized app', () => {
  useClock();

  it('gives the texts, events and outcomes of the plain one, in any order of steps', async () => {
    spyOn(console, 'warn');
    spyOn(window, 'fetch');
    const steps = fc.array(step, { maxLength: 14, size: 'max' });
    const firstPage = fc.constantFrom('', '/shop', '/shop/7');
    const property = fc.asyncProperty(steps, fc.boolean(), firstPage, async (steps, ...site) => {
      const plain = new Run();
      await plain.open(false, ...site);
      const expected = [plain.observe()];
      for (const each of steps) {
        await plain.take(each);
        expected.push(plain.observe());
      }
      expected.push(await plain.finish());

      const optimized = new Run();
      const assertSame = (index: number, actual = optimized.observe()) => {
        if (actual === expected[index]) return;
        throw new Error(`After ${index} steps:\n${actual}\n${expected[index]}`);
      };
      await optimized.open(true, ...site);
      assertSame(0);
      for (const [index, each] of steps.entries()) {
        await optimized.take(each);
        // It may be waiting for a whole language, and must then catch up with nothing else to show.
        const isBehind = optimized.observe() !== expected[index + 1];
        if (isBehind || each.type === 'complete') await optimized.complete();
        assertSame(index + 1);
      }
      assertSame(steps.length + 1, await optimized.finish());
    });
    const options = { seed: 24, numRuns: 400, includeErrorInReport: true };
    await expectAsync(fc.assert(property, options)).toBeResolved();
  }, 120_000);
});
