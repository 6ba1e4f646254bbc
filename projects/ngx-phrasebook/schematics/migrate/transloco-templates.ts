import type * as ng from '@angular/compiler';
import type { FileEdit } from './file-edit';

const NO_LANG = 'The block has no "currentLang". Read the service\'s lang() instead.';

const ON_TEMPLATE = new Map(
  Object.entries({
    '': '',
    Read: 'Prefix',
    Prefix: 'Prefix',
    Scope: 'Scope',
    Lang: 'Lang',
    LoadingTpl: 'Loading',
  }),
);

/** Transloco puts a scope's keys under its name in camel case. */
export function scopeSource(
  name: string,
  alias = name.replace(/[\s_/-]+(.)/g, (_, letter: string) => letter.toUpperCase()),
  quote = "'",
): string {
  const quoted = (text: string): string => quote + text + quote;
  return alias === name ? quoted(name) : `{ name: ${quoted(name)}, alias: ${quoted(alias)} }`;
}

export function convertExpression(source: string, offset: number, edit: FileEdit): void {
  for (const { 0: written, index } of source.matchAll(/(?<!\|)\|\s*transloco\b/g)) {
    const end = offset + index + written.length;
    edit.splice(end - 'transloco'.length, end, 'translate');
  }
  for (const { 0: written, index } of source.matchAll(/\|static(?=['"]|$)/g))
    edit.splice(offset + index, offset + index + written.length, '');
}

function convertMicrosyntax(
  { keySpan, valueSpan, sourceSpan }: ng.Attribute,
  edit: FileEdit,
): void {
  if (!keySpan || !valueSpan) return;
  const { offset } = valueSpan.start;
  const source = edit.text.slice(offset, valueSpan.end.offset);
  if (source.includes('currentLang')) edit.note(sourceSpan.start.offset, NO_LANG);
  edit.splice(keySpan.start.offset, keySpan.end.offset, '*translateBlock');
  for (const { 1: word, index } of source.matchAll(/(?<=(?:^|[;,])\s*)(read|loadingTpl)\b/g)) {
    edit.splice(
      offset + index,
      offset + index + word.length,
      word === 'read' ? 'prefix' : 'loading',
    );
  }
  for (const { 0: written, 1: quote, 2: name, index } of source.matchAll(
    /(?<=\bscope\s*:?\s*)(['"])([\w/-]+)\1/g,
  )) {
    edit.splice(
      offset + index,
      offset + index + written.length,
      scopeSource(name, undefined, quote),
    );
  }
}

export function convertElement({ name, attrs }: ng.Element, edit: FileEdit): void {
  const star = attrs.find((each) => each.name === '*transloco');
  if (star) convertMicrosyntax(star, edit);
  const found = attrs.flatMap((attribute) => {
    const suffix = /^\[?transloco(\w*)]?$/.exec(attribute.name)?.[1];
    if (suffix === undefined) return [];
    const onElement = suffix === '' || suffix === 'Params' ? `translate${suffix}` : undefined;
    const onTemplate =
      ON_TEMPLATE.has(suffix) && !(suffix === 'Scope' && /[/_-]/.test(attribute.value))
        ? `translateBlock${ON_TEMPLATE.get(suffix)}`
        : undefined;
    return [{ attribute, renamed: name === 'ng-template' ? onTemplate : onElement }];
  });
  const lang = attrs.find((each) => each.name.startsWith('let-') && each.value === 'currentLang');
  if (lang && found.length) edit.note(lang.sourceSpan.start.offset, NO_LANG);
  const stuck = found.find(({ renamed }) => !renamed)?.attribute;
  if (stuck)
    return edit.note(
      stuck.sourceSpan.start.offset,
      `${stuck.name} has no counterpart here. Use *translateBlock, which takes scope, prefix and lang.`,
    );
  for (const {
    attribute: { keySpan, name: old },
    renamed = '',
  } of found) {
    if (keySpan) edit.splice(keySpan.start.offset, keySpan.end.offset, old.replace(/\w+/, renamed));
  }
}
