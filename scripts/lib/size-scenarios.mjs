// What each scenario adds to the app of bundle-size.mjs.

export const PIPE = 'Provider, service and pipe';
export const DIRECTIVE = 'With the directive';
export const HTTP = 'With the HTTP loader';
export const ICU = 'With ICU';
export const NG_ADD = 'What ng add writes';
export const SITE = 'A whole site';

export const USES_DIRECTIVE = {
  imports: 'TranslateDirective',
  template: '<p translate="k"></p>',
};

/** The provider, the service and the pipe of a library with the classic API, and what `more` adds. */
export function classicApp(library, more = {}) {
  const {
    config = 'loader: { provide: TranslateLoader, useValue: loader }',
    features = '',
    head = '',
    imports = '',
    template = '',
  } = more;
  return {
    head: `import { TranslateDirective, TranslateLoader, TranslatePipe, TranslateService, provideTranslateService } from '${library}';
${head}`,
    imports: `TranslatePipe, ${imports}`,
    template: `{{ 'k' | translate }}${template}`,
    fields: `used = inject(TranslateService).use('en');`,
    providers: `provideTranslateService({ ${config} }, ${features})`,
    routes: more.routes,
  };
}

const ours = (more) => classicApp('ngx-phrasebook', more);

/** As in schematics/ng-add, for an app without a server. */
const AFTER_NG_ADD = {
  head: `import { provideTranslateCatalogLoader, withDocumentLanguage, withPreload } from 'ngx-phrasebook';
import { withInitialRoutePreload } from 'ngx-phrasebook/router';`,
  config: `lang: 'en', fallbackLang: 'en', langs: ['en', 'de'], retry: 2,
    loader: provideTranslateCatalogLoader((lang) => import(\`./i18n/\${lang}.json\`))`,
  features: 'withPreload(), withInitialRoutePreload(), withDocumentLanguage()',
};

const WHOLE_SITE = {
  head: `${AFTER_NG_ADD.head}
import { withLanguageDetection, withPersistence } from 'ngx-phrasebook';
import { withIcu } from 'ngx-phrasebook/icu';
import { LocaleCurrencyPipe, LocaleDatePipe } from 'ngx-phrasebook/locale';
import { languageRoutes, withAlternateLinks, withLanguageInUrl, withTranslatedTitles } from 'ngx-phrasebook/router';
import { withServerRendering } from 'ngx-phrasebook/ssr';`,
  config: AFTER_NG_ADD.config,
  features: `${AFTER_NG_ADD.features}, withIcu(), withLanguageDetection(), withPersistence(),
    withLanguageInUrl({ paths: { de: { page: 'seite' } } }), withTranslatedTitles(),
    withAlternateLinks({ origin: 'https://shop.example' }), withServerRendering()`,
  imports: `${USES_DIRECTIVE.imports}, LocaleCurrencyPipe, LocaleDatePipe`,
  template: `${USES_DIRECTIVE.template}{{ 0 | localeDate }}{{ 1 | localeCurrency: 'EUR' }}`,
  routes: 'languageRoutes(routes)',
};

export const SCENARIOS = {
  [PIPE]: ours(),
  [DIRECTIVE]: ours(USES_DIRECTIVE),
  [HTTP]: ours({
    head: `import { provideTranslateHttpLoader } from 'ngx-phrasebook/http';`,
    config: 'loader: provideTranslateHttpLoader()',
  }),
  [ICU]: ours({ head: `import { withIcu } from 'ngx-phrasebook/icu';`, features: 'withIcu()' }),
  [NG_ADD]: ours(AFTER_NG_ADD),
  [SITE]: ours(WHOLE_SITE),
};
