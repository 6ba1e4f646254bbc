/* eslint-disable @angular-eslint/prefer-inject -- as version 16 has it */
import { HttpClient } from '@angular/common/http';
import { Inject, Injectable } from '@angular/core';
import {
  DEFAULT_LANGUAGE,
  MissingTranslationHandler,
  TranslateCompiler,
  TranslateLoader,
  TranslateParser,
  TranslateService,
  TranslateStore,
  USE_DEFAULT_LANG,
} from '@ngx-translate/core';
import { TranslateHttpLoader } from '@ngx-translate/http-loader';

export const httpLoader = {
  provide: TranslateLoader,
  useFactory: (http: HttpClient) => new TranslateHttpLoader(http, 'i18n/'),
  deps: [HttpClient],
};

@Injectable()
export class LoudService extends TranslateService {
  constructor(
    store: TranslateStore,
    loader: TranslateLoader,
    compiler: TranslateCompiler,
    parser: TranslateParser,
    handler: MissingTranslationHandler,
    @Inject(USE_DEFAULT_LANG) useDefault: boolean,
    @Inject(DEFAULT_LANGUAGE) lang: string,
  ) {
    super(store, loader, compiler, parser, handler, useDefault, false, false, lang);
  }

  override instant(key: string | string[], params?: object): any {
    return key === 'form' ? { title: 'LOUD' } : super.instant(key, params);
  }
}
