import { type ModuleWithProviders, NgModule } from '@angular/core';
import { DynamicKeyPipe } from '../template/dynamic-key-pipe';
import { TranslateBlockDirective } from '../template/translate-block-directive';
import { TranslateDirective } from '../template/translate-directive';
import { TranslatePipe } from '../template/translate-pipe';
import { TranslatePurePipe } from '../template/translate-pure-pipe';
import type { TranslateChildConfig, TranslateConfig, TranslateFeature } from './config';
import { provideChildTranslateService } from './provide-child-translate-service';
import { provideTranslateService } from './provide-translate-service';

/**
 * The pipes and directives, and the set-up for NgModule apps.
 *
 * ```ts
 * imports: [TranslateModule.forRoot({ lang: 'en', loader: provideTranslateHttpLoader() })]
 * ```
 */
@NgModule({
  imports: [
    TranslatePipe,
    TranslatePurePipe,
    TranslateDirective,
    TranslateBlockDirective,
    DynamicKeyPipe,
  ],
  exports: [
    TranslatePipe,
    TranslatePurePipe,
    TranslateDirective,
    TranslateBlockDirective,
    DynamicKeyPipe,
  ],
})
export class TranslateModule {
  /** For the app's root module. The same as `provideTranslateService`. */
  static forRoot(
    config?: TranslateConfig,
    ...features: TranslateFeature[]
  ): ModuleWithProviders<TranslateModule> {
    return { ngModule: TranslateModule, providers: provideTranslateService(config, ...features) };
  }

  /** For a feature module, eager or lazy. The same as `provideChildTranslateService`. */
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
