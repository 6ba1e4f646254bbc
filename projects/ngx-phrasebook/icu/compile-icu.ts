import {
  type DateElement,
  type MessageFormatElement,
  type NumberElement,
  type PluralElement,
  type SelectElement,
  TYPE,
  type TimeElement,
} from '@formatjs/icu-messageformat-parser';
import { type ɵTimeZone as TimeZone, ɵreadDate as readDate } from 'ngx-phrasebook';
import type { IntlFormats } from './intl-formats';
import type { Slot } from './strict-icu';
import { optionsOf } from './styles';

/** `pound` gives the text of `#` in the plural around it. */
type Part = (params: object, pound: string) => string;
type Read = (params: object) => unknown;

export interface Target {
  readonly slots: readonly Slot[];
  /** The locale of the grammar. */
  readonly pluralLocale: string;
  /** The locale of numbers and dates. */
  readonly locale: string;
  readonly formats: IntlFormats;
  /** The app's zone, if it has set one. */
  readonly timeZone: (() => TimeZone | undefined) | null;
  readonly param: (name: string) => Read;
}

function toNumber(value: unknown): number {
  if (typeof value === 'number') return value;
  return typeof value === 'bigint' || (typeof value === 'string' && value.trim())
    ? Number(value)
    : NaN;
}

function branches({ options }: PluralElement | SelectElement, target: Target): Map<string, Part> {
  return new Map(
    Object.entries(options).map(([name, { value }]) => [name, compileIcu(value, target)]),
  );
}

function select(element: SelectElement, read: Read, target: Target): Part {
  const parts = branches(element, target);
  const other = parts.get('other') ?? (() => '');
  return (params, pound) => (parts.get(String(read(params))) ?? other)(params, pound);
}

function plural(element: PluralElement, read: Read, written: string, target: Target): Part {
  const parts = branches(element, target);
  const other = parts.get('other') as Part;
  const exact = new Map<number, Part>();
  for (const [name, part] of parts)
    if (name.startsWith('=')) exact.set(Number(name.slice(1)), part);
  const category = target.formats.category(target.pluralLocale, element.pluralType);
  const format = target.formats.number(target.locale);
  const { offset } = element;
  return (params) => {
    const value = read(params);
    const count = toNumber(value);
    if (Number.isNaN(count)) return other(params, String(value ?? written));
    const part = exact.get(count) ?? parts.get(category(count - offset)) ?? other;
    return part(params, format(count - offset));
  };
}

function number(element: NumberElement, target: Target): (value: unknown) => string {
  const format = target.formats.number(target.locale, optionsOf(element));
  // `Intl` keeps the digits of a bigint or a numeric string that a double would lose.
  return (value) => (Number.isNaN(toNumber(value)) ? String(value) : format(value as number));
}

function date(
  element: DateElement | TimeElement,
  { formats, locale, timeZone }: Target,
): (value: unknown) => string {
  const style = optionsOf(element);
  const byZone = new Map<string | undefined, Intl.DateTimeFormat>();
  // Made now, so that options which `Intl` refuses make the message malformed.
  byZone.set(undefined, formats.date(locale, style));
  return (value) => {
    const zone = timeZone?.();
    const read = readDate(value, zone?.momentOf);
    if (!read) return String(value);
    const id = read.whole ? 'UTC' : zone?.id;
    let format = byZone.get(id);
    if (!format) byZone.set(id, (format = formats.date(locale, { ...style, timeZone: id })));
    return format.format(read.date);
  };
}

function compileElement(element: MessageFormatElement, target: Target): Part {
  if (element.type === TYPE.pound) return (_, pound) => pound;
  if (element.type === TYPE.literal) return () => element.value;
  const { name, written } = target.slots[Number(element.value)];
  if (!name) return () => written;
  const read = target.param(name);
  if (element.type === TYPE.select) return select(element, read, target);
  if (element.type === TYPE.plural) return plural(element, read, written, target);

  let print: (value: unknown) => string = String;
  if (element.type === TYPE.number) print = number(element, target);
  if (element.type === TYPE.date || element.type === TYPE.time) print = date(element, target);
  return (params) => {
    const value = read(params);
    return value == null ? written : print(value);
  };
}

/** Builds a message from closures, as generated code would need `unsafe-eval`. */
export function compileIcu(elements: readonly MessageFormatElement[], target: Target): Part {
  const parts = elements.map((element) => compileElement(element, target));
  if (parts.length === 1) return parts[0];
  return (params, pound) => {
    let text = '';
    for (const part of parts) text += part(params, pound);
    return text;
  };
}
