import { inject } from '@angular/core';
import {
  type MessageFormat,
  type TranslateFeature,
  injectFormatLocale,
  intlLocale,
  withMessageFormat,
  ɵTIME_ZONE as TIME_ZONE,
} from 'ngx-phrasebook';
import { compileIcu } from './compile-icu';
import { IntlFormats } from './intl-formats';
import { withLoneParams } from './lone-params';
import { type IcuOptions, isIcu, parseIcu } from './parse-icu';

function createFormat(options: IcuOptions): MessageFormat {
  const formats = new IntlFormats();
  const localeOf = injectFormatLocale();
  const timeZone = inject(TIME_ZONE, { optional: true });
  const warned = new Set<string>();

  return (text, context) => {
    if (!isIcu(text, options)) return withLoneParams(text, context);
    const { key, lang, param } = context;
    try {
      const locale = localeOf(lang);
      const { elements, slots } = parseIcu(text, locale, options);
      const message = compileIcu(elements, {
        slots,
        locale,
        pluralLocale: intlLocale(lang),
        formats,
        timeZone,
        param,
      });
      return (params: object) => message(params, '');
    } catch (error) {
      const warning = `"${key}" in "${lang}" is malformed ICU, so it falls back: ${(error as Error).message}.`;
      if (!warned.has(warning)) console.warn(warning);
      warned.add(warning);
      return undefined;
    }
  };
}

/**
 * Turns on ICU messages: plurals, selects, numbers and dates. Messages with only `{{ }}`
 * placeholders are not read as ICU, unless `allMessages` is set.
 *
 * ```ts
 * provideTranslateService(config, withIcu());
 * ```
 */
export function withIcu(options: IcuOptions = {}): TranslateFeature {
  return withMessageFormat(() => createFormat(options));
}
