export { languageGuard, languageRoutes, translationsGuard } from './guards';
export { LanguageLinkPipe } from './language-link-pipe';
export {
  type LanguageServerRoute,
  type LanguageServerRoutesOptions,
  languageServerRoutes,
} from './language-server-routes';
export type { PageAlternates } from './page-alternates';
export { TranslateTitle } from './translate-title';
export type { LanguageUrls } from './url-map';
export { type AlternateLinksOptions, withAlternateLinks } from './with-alternate-links';
export { withLanguageInUrl } from './with-language-in-url';
export { withInitialRoutePreload } from './with-initial-route-preload';
export { type TranslatedTitlesOptions, withTranslatedTitles } from './with-translated-titles';

// No public API: only the code that `phrasebook build` writes calls it.
export { partsByRoute as ɵpartsByRoute } from './parts-by-route';
