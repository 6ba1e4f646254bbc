export { languageGuard, languageRoutes, translationsGuard } from './guards';
export { LanguageLinkPipe } from './language-link-pipe';
export type { PageAlternates } from './page-alternates';
export { providePublicPages, publicPagesRoute } from './provide-public-pages';
export type { PublicPagesOptions } from './public-pages';
export { TranslateTitle } from './translate-title';
export type { LanguageUrls } from './url-map';
export { type AlternateLinksOptions, withAlternateLinks } from './with-alternate-links';
export { withLanguageInUrl } from './with-language-in-url';
export { type TranslatedTitlesOptions, withTranslatedTitles } from './with-translated-titles';

// No public API: only the code that `phrasebook build` writes calls it.
export { partsByRoute as ɵpartsByRoute } from './parts-by-route';
