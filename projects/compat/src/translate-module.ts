import { type ModuleWithProviders, NgModule, type Provider } from '@angular/core';
import {
  type TranslateChildConfig,
  type TranslateConfig,
  TranslateDirective,
  type TranslateFeature,
} from 'ngx-phrasebook';
import { provideChildTranslateService, provideTranslateService } from './providers';
import { TranslatePipe } from './translate-pipe';

export function defaultProviders(config: TranslateConfig | undefined, isRoot: boolean): Provider[] {
  return isRoot ? provideTranslateService(config) : provideChildTranslateService(config);
}

/** The library's module, with the loose pipe. */
@NgModule({
  imports: [TranslatePipe, TranslateDirective],
  exports: [TranslatePipe, TranslateDirective],
})
export class TranslateModule {
  static forRoot(
    config?: TranslateConfig,
    ...features: TranslateFeature[]
  ): ModuleWithProviders<TranslateModule> {
    return { ngModule: TranslateModule, providers: provideTranslateService(config, ...features) };
  }

  static forChild(
    config?: TranslateChildConfig,
    ...features: TranslateFeature[]
  ): ModuleWithProviders<TranslateModule> {
    return {
      ngModule: TranslateModule,
      providers: provideChildTranslateService(config, ...features),
    };
  }
}
