import { type Observable, Subject, of } from 'rxjs';
import type { EVENTS } from '../app';
import { type ClassicService, type Library, type Options, createService } from '../libraries';

/** A deliberate difference: a short script, and what each library makes of it. */
export interface Pin {
  /** What ours does. */
  title: string;
  run(bench: Bench): unknown;
  ours: unknown;
  /** What both peers give, unless `v16` or `v17` says otherwise. */
  peers?: unknown;
  v16?: unknown;
  v17?: unknown;
}

const FILES: Record<string, object> = {
  en: { hi: 'Hello', bye: 'Bye' },
  de: { hi: 'Hallo' },
  fr: { hi: 'Salut' },
};

/** What a pin's script works with. */
export class Bench {
  readonly requests: string[] = [];
  #open: { lang: string; answer: Subject<unknown> }[] = [];

  constructor(readonly library: Library) {}

  /** A service whose files come at once. */
  sync(options: Partial<Options> = {}, files = FILES): ClassicService {
    return this.#create(options, (lang) => of(structuredClone(files[lang])));
  }

  /** A service whose files wait for `arrive` or `fail`. */
  slow(options: Partial<Options> = {}): ClassicService {
    return this.#create(options, (lang) => {
      const answer = new Subject<unknown>();
      this.#open.push({ lang, answer });
      return answer;
    });
  }

  /** A slow service in which English is in force. */
  inEnglish(): ClassicService {
    const i18n = this.slow();
    i18n.use('en');
    this.arrive('en');
    return i18n;
  }

  /** A service that uses this catalog. */
  holding(en: object): ClassicService {
    const i18n = this.sync({}, { en });
    i18n.use('en');
    return i18n;
  }

  arrive(lang: string, file: unknown = structuredClone(FILES[lang])): void {
    for (const answer of this.#take(lang)) {
      answer.next(file);
      answer.complete();
    }
  }

  fail(lang: string): void {
    for (const answer of this.#take(lang)) answer.error(new Error('offline'));
  }

  #take(lang: string): Subject<unknown>[] {
    const due = this.#open.filter((request) => request.lang === lang);
    this.#open = this.#open.filter((request) => request.lang !== lang);
    return due.map(({ answer }) => answer);
  }

  #create(options: Partial<Options>, load: (lang: string) => Observable<unknown>): ClassicService {
    const getTranslation = (lang: string) => {
      this.requests.push(lang);
      return load(lang);
    };
    return createService(this.library, { loader: { getTranslation }, ...options });
  }
}

/** Collects what an Observable emits, and `'error'` if it fails. */
export function values(source: Observable<unknown>, log: unknown[] = []): unknown[] {
  source.subscribe({ next: (value) => log.push(value), error: () => log.push('error') });
  return log;
}

/** Collects the languages of one kind of event. */
export function langsOf(i18n: ClassicService, name: (typeof EVENTS)[number]): string[] {
  const log: string[] = [];
  i18n[name].subscribe(({ lang }) => log.push(lang));
  return log;
}

/** The result, or `'throws'`. */
export function attempt(action: () => unknown): unknown {
  try {
    return action();
  } catch {
    return 'throws';
  }
}
