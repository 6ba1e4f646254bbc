// What an element's own markup tells of styles that are in no stylesheet of the app.
import type { Box } from './boxes';

export const LAYOUT_VALUE = /flex|grid/;
/** In Tailwind, Bootstrap and their like, with any breakpoint. */
export const LAYOUT_CLASS = /(^|[\s:])(tw-|d-(\w+-)?)?(inline-)?(flex|grid)(\s|$)/;
const LAYOUT_DIRECTIVE = /^(fxlayout|mat-?dialog-?actions$)/;
const MATERIAL_LAYOUT =
  /^mat-(toolbar(-row)?|card(-actions|-header)?|(header-|footer-)?(cell|row)|panel-(title|description)|dialog-actions|action-row|tree-node|grid-tile(-header|-footer)?)$/;
const CHILDREN_CLASS = /(^|:)((tw-)?(space|divide)-[xy](-|$)|\*:|\[&>)/;

export function isLayout({ name, attributes }: Box): boolean {
  const style = attributes.get('style') ?? attributes.get('ngstyle') ?? '';
  const display = /\bdisplay\W*:([^;]*)/.exec(style)?.[1] ?? attributes.get('style.display');
  return (
    LAYOUT_VALUE.test(display ?? '') ||
    LAYOUT_CLASS.test(attributes.get('class') ?? '') ||
    MATERIAL_LAYOUT.test(name) ||
    [...attributes.keys()].some((each) => LAYOUT_DIRECTIVE.test(each))
  );
}

/** A class of Tailwind's that styles the element's children. */
export function childrenClassOf({ attributes }: Box): string | undefined {
  return attributes
    .get('class')
    ?.split(' ')
    .find((each) => CHILDREN_CLASS.test(each));
}
