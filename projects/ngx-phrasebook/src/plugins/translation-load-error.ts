/** A catalog could not be loaded. `cause` is what the loader reported. */
export class TranslationLoadError extends Error {
  override readonly name = 'TranslationLoadError';

  /** @param reason Replaces the cause's own message in this error's. */
  constructor(
    readonly lang: string,
    readonly scope: string | undefined,
    cause: unknown,
    reason: string = (cause as Error | undefined)?.message ?? String(cause),
  ) {
    super(`Could not load language "${lang}"${scope ? ` of scope "${scope}"` : ''}: ${reason}`, {
      cause,
    });
  }

  /** @internal An object has one class, and the drop-in package gives callers the loader's. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    const copy = value as { translationLoadError?: unknown } | undefined;
    return super[Symbol.hasInstance](copy?.translationLoadError ?? value);
  }
}
