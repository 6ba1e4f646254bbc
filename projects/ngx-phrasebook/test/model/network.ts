import { TranslateLoader, type TranslateLoaderContext } from 'ngx-phrasebook';
import { Observable, type Subscriber } from 'rxjs';
import type { File, Model } from './model';
import { type Outcome, contentOf } from './steps';

/** Holds each request until a step answers it, and tells the model of both. */
export class Network {
  readonly open = new Map<File, Subscriber<object>>();
  /** The requests for which the model saw no reason. */
  readonly needless: string[] = [];

  constructor(readonly model: Model) {}

  loader(owner: string) {
    const getTranslation = (lang: string, context?: TranslateLoaderContext) =>
      new Observable<object>((subscriber) => {
        const file = this.model.file(context?.scope ?? owner, lang);
        if (!file.allowed || file.open) this.needless.push(file.name);
        Object.assign(file, { open: true, due: false, allowed: false });
        this.open.set(file, subscriber);
        return () => this.#abort(file, subscriber);
      });
    return { provide: TranslateLoader, useValue: { getTranslation } };
  }

  answer(index: number, outcome: Outcome) {
    const [file, subscriber] = [...this.open][index % this.open.size];
    this.open.delete(file);
    const [source, lang] = file.name.split('/');
    if (typeof outcome === 'number') file.fail(outcome);
    else file.fill(contentOf(source, lang, outcome));
    file.open = false;
    // The answer may end a switch, and a reader of the new language then starts further requests.
    this.model.settle();
    if (typeof outcome === 'number') return subscriber.error({ status: outcome });
    subscriber.next(contentOf(source, lang, outcome));
    subscriber.complete();
  }

  #abort(file: File, subscriber: Subscriber<object>) {
    if (this.open.get(file) !== subscriber) return;
    this.open.delete(file);
    const isReload = file.due;
    Object.assign(file, { open: false, due: !file.failure, allowed: true });
    if (!isReload) this.model.settle();
  }
}
