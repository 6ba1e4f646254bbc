import type { EnvironmentProviders, Provider } from '@angular/core';
import type { LanguageConfig } from '../state/config';
import type { TranslateScope } from '../state/scopes';

/** The configuration of a root. */
export interface TranslateConfig extends LanguageConfig {
  /** A provider for `TranslateLoader`. */
  loader?: Provider;
  /** A provider for `TranslateCompiler`. */
  compiler?: Provider;
  /** A provider for `TranslateParser`. */
  parser?: Provider;
  /** A provider for `MissingTranslationHandler`. */
  missingTranslationHandler?: Provider;
  /**
   * `setTranslation` always merges. For a child with a loader, the rest of the app also sees its
   * keys, beneath the root's.
   */
  extend?: boolean;
  /** For a child: it has its own languages, catalogs and events. A root always has. */
  isolate?: boolean;
}

/** The configuration of a child. Its language settings count only where it acts as a root. */
export interface TranslateChildConfig extends TranslateConfig {
  /** Mounts the child's catalog app-wide under this name, or under `alias`. */
  scope?: TranslateScope;
  /** Names a loader that has no scope, so that `withTransferState` can hand its catalogs over. */
  id?: string;
}

/** An optional part of the library, made by a `with…()` function. */
export interface TranslateFeature {
  readonly providers: readonly (Provider | EnvironmentProviders)[];
}
