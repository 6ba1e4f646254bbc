import { TranslateLoader, type TranslateLoaderContext } from 'ngx-phrasebook';
import { NEVER, Observable } from 'rxjs';

/** Past this many requests nothing is answered, so that a loop fails its test and not the browser. */
const MAX_REQUESTS = 50;

/** A loader that answers by itself, a moment later. A file is named `de`, or `cart/de`. */
export class FileServer implements TranslateLoader {
  readonly requests: string[] = [];
  readonly provider = { provide: TranslateLoader, useValue: this };

  /** @param files A catalog, the status of a failure, or `'hangs'`. Any other file is a 404. */
  constructor(readonly files: Record<string, object | number | 'hangs'>) {}

  getTranslation(lang: string, context?: TranslateLoaderContext) {
    const name = context?.scope ? `${context.scope}/${lang}` : lang;
    const file = this.files[name] ?? 404;
    if (this.requests.push(name) > MAX_REQUESTS || file === 'hangs') return NEVER;
    return new Observable<object>((subscriber) =>
      queueMicrotask(() => {
        if (typeof file === 'number') return subscriber.error({ status: file });
        subscriber.next(structuredClone(file));
        subscriber.complete();
      }),
    );
  }

  count(name: string) {
    return this.requests.filter((each) => each === name).length;
  }
}

export function shopServer() {
  return new FileServer({
    en: { hi: 'Hello' },
    de: { hi: 'Hallo' },
    'cart/en': { title: 'Cart' },
    'cart/de': { title: 'Korb' },
    'help/en': { title: 'Help' },
    'help/de': { title: 'Hilfe' },
  });
}
