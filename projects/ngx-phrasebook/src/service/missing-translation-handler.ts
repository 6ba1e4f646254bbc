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

/** The handler of an app that sets none: it shows the key. */
export class DefaultMissingTranslationHandler implements MissingTranslationHandler {
  handle(params: MissingTranslationHandlerParams): string {
    return params.key;
  }
}
