// Each library as its documentation sets it up, starting in German with English for the gaps.
import { siteFiles } from './site.mjs';

export const INLINED = 'Inlined at build time';
export const NGX_TRANSLATE = 'ngx-translate 18';
export const NG_ADD = 'ngx-phrasebook, after ng add';
export const OPTIMIZED = 'ngx-phrasebook, optimized';

const piped =
  (name) =>
  ({ key, params }) =>
    `{{ '${key}' | ${name}${params ? `: ${JSON.stringify(params)} ` : ' '}}}`;

const inlined = ({ texts }) => texts.de.replace(/[&<>{}@]/g, (char) => `&#${char.charCodeAt(0)};`);

/** Minified, as a careful team would serve them. */
const catalogFiles = ({ catalogs }, folder) =>
  Object.fromEntries(
    Object.entries(catalogs).map(([lang, each]) => [
      `${folder}/${lang}.json`,
      JSON.stringify(each),
    ]),
  );

const httpConfig = (imports, loader, provider) => `
import { HttpClient, provideHttpClient } from '@angular/common/http';
import { ApplicationConfig, Injectable, inject, provideBrowserGlobalErrorListeners } from '@angular/core';
import { provideRouter } from '@angular/router';
import { routes } from './app.routes';
${imports}

@Injectable({ providedIn: 'root' })
class HttpLoader implements ${loader} {
  private readonly http = inject(HttpClient);
  getTranslation(lang: string) {
    return this.http.get<Record<string, string>>(\`/i18n/\${lang}.json\`);
  }
}

export const appConfig: ApplicationConfig = {
  providers: [provideBrowserGlobalErrorListeners(), provideRouter(routes), provideHttpClient(), ${provider}],
};
`;

const ngxTranslateConfig = () =>
  httpConfig(
    `import { TranslateLoader, provideTranslateLoader, provideTranslateService } from 'ngx-translate-18';`,
    'TranslateLoader',
    `provideTranslateService({ lang: 'de', fallbackLang: 'en', loader: provideTranslateLoader(HttpLoader) })`,
  );

const translocoConfig = ({ catalogs }) =>
  httpConfig(
    `import { TranslocoLoader, provideTransloco } from '@jsverse/transloco';`,
    'TranslocoLoader',
    `provideTransloco({
    config: {
      availableLangs: ${JSON.stringify(Object.keys(catalogs))},
      defaultLang: 'de',
      fallbackLang: 'en',
      missingHandler: { useFallbackTranslation: true },
      reRenderOnLangChange: true,
      prodMode: true,
    },
    loader: HttpLoader,
  })`,
  );

const translateApi = (from) => ({
  show: piped('translate'),
  pipe: { name: 'TranslatePipe', from },
  service: { name: 'TranslateService', from, method: 'use' },
});

const TRANSLOCO_API = {
  show: piped('transloco'),
  pipe: { name: 'TranslocoPipe', from: '@jsverse/transloco' },
  service: { name: 'TranslocoService', from: '@jsverse/transloco', method: 'setActiveLang' },
};

const peer = (config, api) => (site) => ({
  ...siteFiles(site, api),
  ...catalogFiles(site, 'public/i18n'),
  'src/app/app.config.ts': config(site),
});

const ours = (site) => ({
  ...siteFiles(site, translateApi('ngx-phrasebook')),
  ...catalogFiles(site, 'src/i18n'),
});

/** `files` go into a new app. `ngAdd` and `optimize` say which of our schematics run on it. */
export const CONTENDERS = [
  { id: 'inlined', name: INLINED, files: (site) => siteFiles(site, { show: inlined }) },
  {
    id: 'ngx-translate',
    name: NGX_TRANSLATE,
    files: peer(ngxTranslateConfig, translateApi('ngx-translate-18')),
  },
  {
    id: 'transloco',
    name: 'Transloco 8',
    files: peer(translocoConfig, TRANSLOCO_API),
  },
  { id: 'ng-add', name: NG_ADD, files: ours, ngAdd: true },
  { id: 'optimized', name: OPTIMIZED, files: ours, ngAdd: true, optimize: true },
];
