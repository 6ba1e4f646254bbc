import * as ng from '@angular/compiler';
import { bareName, localName } from './elements';
import type { Directive } from './types';

function selectorOf(element: ng.Element): ng.CssSelector {
  const selector = new ng.CssSelector();
  selector.setElement(localName(element));
  for (const attribute of element.attrs) {
    const name = bareName(attribute);
    selector.addAttribute(name, name === attribute.name ? attribute.value : '');
    if (attribute.name === 'class')
      for (const each of attribute.value.split(/\s+/)) selector.addClassName(each);
  }
  return selector;
}

function parse(selector: string): ng.CssSelector[] {
  try {
    return ng.CssSelector.parse(selector);
  } catch {
    // Angular reports a selector that does not parse.
    return [];
  }
}

/** Whether `<ng-content select>` would take the element. */
export function fitsSlot(element: ng.Element, slot: string): boolean {
  const matcher = new ng.SelectorMatcher();
  matcher.addSelectables(parse(slot));
  return slot === '*' || matcher.match(selectorOf(element), null);
}

/** Finds the directives whose selectors match an element. */
export class DirectiveIndex {
  readonly #matcher = new ng.SelectorMatcher<Directive>();

  constructor(directives: readonly Directive[]) {
    for (const each of directives) this.#matcher.addSelectables(parse(each.selector ?? ''), each);
  }

  on(element: ng.Element): Directive[] {
    const found: Directive[] = [];
    this.#matcher.match(selectorOf(element), (_, directive) => found.push(directive));
    return found;
  }
}
