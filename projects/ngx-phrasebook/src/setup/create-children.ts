import { DestroyRef, InjectionToken, type Signal, inject } from '@angular/core';
import { TranslateCompiler } from '../plugins/translate-compiler';
import { TranslateDefaultLoader, TranslateLoader } from '../plugins/translate-loader';
import { ChildSource } from '../state/child-source';
import type { Engine } from '../state/engine';
import type { SearchPath } from '../state/lookup';
import type { ScopeSource } from '../state/scope-source';
import { mountScope, preferring } from '../state/scopes';
import { type Plugins, TRANSLATOR, Translator } from '../state/translator';
import { type ChildPlugins, injectChildPlugins } from './child-plugins';
import type { TranslateChildConfig } from './config';
import { RESCUE_HOOK, FIRST_LANG_HOOK, createRoot, injectPlugins } from './create-root';
import { ChildTranslator, Presence, presenceOf } from './presence';
import { injectComponentInitializers } from './provide-initializer';
import { ROOT_CONFIG } from './provide-translate-service';

export const CHILDREN = new InjectionToken<readonly ChildPlugins[]>(
  typeof ngDevMode === 'undefined' || ngDevMode ? 'TranslateChildren' : '',
);

export const PIN = new InjectionToken<(engine: Engine) => Signal<string>>(
  typeof ngDevMode === 'undefined' || ngDevMode ? 'TranslatePin' : '',
);

const own = { self: true, optional: true } as const;

interface Child {
  readonly config: TranslateChildConfig;
  readonly loader?: TranslateLoader;
  readonly compiler: TranslateCompiler;
}

/** A child that is isolated, or has no ancestor, acts as a root. Gives that, and the other children. */
function promote(
  children: readonly Child[],
  ancestor: Translator | null,
  plugins: Plugins,
): [Translator, Child[]] {
  const first = children.find((child) => child.config.isolate) ?? children.at(0);
  const config = first?.config ?? {};
  const loader = first?.loader ?? ancestor?.path.own[0].supplier().loader;
  // A scope's loader has no catalog for the root.
  const root = config.scope
    ? createRoot(config, undefined, new TranslateDefaultLoader(), plugins)
    : createRoot(config, config.id, loader, plugins);
  const others = children
    .filter((child) => child !== first || config.scope)
    .map((child) => ({
      ...child,
      loader: child.loader ?? (child.config.scope ? loader : undefined),
    }));
  return [root, others];
}

/** Mounts the children's catalogs, which load nothing yet. */
function mount(
  parent: Translator,
  children: readonly Child[],
  { intercept }: Plugins,
  besideRoot: boolean,
): { sources: ChildSource[]; scopes: ScopeSource[] } {
  const { engine } = parent;
  const destroyRef = inject(DestroyRef);
  const sources: ChildSource[] = [];
  const scopes: ScopeSource[] = [];
  for (const { config, loader, compiler } of children) {
    if (config.scope) {
      const brought = loader && { loader, declaration: config };
      const { source, withdraw } = mountScope(
        parent,
        config.scope,
        { compiler, intercept },
        brought,
      );
      scopes.push(source);
      if (withdraw) destroyRef.onDestroy(withdraw);
    } else if (loader) {
      const shared = config.extend || besideRoot;
      const source = new ChildSource(engine, {
        loader,
        compiler,
        intercept,
        id: config.id,
        shared,
      });
      sources.push(source);
      engine.setSources([...engine.sources(), source]);
      destroyRef.onDestroy(() => source.unmount());
    }
  }
  return { sources, scopes };
}

function warnOfRootFeatures(): void {
  if (inject(FIRST_LANG_HOOK, own) ?? inject(RESCUE_HOOK, own)) {
    console.warn(
      "A child follows its root's language, so features that choose one do nothing on it. " +
        'Pass them to provideTranslateService(), or set "isolate" on the child.',
    );
  }
}

/** Builds the translator of an injector that holds one or more children, and perhaps a root. */
export function createWithChildren(): Translator {
  const rootConfig = inject(ROOT_CONFIG, own);
  // Without a root here, a loader that is provided beside a child is that child's.
  const beside = rootConfig ? null : inject(TranslateLoader, own);
  const declared = inject(CHILDREN, own) ?? [];
  const ancestor = inject(TRANSLATOR, { skipSelf: true, optional: true });
  // A root and its eager children share one service, which keeps the root's plug-ins.
  const plugins = rootConfig ? injectPlugins() : injectChildPlugins(declared, ancestor?.plugins);
  let children: Child[] = declared.map((child) => ({
    config: child.config,
    loader: child.get(TranslateLoader) ?? beside ?? undefined,
    compiler: child.get(TranslateCompiler) ?? plugins.compiler,
  }));

  let parent: Translator;
  if (rootConfig) parent = createRoot(rootConfig, '');
  else if (!ancestor || children.some(({ config }) => config.isolate)) {
    [parent, children] = promote(children, ancestor, plugins);
  } else {
    parent = ancestor;
    if (typeof ngDevMode === 'undefined' || ngDevMode) warnOfRootFeatures();
  }

  const { engine } = parent;
  const { sources, scopes } = mount(parent, children, plugins, !!rootConfig);
  // A scope that is declared beside the root waits until one of its keys is asked for.
  const held = rootConfig ? sources : [...sources, ...scopes];
  const path: SearchPath = {
    own: rootConfig ? parent.path.own : [...[...sources].reverse(), ...parent.path.own],
    held: [...held, ...parent.path.held],
    shared: (all) => preferring(scopes, parent.path.shared(all)),
  };
  const presence = new Presence(engine, held, [...sources, ...scopes], presenceOf(parent));
  const initialize = injectComponentInitializers();
  const begin = (): void => {
    if (!presence.isAlive) return;
    parent.firstLoads.begin();
    presence.start();
    initialize();
  };
  const options = {
    begin,
    extend: rootConfig?.extend || declared.some(({ config }) => config.extend),
    pin: inject(PIN, own)?.(engine) ?? parent.options.pin,
  };
  // Beside a root, children are always in use, so no router integration needs to hold them.
  if (rootConfig) return new Translator(engine, path, plugins, options);
  return new ChildTranslator(presence, engine, path, plugins, options);
}
