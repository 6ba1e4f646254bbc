import * as ng from '@angular/compiler';

function names(list: string): ReadonlySet<string> {
  return new Set(list.split(/\s+/));
}

const INLINE = names(`a abbr b bdi bdo br cite code data del dfn em i img ins kbd mark q s samp
  small span strong sub sup time tspan u var wbr`);
/** These may stand within a sentence, or beside a label. */
const EITHER = names(`button input label meter ng-container ng-content output progress select svg
  textarea`);
const VERBATIM = names('code kbd math pre samp script style var');
const NO_MARKUP = names('dl ol optgroup option select table tbody tfoot thead title tr ul');
const PLAIN_ATTRIBUTE =
  /^(?:class|id|style|href|target|rel|title|lang|dir|role|type|name|for|value|src|alt|label|placeholder|hidden|disabled|download|required|readonly|tabindex|contenteditable|translate|routerLink|ngClass|ngStyle|ngPreserveWhitespaces|i18n|(?:aria|data|i18n)-.*|(?:attr|class|style)\..*|[(*#].*)$/;

export const SWALLOWED =
  'Angular does not show an ICU right after a void element; put it in an <ng-container>';

export function localName({ name }: ng.Element): string {
  return name.replace(/^:\w+:/, '').toLowerCase();
}

export function bareName({ name }: ng.Attribute): string {
  return name.replace(/^\[(.*)]$|^bind-(.*)/, '$1$2');
}

/** What it sets, be it static, bound or bound with `attr.`. */
export function targetName(attribute: ng.Attribute): string {
  return bareName(attribute).replace(/^attr\./, '');
}

export function attributeOf({ attrs }: ng.Element, name: string): ng.Attribute | undefined {
  return attrs.find((each) => each.name === name);
}

export function isVoid({ name }: ng.Element): boolean {
  return ng.getHtmlTagDefinition(name).isVoid;
}

export function isSvg({ name }: ng.Element): boolean {
  return name.startsWith(':svg:');
}

export function isCustom(element: ng.Element): boolean {
  return (
    element.name.includes('-') && !/^ng-(container|template|content)$/.test(localName(element))
  );
}

export function mayHaveDirective({ attrs }: ng.Element): boolean {
  return attrs.some((each) => !PLAIN_ATTRIBUTE.test(bareName(each)));
}

export function isIcon(element: ng.Element): boolean {
  const classes = attributeOf(element, 'class')?.value ?? '';
  return (
    /(^|-)icon$/.test(localName(element)) ||
    /(^|\s)(material-(icons|symbols)|google-symbols)/.test(classes) ||
    (element.name === 'i' && /(^|[\s-])icons?(\s|$)/.test(classes))
  );
}

/** Its content is no prose. */
export function isVerbatim(element: ng.Element): boolean {
  return VERBATIM.has(localName(element)) || isIcon(element);
}

/** HTML's own `translate`, if the element says so. */
export function saysTranslate(element: ng.Element): boolean | undefined {
  const value = attributeOf(element, 'translate')?.value.toLowerCase();
  if (value === 'yes') return true;
  const classes = attributeOf(element, 'class')?.value ?? '';
  return value === 'no' || /(^|\s)notranslate(\s|$)/.test(classes) ? false : undefined;
}

/** Its own text is a key, or a draft that the directive replaces. */
export function hasDirective({ attrs }: ng.Element): boolean {
  return attrs.some((each) => bareName(each) === 'translate' && !/^(yes|no)$/i.test(each.value));
}

/** Whether a component around it may project it to a place of its own. */
function isSlotted(element: ng.Element, parent: ng.Element | undefined): boolean {
  if (!parent || !(isCustom(parent) || mayHaveDirective(parent))) return false;
  return element.attrs.some(
    ({ name, value }) =>
      /^(slot|ngProjectAs)$/.test(name) || (!value && !PLAIN_ATTRIBUTE.test(name)),
  );
}

/** A link or an emphasis with a directive is as a rule within a sentence, where a `<span>` is beside one. */
function isPhrase(element: ng.Element): boolean {
  const isNamed = element.attrs.some(({ name }) => /^(slot|ngProjectAs|mat[A-Z-].*)$/.test(name));
  return (
    !isNamed && !isIcon(element) && /^(a|abbr|b|code|em|kbd|mark|q|strong|u)$/.test(element.name)
  );
}

/** How an element stands to the text beside it. */
export function flowOf(element: ng.Element, parent?: ng.Element): 'inline' | 'either' | 'block' {
  const name = localName(element);
  if (isSlotted(element, parent) && !isPhrase(element))
    return INLINE.has(name) || EITHER.has(name) || isCustom(element) ? 'either' : 'block';
  if (INLINE.has(name) || isIcon(element)) return 'inline';
  return EITHER.has(name) || isCustom(element) ? 'either' : 'block';
}

/** Why an element cannot move from its parent into a `*translateTag`. */
export function whyFixed(element: ng.Element, parent: ng.Element | undefined): string | undefined {
  const tag = `<${localName(element)}>`;
  if (parent && (NO_MARKUP.has(localName(parent)) || isSvg(parent)))
    return `<translate-rich> cannot stand in <${localName(parent)}>`;
  if (
    element.attrs.some(({ name }) => name.startsWith('*')) ||
    /^ng-(template|content)$/.test(element.name)
  )
    return `${tag} is conditional or projected within the sentence; write a message for each case`;
  if (hasReference(element))
    return `a template reference on ${tag} would be out of reach within <translate-rich>`;
  if (!element.endSourceSpan && !isVoid(element)) return `${tag} has no end tag`;
  if (isVoid(element) && element.children.length) return SWALLOWED;
  return undefined;
}

/** Whether, for all that the template tells, the parent may project the element by a selector. */
export function mayBeProjected(element: ng.Element, parent: ng.Element): boolean {
  const isHost = isCustom(parent) || parent.attrs.some(({ name }) => /^mat/.test(name));
  const isKnown = !isCustom(parent) || parent.name.startsWith('mat-');
  return (
    isSlotted(element, parent) || (isHost && (!isKnown || isCustom(element) || isIcon(element)))
  );
}

function hasReference(node: ng.Node): boolean {
  if (node instanceof ng.Block) return node.children.some(hasReference);
  return (
    node instanceof ng.Element &&
    (node.attrs.some(({ name }) => /^(#|ref-)/.test(name)) || node.children.some(hasReference))
  );
}
