import { InjectionToken } from '@angular/core';
import type { TranslationLoadError } from '../plugins/translation-load-error';

/** Where the drop-in package has the library act as ngx-translate does. */
export interface CompatOptions {
  /**
   * Gives what `use` and the other calls that load fail with. A result that holds the given error
   * as `translationLoadError` passes `instanceof TranslationLoadError`.
   */
  readonly mapLoadError?: (error: TranslationLoadError) => unknown;
  /** The `translate` directive shows a change at once, not with the next change detection. */
  readonly syncDirective?: boolean;
}

export const COMPAT_OPTIONS = new InjectionToken<CompatOptions>(
  typeof ngDevMode === 'undefined' || ngDevMode ? 'TranslateCompatOptions' : '',
);
