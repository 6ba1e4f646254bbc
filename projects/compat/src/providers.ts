import type { Provider } from '@angular/core';
import * as phrasebook from 'ngx-phrasebook';
import { loaderError } from './loader-error';

function classic(): phrasebook.TranslateFeature {
  return phrasebook.withCompat({ mapLoadError: loaderError, syncDirective: true });
}

export function provideTranslateService(
  config?: phrasebook.TranslateConfig,
  ...features: phrasebook.TranslateFeature[]
): Provider[] {
  return phrasebook.provideTranslateService(config, classic(), ...features);
}

export function provideChildTranslateService(
  config?: phrasebook.TranslateChildConfig,
  ...features: phrasebook.TranslateFeature[]
): Provider[] {
  return phrasebook.provideChildTranslateService(config, classic(), ...features);
}
