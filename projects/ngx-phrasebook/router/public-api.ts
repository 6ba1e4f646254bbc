export { languageGuard, languageRoutes, translationsGuard } from './guards';
export { LanguageLinkPipe } from './language-link-pipe';
export { TranslateTitle } from './translate-title';
export { withLanguageInUrl } from './with-language-in-url';
export { withTranslatedTitles } from './with-translated-titles';
