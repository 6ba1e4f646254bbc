export { languageGuard, languageRoutes, translationsGuard } from './guards';
export { LanguageLinkPipe } from './language-link-pipe';
export { type RouteParts, partsByRoute } from './parts-by-route';
export { TranslateTitle } from './translate-title';
export type { LanguageUrls } from './url-map';
export { withLanguageInUrl } from './with-language-in-url';
export { withTranslatedTitles } from './with-translated-titles';
