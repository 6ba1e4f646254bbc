import { DestroyRef, InjectionToken, type Signal, inject } from '@angular/core';
import { TranslateCompiler } from '../plugins/translate-compiler';
import { TranslateDefaultLoader, TranslateLoader } from '../plugins/translate-loader';
import { CatalogSource } from '../state/catalog-source';
import type { LanguageState } from '../state/language-state';
import { mountScope, release } from '../state/scopes';
import { Translator } from '../state/translator';
import { type ChildPlugins, injectChildPlugins } from './child-plugins';
import type { TranslateChildConfig } from './config';
import { createRoot, injectPlugins } from './create-root';
import { ROOT_CONFIG } from './provide-translate-service';

export const CHILDREN = new InjectionToken<readonly ChildPlugins[]>('TranslateChildren');

export const PIN = new InjectionToken<(state: LanguageState) => Signal<string>>('TranslatePin');

const own = { self: true, optional: true } as const;

/** Builds the translator of an injector that holds one or more children, and perhaps a root. */
export function createWithChildren(): Translator {
  const rootConfig = inject(ROOT_CONFIG, own);
  // Without a root here, a loader that is provided beside a child is that child's.
  const beside = rootConfig ? null : inject(TranslateLoader, own);
  const declared = inject(CHILDREN, own) ?? [];
  const ancestor = inject(Translator, { skipSelf: true, optional: true });
  // A root and its eager children share one service, which keeps the root's plug-ins.
  const plugins = rootConfig ? injectPlugins() : injectChildPlugins(declared, ancestor?.plugins);
  let children = declared.map((child) => ({
    config: child.config,
    loader: child.get(TranslateLoader) ?? beside ?? undefined,
    compiler: child.get(TranslateCompiler) ?? plugins.compiler,
  }));

  let parent: Translator;
  const isolated = children.find(({ config }) => config.isolate);
  if (rootConfig) parent = createRoot(rootConfig, '');
  else if (ancestor && !isolated) parent = ancestor;
  else {
    const { config, loader = ancestor?.sources[0].loader } = isolated ??
      children.at(0) ?? { config: {} as TranslateChildConfig };
    // A scope's loader has no catalog for the root.
    parent = createRoot(
      config,
      config.scope ? undefined : config.id,
      config.scope ? new TranslateDefaultLoader() : loader,
      plugins,
    );
    children = children
      .filter((child) => child.config !== config || config.scope)
      .map((child) => ({
        ...child,
        loader: child.loader ?? (child.config.scope ? loader : undefined),
      }));
  }

  const { state } = parent;
  const sources = [...parent.sources];
  const held: CatalogSource[] = [];
  for (const { config, loader, compiler } of children) {
    if (config.scope) {
      const source = mountScope(parent, config.scope, loader, compiler);
      // A scope that is declared beside the root waits until one of its keys is asked for.
      if (!rootConfig) held.push(source);
    } else if (loader) {
      const source = new CatalogSource(state, loader, compiler, config.id);
      if (config.extend || rootConfig) state.shared.add(source);
      if (!rootConfig) sources.unshift(source);
      held.push(source);
    }
  }
  for (const source of held) source.holders++;

  const start = (): void => {
    parent.started();
    for (const source of held) if (source.holders) state.activate(source);
  };
  const pin = inject(PIN, own)?.(state) ?? parent.pin;
  const translator = new Translator(state, sources, plugins, start, pin);
  // Texts that were missing may now be on their way.
  if (parent === ancestor && held.some((source) => state.shared.has(source))) {
    for (const source of held) state.live.add(source);
    state.write(() => state.invalidate());
  }
  inject(DestroyRef).onDestroy(() => {
    translator.missing.clear();
    state.write(() => held.forEach((source) => release(state, source)));
  });
  return translator;
}
