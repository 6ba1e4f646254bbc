/** A catalog may have a group named `default`, so only a module is unwrapped. */
export function unwrapModule(value: object): object {
  const loaded = Object(value) as Record<PropertyKey, object | string | undefined>;
  const isModule =
    loaded[Symbol.toStringTag] === 'Module' ||
    loaded['__esModule'] ||
    // A bundler that inlines a dynamic import hands over getters.
    Object.getOwnPropertyDescriptor(loaded, 'default')?.get;
  return isModule && loaded['default'] ? (loaded['default'] as object) : value;
}
