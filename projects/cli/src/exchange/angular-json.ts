import { evaluate } from '@humanwhocodes/momoa';
import { isIcu, pieces } from '@phrasebook/syntax';
import { Failure, parseJson, shownPath } from '@phrasebook/tooling';
import { assertSize } from '../catalogs/scan-json';
import { angularNames } from './angular-names';
import { assertUnitCount, isOvergrown } from './limits';
import type { Delivery, ReadContext } from './units';

/** A placeholder is `{$NAME}`, and within ICU `{NAME}`. */
function convert(message: string): string {
  if (isOvergrown(message)) return message;
  const nameOf = angularNames();
  const placeholder = isIcu(message) ? /^{\$?([\w-]+)}$/ : /^{\$([\w-]+)}$/;
  return Array.from(pieces(message), ({ kind, written }) =>
    kind === 'param' ? written.replace(placeholder, (_, name) => nameOf(name)) : written,
  ).join('');
}

export function readAngularJson(text: string, { path, isAngular }: ReadContext): Delivery {
  assertSize({ path, text });
  const { locale, translations } = evaluate(parseJson({ path, text })) as {
    locale?: string;
    translations?: object;
  };
  if (!isAngular || typeof locale !== 'string' || typeof translations !== 'object') {
    throw new Failure(
      `${shownPath(path)}: JSON is imported only from @angular/localize, with --as-source. Put a catalog of your own into the catalogs' folder.`,
    );
  }
  assertUnitCount(path, Object.keys(translations ?? {}).length);
  return {
    lang: locale,
    units: Object.entries(translations ?? {}).map(([key, message]) => ({
      key,
      target: convert(String(message)),
    })),
  };
}
