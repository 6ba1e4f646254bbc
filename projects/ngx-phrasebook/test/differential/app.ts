import { type Observable, Subject, of } from 'rxjs';
import { type ClassicService, type Library, type Options, createService } from './libraries';
import { ALL_KEYS, type Setup, type Step } from './scenarios';

export const EVENTS = ['onLangChange', 'onDefaultLangChange', 'onTranslationChange'] as const;

/** Something that the Observable of this or an earlier step did. */
export interface Emission {
  /** The index of the step that subscribed. */
  from: number;
  call: Step['call'];
  note: 'first' | 'again' | 'error' | 'complete';
  value?: unknown;
}

/** All that an app can see of one step. */
export interface Observation {
  returned?: unknown;
  state: { currentLang?: string; defaultLang?: string; langs: string[] };
  /** `instant` of every key, so that a wrong catalog shows at once. */
  texts?: unknown;
  loads: string[];
  compiled: string[];
  questions: string[];
  events: { name: (typeof EVENTS)[number]; lang: string; translations?: unknown }[];
  emissions: Emission[];
}

export function mapTexts(value: unknown, map: (text: unknown) => unknown): unknown {
  if (Array.isArray(value)) return value.map((each) => mapTexts(each, map));
  if (typeof value !== 'object' || !value) return map(value);
  const entries = Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1));
  return Object.fromEntries(entries.map(([key, each]) => [key, mapTexts(each, map)]));
}

/** A copy with sorted keys, as a library may change the object later. */
const snapshot = (value: unknown) =>
  mapTexts(value, (text) => (typeof text === 'function' ? `function ${text({})}` : text));

const blank = (): Observation => ({
  state: { langs: [] },
  loads: [],
  compiled: [],
  questions: [],
  events: [],
  emissions: [],
});

/** Drives one library through steps, and records what it does. */
export class App {
  readonly service: ClassicService;
  readonly #setup: Setup;
  #requests: { lang: string; answer: Subject<object>; file: object }[] = [];
  readonly #served = new Map<string, number>();
  #seen = blank();
  #index = 0;

  constructor(library: Library, setup: Setup, config: Partial<Options>) {
    this.#setup = setup;
    this.service = createService(library, {
      ...config,
      loader: { getTranslation: (lang) => this.#load(lang) },
      compiler: setup.compiler && this.#compiler(),
      handler: setup.handler && this.#handler(),
    });
    for (const name of EVENTS) {
      this.service[name].subscribe(({ lang, translations }) =>
        this.#seen.events.push({ name, lang, translations: snapshot(translations) }),
      );
    }
  }

  /** The languages whose files are on their way, the oldest first. */
  get #inFlight(): string[] {
    return [...new Set(this.#requests.map(({ lang }) => lang))];
  }

  run(step: Step): void {
    const from = this.#index++;
    const result = this.#call(structuredClone(step));
    if (step.call === 'instant') this.#seen.returned = snapshot(result);
    else if (result) {
      let values = 0;
      const note = (note: Emission['note'], value?: unknown) =>
        this.#seen.emissions.push({ from, call: step.call, note, value: snapshot(value) });
      (result as Observable<unknown>).subscribe({
        next: (value) => note(values++ ? 'again' : 'first', value),
        error: () => note('error'),
        complete: () => note('complete'),
      });
    }
  }

  /** What has happened since the last call. */
  observe(): Observation {
    const { service } = this;
    const seen = this.#seen;
    // The questions that this read puts to the handler belong to no step.
    this.#seen = { ...seen, questions: [] };
    seen.texts = ALL_KEYS.map((key) => snapshot(service.instant(key, { a: 1 })));
    this.#seen = blank();
    seen.state = {
      currentLang: service.currentLang,
      defaultLang: service.defaultLang ?? undefined,
      langs: [...service.langs],
    };
    seen.emissions.sort((a, b) => a.from - b.from);
    return seen;
  }

  #call(step: Step): unknown {
    const { service } = this;
    switch (step.call) {
      case 'use':
      case 'setDefaultLang':
      case 'reloadLang':
      case 'resetLang':
        return service[step.call](step.lang);
      case 'addLangs':
        return service.addLangs(step.langs);
      case 'set':
        return service.set(step.key, step.value, step.lang);
      case 'setTranslation':
        return service.setTranslation(step.lang, step.catalog, step.merge);
      case 'arrive':
      case 'fail':
        return this.#answer(this.#inFlight[step.pick % this.#inFlight.length], step.call);
      default:
        return service[step.call](step.key, step.params);
    }
  }

  #load(lang: string): Observable<object> {
    this.#seen.loads.push(lang);
    // Each answer differs from the last, so that a stale catalog shows.
    const nth = (this.#served.get(lang) ?? 0) + 1;
    this.#served.set(lang, nth);
    const file = { ...structuredClone(this.#setup.files[lang]), nth: `${lang} ${nth}` };
    if (!this.#setup.slow.includes(lang)) return of(file);
    const answer = new Subject<object>();
    this.#requests.push({ lang, answer, file });
    return answer;
  }

  #answer(lang: string, outcome: 'arrive' | 'fail'): void {
    const due = this.#requests.filter((request) => request.lang === lang);
    this.#requests = this.#requests.filter((request) => request.lang !== lang);
    for (const { answer, file } of due) {
      if (outcome === 'fail') answer.error(new Error('offline'));
      answer.next(file);
      answer.complete();
    }
  }

  #compiler(): Options['compiler'] {
    const compile = (text: unknown, lang: string) =>
      this.#setup.compiler === 'text'
        ? `${lang}:${text}`
        : (params?: { a?: unknown }) => `${lang}:${text}(${params?.a})`;
    const compileAll = (value: unknown, lang: string) => {
      this.#seen.compiled.push(JSON.stringify([lang, snapshot(value)]));
      return mapTexts(value, (text) => compile(text, lang));
    };
    return { compile: compileAll, compileTranslations: compileAll };
  }

  #handler(): Options['handler'] {
    return {
      handle: ({ key, interpolateParams, translateService }) => {
        const question = JSON.stringify([
          key,
          interpolateParams,
          translateService === this.service,
        ]);
        this.#seen.questions.push(question);
        return { text: `?${key}`, observable: of(`?${key}`), nothing: undefined }[
          this.#setup.handler ?? 'nothing'
        ];
      },
    };
  }
}
