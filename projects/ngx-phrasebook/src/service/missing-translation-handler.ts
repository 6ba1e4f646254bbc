import { warnOfMissingKey } from './missing-key-warning';
import type { TranslateService } from './translate-service';

/** What a missing handler is told. */
export interface MissingTranslationHandlerParams {
  readonly key: string;
  readonly translateService: TranslateService;
  readonly interpolateParams?: Record<string, unknown>;
  /** The language that was asked for, if one is set. */
  readonly lang?: string;
}

/** Decides what to show for a key that no catalog has. It is not asked while one may yet arrive. */
export abstract class MissingTranslationHandler {
  /** Returns a text or an Observable of one. With nothing returned, the key is shown. */
  abstract handle(params: MissingTranslationHandlerParams): unknown;
}

/** The handler of an app that sets none: it shows the key, and in development warns of it once. */
export class DefaultMissingTranslationHandler implements MissingTranslationHandler {
  #warned?: Set<string>;

  handle(params: MissingTranslationHandlerParams): string {
    if (typeof ngDevMode === 'undefined' || ngDevMode) {
      this.#warned ??= new Set();
      warnOfMissingKey(params, this.#warned);
    }
    return params.key;
  }
}
