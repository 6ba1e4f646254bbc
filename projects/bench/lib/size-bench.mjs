// The scenarios of `check:size`, beside the peers with their plug-ins.
import { join } from 'node:path';
import { bundle } from '../../../scripts/lib/bundle-size.mjs';
import { npm } from '../../../scripts/lib/commands.mjs';
import {
  DIRECTIVE,
  HTTP,
  ICU,
  NG_ADD,
  PIPE,
  SCENARIOS,
  SITE,
  USES_DIRECTIVE,
  classicApp,
} from '../../../scripts/lib/size-scenarios.mjs';
import { scratchFolder, writeFile } from '../../../scripts/lib/workspace.mjs';

function ngxTranslate(core, httpLoader) {
  const app = (more) => classicApp('@ngx-translate/core', more);
  const http = {
    head: `import { provideTranslateHttpLoader } from '@ngx-translate/http-loader';`,
    config: 'loader: provideTranslateHttpLoader()',
  };
  const icu = {
    head: `import { provideTranslateCompiler } from '@ngx-translate/core';
import { TranslateMessageFormatCompiler } from 'ngx-translate-messageformat-compiler';`,
    config: 'compiler: provideTranslateCompiler(TranslateMessageFormatCompiler)',
  };
  return {
    dependencies: {
      '@ngx-translate/core': core,
      '@ngx-translate/http-loader': httpLoader,
      'ngx-translate-messageformat-compiler': '7.3.0',
    },
    // It has no `ng add`.
    scenarios: {
      [PIPE]: app(),
      [DIRECTIVE]: app(USES_DIRECTIVE),
      [HTTP]: app(http),
      [ICU]: app({
        head: icu.head,
        config: `loader: { provide: TranslateLoader, useValue: loader }, ${icu.config}`,
      }),
      [SITE]: app({
        ...USES_DIRECTIVE,
        head: `${http.head}\n${icu.head}`,
        config: `${http.config}, ${icu.config}`,
      }),
    },
  };
}

/** Transloco has no HTTP loader: its `ng add` writes this class into the app. */
const TRANSLOCO_HTTP = {
  head: `@Injectable({ providedIn: 'root' })
class HttpLoader {
  readonly http = inject(HttpClient);
  getTranslation(lang: string) { return this.http.get<object>(\`/i18n/\${lang}.json\`); }
}`,
  providers: '{ provide: TRANSLOCO_LOADER, useClass: HttpLoader }',
};
const TRANSLOCO_DIRECTIVE = { imports: 'TranslocoDirective', template: '<p transloco="k"></p>' };
const TRANSLOCO_ICU = {
  head: `import { provideTranslocoMessageformat } from '@jsverse/transloco-messageformat';`,
  providers: 'provideTranslocoMessageformat()',
};
const TRANSLOCO_SITE = {
  head: `import { TranslocoCurrencyPipe, TranslocoDatePipe, provideTranslocoLocale } from '@jsverse/transloco-locale';
import { provideTranslocoPersistLang } from '@jsverse/transloco-persist-lang';
import { provideTranslocoPreloadLangs } from '@jsverse/transloco-preload-langs';`,
  imports: 'TranslocoCurrencyPipe, TranslocoDatePipe',
  template: '{{ 0 | translocoDate }}{{ 1 | translocoCurrency }}',
  providers: `provideTranslocoLocale(), provideTranslocoPreloadLangs(['de']),
    provideTranslocoPersistLang({ storage: { useValue: localStorage } })`,
};

function translocoApp(...parts) {
  const all = (field, separator) => parts.flatMap((part) => part[field] ?? []).join(separator);
  const hasLoader = parts.includes(TRANSLOCO_HTTP);
  return {
    head: `import { TRANSLOCO_LOADER, TranslocoDirective, TranslocoPipe, TranslocoService, provideTransloco } from '@jsverse/transloco';
${all('head', '\n')}`,
    imports: `TranslocoPipe, ${all('imports', ', ')}`,
    template: `{{ 'k' | transloco }}${all('template', '')}`,
    fields: `used = inject(TranslocoService).setActiveLang('en');`,
    providers: `provideTransloco({ config: {} }),
      ${hasLoader ? '' : '{ provide: TRANSLOCO_LOADER, useValue: loader },'}
      ${all('providers', ', ')}`,
  };
}

const TRANSLOCO = {
  dependencies: {
    '@jsverse/transloco-locale': '8.4.0',
    '@jsverse/transloco-messageformat': '8.4.0',
    '@jsverse/transloco-persist-lang': '8.4.0',
    '@jsverse/transloco-preload-langs': '8.2.1',
  },
  scenarios: {
    [PIPE]: translocoApp(),
    [DIRECTIVE]: translocoApp(TRANSLOCO_DIRECTIVE),
    [HTTP]: translocoApp(TRANSLOCO_HTTP),
    [ICU]: translocoApp(TRANSLOCO_ICU),
    [NG_ADD]: translocoApp(TRANSLOCO_HTTP),
    [SITE]: translocoApp(TRANSLOCO_DIRECTIVE, TRANSLOCO_HTTP, TRANSLOCO_ICU, TRANSLOCO_SITE),
  },
};

const LIBRARIES = {
  'ngx-phrasebook': { scenarios: SCENARIOS },
  'ngx-translate 17': ngxTranslate('17.0.0', '17.0.0'),
  'ngx-translate 18': ngxTranslate('18.1.0', '18.0.0'),
  'Transloco 8': TRANSLOCO,
};

/**
 * ngx-translate's plug-ins import `@ngx-translate/core`, which is another version for each column.
 * So each library gets a folder of its own, and takes its peer dependencies from the workspace.
 */
function folderWith(dependencies) {
  const folder = scratchFolder('size');
  if (dependencies) {
    writeFile(join(folder, 'package.json'), { private: true, dependencies });
    npm(['install', '--legacy-peer-deps', '--ignore-scripts', '--no-audit', '--no-fund'], {
      cwd: folder,
      quiet: true,
    });
  }
  return folder;
}

/** The gzipped bytes that each library adds to the same app, by scenario. */
export function measureSizes(pattern) {
  const floor = bundle({}).bytes;
  const rows = Object.fromEntries(Object.keys(SCENARIOS).map((scenario) => [scenario, {}]));
  for (const [library, { dependencies, scenarios }] of Object.entries(LIBRARIES)) {
    if (!pattern.test(library)) continue;
    const folder = folderWith(dependencies);
    for (const [scenario, additions] of Object.entries(scenarios))
      rows[scenario][library] = bundle(additions, folder).bytes - floor;
  }
  return rows;
}
