import { Injectable, Pipe, type PipeTransform } from '@angular/core';
import * as phrasebook from 'ngx-phrasebook';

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

/** The library's pipe, with a loose result. It also takes its params as a string, and can be injected. */
@Injectable()
@Pipe({ name: 'translate', pure: false })
export class TranslatePipe implements PipeTransform {
  readonly #pipe = new phrasebook.TranslatePipe();
  #written?: string;
  #parsed?: object;

  // A subclass may still pass its dependencies to `super`; they are not needed.
  // eslint-disable-next-line @angular-eslint/prefer-inject
  constructor(...args: any[]);
  constructor() {}

  transform(query: any, ...[params]: any[]): any {
    if (typeof params === 'string' && params !== this.#written) {
      this.#parsed = params ? parseParams(params) : undefined;
      this.#written = params;
    }
    // Old templates pass any value, and get back what is no key.
    if (typeof query !== 'string' && !Array.isArray(query)) return query;
    return this.#pipe.transform(
      query as string,
      typeof params === 'string' ? this.#parsed : params,
    );
  }
}
