import { Injectable } from '@angular/core';
import {
  type InterpolationParameters,
  TranslateService,
  type Translation,
} from '@ngx-translate/core';
import { provideTranslateHttpLoader } from '@ngx-translate/http-loader';

export const httpLoader = provideTranslateHttpLoader({ prefix: 'i18n/' });

@Injectable()
export class LoudService extends TranslateService {
  override instant(key: string | string[], params?: InterpolationParameters): Translation {
    return key === 'form' ? { title: 'LOUD' } : super.instant(key, params);
  }
}
