import { TranslationLoadError } from 'ngx-phrasebook';
import { isObject } from './helpers';

/**
 * The loader's own error, which also passes for the library's. It is a copy, as a loader may fail
 * with one object for several languages, or with a frozen one.
 */
export function loaderError(error: TranslationLoadError): unknown {
  const { lang, scope, cause } = error;
  if (!isObject(cause) || !isWrapper(error)) return error;

  const copy = Object.create(Object.getPrototypeOf(cause));
  const define = (name: PropertyKey, value: unknown, enumerable = false): void =>
    void Object.defineProperty(copy, name, {
      value,
      enumerable,
      configurable: true,
      writable: true,
    });

  // Getters, such as those of a DOMException, work only on the original.
  for (
    let owner = cause;
    owner && owner !== Object.prototype;
    owner = Object.getPrototypeOf(owner)
  ) {
    for (const name of Reflect.ownKeys(owner)) {
      const { get, enumerable } = Object.getOwnPropertyDescriptor(owner, name) ?? {};
      if (owner === cause) define(name, Reflect.get(cause, name), enumerable);
      else if (get && !Object.hasOwn(copy, name)) {
        Object.defineProperty(copy, name, {
          get: () => Reflect.get(cause, name),
          configurable: true,
        });
      }
    }
  }
  for (const name of ['name', 'message'] as const) if (!(name in copy)) define(name, error[name]);
  for (const [name, value] of Object.entries({ lang, scope, cause, translationLoadError: error })) {
    define(name, value, Object.prototype.propertyIsEnumerable.call(cause, name));
  }
  return copy;
}

/** Whether it adds nothing to its cause. Otherwise the loader made it, and it is the loader's own. */
function isWrapper(error: TranslationLoadError): boolean {
  return (
    error.constructor === TranslationLoadError &&
    error.message === new TranslationLoadError(error.lang, error.scope, error.cause).message
  );
}
