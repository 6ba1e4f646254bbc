// With `=`, a param inside a tag cannot add an attribute; with `;`, it cannot end an entity.
export function escapeHtml(text: string): string {
  return text.replace(/[&<>"'=;]/g, (char) => `&#${char.charCodeAt(0)};`);
}

function escapeValue(value: unknown): unknown {
  if (typeof value === 'string') return escapeHtml(value);
  if (Array.isArray(value)) return value.map(escapeValue);
  return typeof value === 'object' && value && !(value instanceof Date)
    ? escapeParams(value)
    : value;
}

/**
 * A view of the params in which every text is escaped, however deep and however it is reached.
 * Numbers and dates stay what they are, for plurals and formats.
 */
export function escapeParams(params: object): object {
  const get = (_: object, name: string | symbol): unknown => {
    if (name === Symbol.toPrimitive) {
      return (hint: string) => (hint === 'number' ? Number(params) : escapeHtml(String(params)));
    }
    const value: unknown = Reflect.get(params, name);
    return typeof value === 'function'
      ? (...args: unknown[]) => escapeValue(value.apply(params, args))
      : escapeValue(value);
  };
  // The target is empty, as a proxy may not differ from a frozen one.
  return new Proxy(
    {},
    {
      get,
      has: (_, name) => name in params,
      ownKeys: () => Object.keys(params),
      getOwnPropertyDescriptor: (target, name) =>
        Object.hasOwn(params, name)
          ? { value: get(target, name), enumerable: true, configurable: true }
          : undefined,
    },
  );
}
