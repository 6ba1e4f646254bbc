import {
  type ChangeDetectorRef,
  Injectable,
  Injector,
  type OnDestroy,
  Pipe,
  type PipeTransform,
  inject,
  runInInjectionContext,
} from '@angular/core';
import * as phrasebook from 'ngx-phrasebook';
import type { Subscription } from 'rxjs';
import { GetReader, onTextChange } from './get-reader';
import { TranslateService } from './translate-service';

/** Params written as a string, with bare names or single quotes: `'{name: "Ada"}'`. */
function parseParams(text: string): object {
  const json = text.replace(
    /"(?:[^"\\]|\\.)*"|'([^']*)'|([\w$]+)(?=\s*:)/g,
    (token, single?: string, name?: string) =>
      (single ?? name) === undefined ? token : JSON.stringify(single ?? name),
  );
  try {
    return JSON.parse(json);
  } catch (cause) {
    throw new SyntaxError(`The params of the translate pipe must be an object, but are: ${text}`, {
      cause,
    });
  }
}

function pipeFor(service: TranslateService): phrasebook.TranslatePipe {
  const injector = Injector.create({
    providers: [{ provide: TranslateService, useValue: service }],
  });
  return runInInjectionContext(injector, () => new phrasebook.TranslatePipe());
}

/** Whether `get` is a test's own: a spy on the service, or the member of a double. */
function hasFakeGet(service: TranslateService): boolean {
  return (
    service.get !== TranslateService.prototype.get &&
    typeof service.get === 'function' &&
    (Object.hasOwn(service, 'get') || !service.revision)
  );
}

/**
 * The library's pipe, with a loose result. It also takes its params as a string, and can be
 * injected or made with `new TranslatePipe(service, changeDetectorRef)`.
 */
@Injectable()
@Pipe({ name: 'translate', pure: false })
export class TranslatePipe implements PipeTransform, OnDestroy {
  readonly #service: TranslateService;
  readonly #pipe: phrasebook.TranslatePipe;
  /** Only of a pipe made by hand. Angular's views follow through signals. */
  readonly #ref?: Partial<ChangeDetectorRef>;
  #changes?: Subscription;
  #reader?: GetReader;
  #written?: string;
  #parsed?: object;
  #text: unknown;

  // eslint-disable-next-line @angular-eslint/prefer-inject
  constructor(...args: any[]);
  constructor() {
    // Angular would inject declared parameters, and make a ChangeDetectorRef for every binding.
    // eslint-disable-next-line prefer-rest-params
    const [service, ref] = arguments;
    const isGiven = typeof (service?.instant ?? service?.get) === 'function';
    this.#service = isGiven ? service : inject(TranslateService);
    this.#pipe = isGiven ? pipeFor(service) : new phrasebook.TranslatePipe();
    if (new.target === TranslatePipe) this.#ref = ref;
  }

  transform(query: any, ...[params]: any[]): any {
    if (typeof params === 'string' && params !== this.#written) {
      this.#parsed = params ? parseParams(params) : undefined;
      this.#written = params;
    }
    // Old templates pass any value, and get back what is no key.
    if (!query || (typeof query !== 'string' && !Array.isArray(query))) return query;
    const text = this.#read(query, typeof params === 'string' ? this.#parsed : params);
    if (this.#ref && text !== this.#text) {
      this.#text = text;
      this.#changes ??= onTextChange(this.#service, () => this.#ref?.markForCheck?.());
      this.#ref.markForCheck?.();
    }
    return text;
  }

  ngOnDestroy(): void {
    this.#changes?.unsubscribe();
    this.#reader?.close();
    this.#changes = this.#reader = undefined;
  }

  #read(key: string | string[], params: any): unknown {
    if (hasFakeGet(this.#service)) {
      const answer = (this.#reader ??= new GetReader(this.#service)).read(key, params);
      if (answer) return answer.text;
    }
    return this.#pipe.transform(key as string, params);
  }
}
