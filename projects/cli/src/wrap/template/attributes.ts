import * as ng from '@angular/compiler';
import type { Splice } from '@phrasebook/tooling';
import {
  attributeOf,
  bareName,
  isCustom,
  isSvg,
  localName,
  mayHaveDirective,
  targetName,
} from './elements';
import { Unsafe, rangeOf } from './parts';
import type { TemplateTypes } from './types';

const TEXT_ATTRIBUTES = new Set(
  `alt aria-description aria-label aria-placeholder aria-roledescription aria-valuetext ariaLabel
  innerText label matBadgeDescription matTooltip placeholder sortActionDescription textContent
  title`.split(/\s+/),
);
/** The elements on which an attribute is also a property. */
const PROPERTIES = new Map([
  ['title', /^/],
  ['value', /^(input|option)$/],
  ['placeholder', /^(input|textarea)$/],
  ['alt', /^(img|area|input)$/],
  ['label', /^(option|optgroup|track)$/],
]);
/** Material's selectors that take `aria-label` as an input, and pass it on or overwrite it. */
const ARIA_INPUT =
  /^(mat-(autocomplete|button-toggle|checkbox|(basic-)?chip(-option|-row)?|datepicker-toggle|dialog-close|menu|radio-button|select|slide-toggle|step|tab|tab-group|timepicker(-toggle)?)|matDialogClose|cdk-step)$/;

/** Whether it is one of the attributes that always hold text. */
export function holdsText(element: ng.Element, attribute: ng.Attribute): boolean {
  const name = targetName(attribute);
  // SVG has no such attribute, so nobody reads it.
  if (name === 'alt' && isSvg(element)) return false;
  if (TEXT_ATTRIBUTES.has(name)) return true;
  const type = name === 'value' && element.name === 'input' && attributeOf(element, 'type')?.value;
  return /^(submit|reset|button)$/.test(type || '');
}

function ariaTarget(element: ng.Element, name: string): string {
  const selectors = [element.name, ...element.attrs.map(bareName)];
  if (name === 'aria-label' && selectors.some((each) => ARIA_INPUT.test(each))) return name;
  if (!isCustom(element) || /^(mat|cdk)-/.test(element.name)) return `attr.${name}`;
  // From this version on, the binding sets the input if there is one, and else the attribute.
  if (Number(ng.VERSION.major) >= 21) return name;
  throw new Unsafe(`bind [${name}] if <${element.name}> has that input, and else [attr.${name}]`);
}

/** What to bind so that a static attribute's value arrives where it did. */
export function bindingTarget(
  element: ng.Element,
  { name }: ng.Attribute,
  types?: TemplateTypes,
): string {
  const isBound = (each: ng.Attribute): boolean => each.name !== name && targetName(each) === name;
  if (element.attrs.some(isBound))
    throw new Unsafe(`"${name}" is also bound; remove one of the two`);
  // A static attribute also sets a directive's input of that name, which `attr.` would not reach.
  const directives = (mayHaveDirective(element) && types?.directivesOn(element)) || [];
  if (directives.some((each) => each.input(name) === 'text')) return name;
  if (name.startsWith('aria-')) return ariaTarget(element, name);
  if (name.startsWith('data-')) return `attr.${name}`;
  if (/[A-Z]/.test(name) || element.name.includes('-')) return name;
  if (isSvg(element)) return `attr.${name}`;
  const owners = PROPERTIES.get(name);
  if (owners?.test(localName(element))) return name;
  if (!owners && /^(abbr|content|download|summary|value)$/.test(name)) return `attr.${name}`;
  // Any other name means something only to a directive.
  if (!owners) return name;
  if (!mayHaveDirective(element)) return `attr.${name}`;
  throw new Unsafe(`bind [${name}] if a directive here has that input, and else [attr.${name}]`);
}

export function quoteAttribute(value: string): string {
  return `"${value.replace(/&(?=#|\w+;)/g, '&amp;').replaceAll('"', '&quot;')}"`;
}

export function removalOf(attribute: ng.Attribute, code: string): Splice {
  const { start, end } = rangeOf(attribute);
  return { start: code.slice(0, start).trimEnd().length, end, text: '' };
}
