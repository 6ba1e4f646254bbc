import * as phrasebook from 'ngx-phrasebook';
import type { TranslateService } from './translate-service';

export interface MissingTranslationHandlerParams {
  key: string;
  translateService: TranslateService;
  interpolateParams?: any;
}

/** The library's own token, with the types of old. */
export interface MissingTranslationHandler {
  handle(params: MissingTranslationHandlerParams): any;
}
export const MissingTranslationHandler =
  phrasebook.MissingTranslationHandler as abstract new () => MissingTranslationHandler;
