// For the other entry points, and for the code that `phrasebook build` writes. As in Angular, `ɵ`
// marks what is no public API and may change in any release.
export type {
  BuiltCatalogs as ɵBuiltCatalogs,
  PageTexts as ɵPageTexts,
} from './built/built-catalogs';
export type { KeyArg as ɵKeyArg, OfferedKey as ɵOfferedKey } from './catalog/keys';
export { languageTag as ɵlanguageTag } from './catalog/locales';
export { type DateReading as ɵDateReading, readDate as ɵreadDate } from './catalog/read-date';
export { forbidCaching as ɵforbidCaching } from './features/forbid-caching';
export { injectIsPageAtRisk as ɵinjectIsPageAtRisk } from './features/inject-is-page-at-risk';
export {
  type LoadOutcome as ɵLoadOutcome,
  injectLoadWatch as ɵinjectLoadWatch,
} from './features/inject-load-watch';
export { TIME_ZONE as ɵTIME_ZONE, type TimeZone as ɵTimeZone } from './features/time-zone';
export { withBuiltCatalogs as ɵwithBuiltCatalogs } from './features/with-built-catalogs';
export {
  type LoadWrapper as ɵLoadWrapper,
  NEEDS_WHOLE_CATALOGS as ɵNEEDS_WHOLE_CATALOGS,
  withLoadWrapper as ɵwithLoadWrapper,
} from './features/with-load-interceptor';
export { withServedTexts as ɵwithServedTexts } from './features/with-served-texts';
export { SERVER_IMPORT as ɵSERVER_IMPORT } from './plugins/translate-import-loader';
export {
  type RouteLanguages as ɵRouteLanguages,
  injectRouteLanguages as ɵinjectRouteLanguages,
} from './setup/inject-route-languages';
