import * as ng from '@angular/compiler';
import type { Splice } from '@phrasebook/tooling';
import { localName, targetName } from './elements';
import { Unsafe, rangeOf } from './parts';

/** Without a `value`, these take their text for it. */
const TEXT_IS_VALUE =
  /^(option|(ion-select|mat-chip|mat-basic-chip|calcite|fast|fluent|ui5)-option|vaadin-item)$/;

/** Under `i18n` the value is the translation. No key keeps that: it would change with a switch. */
export const TRANSLATED_VALUE =
  'its translation is also the value that the form submits; give the option a value';

function sets({ attrs }: ng.Element, pattern: RegExp): boolean {
  return attrs.some((each) => pattern.test(targetName(each)));
}

export function takesTextAsValue(element: ng.Element): boolean {
  return TEXT_IS_VALUE.test(localName(element)) && !sets(element, /^(value|ngValue)$/);
}

/** Its text is what the user edits. */
export function isField({ name, attrs }: ng.Element): boolean {
  return (
    name === 'textarea' ||
    attrs.some((each) => each.name === 'contenteditable' && each.value !== 'false')
  );
}

/** A named submit button sends its label with the form. */
export function submitsLabel(element: ng.Element): boolean {
  const isSubmit = element.attrs.some(({ name, value }) => name === 'type' && value === 'submit');
  return element.name === 'input' && isSubmit && sets(element, /^name$/);
}

/** Writes the element's text as its `value`, so that a form gets the same in every language. */
export function keptValue(element: ng.Element, code: string): Splice {
  const shown = element.children.filter((node) => !(node instanceof ng.Comment));
  const texts = shown.filter((node) => node instanceof ng.Text);
  const written = texts
    .map((node) => code.slice(rangeOf(node).start, rangeOf(node).end))
    .join('')
    .replace(/[ \t\r\n]+/g, ' ');
  if (texts.length < shown.length || written.includes('&ngsp;'))
    throw new Unsafe(`its text is also the value of <${element.name}>; give that a value`);
  // Ionic alone keeps the white space around the text.
  const value = element.name.startsWith('ion-') ? written : written.replace(/^ | $/g, '');
  const last = element.attrs.at(-1);
  const at = last ? rangeOf(last).end : rangeOf(element).start + 1 + element.name.length;
  return { start: at, end: at, text: ` value="${value.replaceAll('"', '&quot;')}"` };
}
