import type * as ng from '@angular/compiler';
import { holdsText } from './attributes';
import { isCustom, isSvg, localName, targetName } from './elements';
import type { TemplateOptions } from './types';

/** Whether a value is for a reader. Only the app's authors can settle an `open` one. */
export type Verdict = 'text' | 'open' | 'data';

/** What HTML, Angular and its common libraries read as code. */
const CODE_ATTRIBUTE =
  /^(?:[(*#@[].*|(?:on|bindon|let|ref|i18n|aria|ng|xmlns|data-(?:test|cy|qa))(?:[-:].*)?|data-testid|(?:class|style|animate)\..*|(?:ng|fx|gd|routerLink|formControl|formGroup|formArray)(?:[A-Z.].*)?|on[a-z]+|accept|accesskey|allow|autocomplete|charset|for|form|fragment|headers|itemprop|lang|list|media|part|ping|referrerpolicy|rel|role|sandbox|select|sizes|slot|srcdoc|srcset|translate|triggers?)$/;
/** These sound like text, and name a field or a mode. */
const FALSE_FRIEND = /^(?:(?:bind|float|option|optionGroup)Label|(?:mat|cdk)-sort-header)$/;
/** These go by the last word of a name, as in `panelClass`. */
const CODE_WORD =
  /^(?:align|class|classes|colou?r|def|family|font|format|href|icon|ids?|keys?|mask|path|pattern|placement|position|selector|src|styles?|target|url)$/;
const DATA_WORD =
  /^(?:active|by|category|code|data|default|field|filter|group|html|kind|mode|model|name|query|search|selected|state|status|tab|tag|type|value|when)$/;
const TEXT_WORD =
  /^(?:alt|caption|description|footer|header|heading|headline|help|hint|label|legend|message|msg|placeholder|popover|subheader|subheading|subtitle|summary|text|tip|title|tooltip)$/;
/** Their `name` and `value` are what a form or a lookup gets. */
const CONTROL = /(?:^|-)(?:button|checkbox|chip|icon|input|option|outlet|radio|segment|toggle)\b/;

const PLAIN_WORD = /^[("'“‘¿¡]*\p{L}[\p{Ll}\p{Lo}\p{M}'’]*[)"'”’.,:;!?…]*$/u;
const CODE_SIGN = /[{}<>=\\|^`_]|\w\(|\$\w*\p{L}|^(?:SELECT|INSERT|UPDATE|DELETE) .*[a-z*]/u;
const DATE_PATTERN = /^(?:([yMdEHhmsaDY])\1*(?:[\s,./:-]+|$)){2,}$/;

type Shape = 'sentence' | 'label' | 'phrase' | 'word' | 'code';

/** `Pick a date.` is a sentence, `New York` a label, `no rows` a phrase, and `primary` a word. */
function shapeOf(value: string): Shape {
  const words = value.split(/\s+/).filter((word) => /\p{L}/u.test(word));
  const plain = words.filter((word) => PLAIN_WORD.test(word));
  if (CODE_SIGN.test(value) || DATE_PATTERN.test(value)) return 'code';
  // Code is written in ASCII, and these scripts have no capitals or spaces to go by.
  if (/\p{Lo}{2}/u.test(value)) return 'sentence';
  const isCapital = /^[^\p{L}]*\p{Lu}/u.test(value);
  const isClosed = /\p{L}[.!?…]+$/u.test(value) && plain.length > 0;
  if (!isCapital && !isClosed) {
    if (plain.length <= words.length * 0.75) return 'code';
    return /\s/.test(value) ? 'phrase' : 'word';
  }
  const hasSmallWord = plain.some((word) => /^\p{Ll}/u.test(word));
  if (hasSmallWord && (isClosed || words.length > 2)) return 'sentence';
  if (plain.length || words.length > 1 || /^\p{Lu}\p{Ll}*-\p{L}+$/u.test(value)) return 'label';
  return /^\p{L}+$/u.test(value) ? 'word' : 'code';
}

function lastWord(name: string): string {
  return (name.split(/[-_.]|(?<=[a-z\d])(?=[A-Z])/).at(-1) ?? '').toLowerCase();
}

/** How the config names an attribute. A word such as `value` means something else on each element. */
export function settingFor(element: ng.Element, attribute: ng.Attribute): string {
  const name = targetName(attribute);
  return DATA_WORD.test(name) || name === 'content' ? `${localName(element)}[${name}]` : name;
}

function isNamedIn(
  list: readonly string[] | undefined,
  element: ng.Element,
  attribute: ng.Attribute,
): boolean {
  const name = targetName(attribute);
  return !!list?.some((each) => each === name || each === `${localName(element)}[${name}]`);
}

/** Tells the attributes and inputs that hold text from those that hold data. */
export class Inputs {
  constructor(private readonly options: TemplateOptions) {}

  /** Whether the config says that it holds text. */
  isDeclaredText(element: ng.Element, attribute: ng.Attribute): boolean {
    return isNamedIn(this.options.attributes, element, attribute);
  }

  /** The verdict that holds whatever the value is, if there is one. */
  settled(element: ng.Element, attribute: ng.Attribute): Verdict | undefined {
    const name = targetName(attribute);
    if (isNamedIn(this.options.ignoreAttributes, element, attribute)) return 'data';
    if (this.isDeclaredText(element, attribute) || holdsText(element, attribute)) return 'text';
    const isControl = !isCustom(element) || CONTROL.test(element.name);
    const isCode =
      isSvg(element) ||
      element.name === 'meta' ||
      CODE_ATTRIBUTE.test(name) ||
      FALSE_FRIEND.test(name) ||
      CODE_WORD.test(lastWord(name)) ||
      (isControl && /^(name|type|value)$/.test(name));
    return isCode ? 'data' : undefined;
  }

  /** Whether a variable that is bound here reaches the reader. */
  shows(element: ng.Element, attribute: ng.Attribute): boolean {
    const settled = this.settled(element, attribute);
    return settled ? settled === 'text' : TEXT_WORD.test(lastWord(targetName(attribute)));
  }

  /** The verdict on an attribute that nothing settles, from the strings that it may hold. */
  judge(attribute: ng.Attribute, values: readonly string[]): Verdict {
    const name = targetName(attribute);
    const verdicts = values.map((value) => verdictOf(name, value.trim()));
    if (verdicts.every((each) => each === 'data')) return 'data';
    // Scripts and styles read `data-` attributes too.
    return verdicts.every((each) => each === 'text') && !name.startsWith('data-') ? 'text' : 'open';
  }
}

/** Whether a string may be text, in a list or object that is written out in an input of this name. */
export function mayBeText(name: string, value: string): boolean {
  return !CODE_WORD.test(lastWord(name)) && verdictOf(name, value) !== 'data';
}

function verdictOf(name: string, value: string): Verdict {
  const shape = shapeOf(value);
  const word = lastWord(name);
  if (TEXT_WORD.test(word)) {
    if (shape === 'code') return /\p{L} \p{Ll}{2,}\b(?!-)/u.test(value) ? 'open' : 'data';
    if (shape !== 'word' || /^\p{Lu}/u.test(value)) return 'text';
    return /^(true|false)$/.test(value) ? 'data' : 'open';
  }
  if (shape === 'code' || shape === 'word') return 'data';
  return shape === 'sentence' && !DATA_WORD.test(word) ? 'text' : 'open';
}
