export type { DateFormat, DateValue } from './dates';
export {
  type LocaleFormat,
  type NumberValue,
  type RelativeTimeOptions,
  injectLocaleFormat,
} from './locale-format';
export {
  LanguageNamePipe,
  LocaleCurrencyPipe,
  LocaleDatePipe,
  LocaleListPipe,
  LocaleNumberPipe,
  LocalePercentPipe,
  LocaleRelativeTimePipe,
  LocaleTimePipe,
} from './pipes';
