// What the command and the schematics share with the library, so that all read a message alike.
// It is not published.
export { type IcuOptions, isIcu, parseIcu } from './icu/parse-icu';
export { optionsOf } from './icu/styles';
export { ENGLISH_LABELS } from './material/english-labels';
export { findValue } from './src/catalog/find';
export { baseLangs } from './src/catalog/language-ids';
export * from './src/catalog/live-protocol';
export { intlLocale, languageTag } from './src/catalog/locales';
export { matchVariety } from './src/catalog/match-lang';
export { mergeCatalogs } from './src/catalog/merge';
export { pieces } from './src/catalog/pieces';
export { paramPath, parseMessage } from './src/catalog/placeholders';
export { assertDepth, isGroup } from './src/catalog/shape';
