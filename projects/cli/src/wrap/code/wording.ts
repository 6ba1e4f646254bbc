/** How much a string reads like a text, whatever holds it. */
export type Wording =
  /** `Nothing was found`: a text wherever it stands. */
  | 'sentence'
  /** `Dashboard`: a text, unless it is an id. */
  | 'word'
  /** `NEW` or `per page`: a text only under a name such as `label`. */
  | 'faint'
  | 'none';

const TECHNICAL = [
  // A URL, path, address, selector, colour or media query
  /^([a-z]+:\S|www\.|\.{0,2}\/|[#.[@&?$_]\S|\((min|max|prefers)-|\S+@\S+$)/,
  // A key, a constant, a file or a name in code
  /^([\w*-]+([._/:=][\w*-]+)+[./]?|[a-z][a-z\d]+([A-Z][a-z\d]*)+|[a-z\d]+(-+[a-z\d]*)+)$/,
  // CSS and script
  /\b(rgba?|hsla?|var|calc|url|translate[XY3d]*|rotate|scale|cubic-bezier)\(|\d(px|r?em|ms|fr|vh|vw)\b|sans-serif|monospace|=>|[;{]\s*\n|\w=["'\w]/,
  /^return\b.*;$|^function\b.*\(/,
  // The path of a drawing
  /^[Mm][\d\s,.-][\d\s,.a-zA-Z-]*\d[\s,.-]\d[\d\sa-zA-Z,.-]*$/,
  // The pattern of a date
  /^(([yYMLdDEHhmsSaAZz])\2*([\s,./:T'-]+|$))+$/,
  // A header, a query or an action's type
  /^(Bearer|Basic)\b\s*$|^(Content|Accept|X|Cache|Access)-[A-Z]|^(SELECT|INSERT|UPDATE|DELETE) .*\b(FROM|INTO|SET)\b/,
];

const TEXT_NAME =
  /(^|_)(name|names|tabs|steps|months|days|weekdays|error|status|empty\w*)$|(title|label|text|header|heading|caption|message|msg|description|desc|tooltip|hint|placeholder|summary|subject|question|answer|warning|greeting|display_name)s?$/;

function inSnakeCase(name: string): string {
  return name.replace(/(?<=[a-z\d])(?=[A-Z])|-/g, '_').toLowerCase();
}

/** The last word of the name of what holds an id, a style or an address. */
const CODE_NAME =
  /(^|_)(id|key|code|type|kind|class|classes|class_name|style|icon|color|colour|url|uri|href|src|path|link|route|redirect_to|field|prop|method|format|pattern|regex|selector|token|font|family|mode|event|role|locale|lang|zone|accept|authorization|animation|easing|transition|transform|password|username|version|sort|sort_by|order_by)s?$/;

export function isTextName(name: string): boolean {
  return TEXT_NAME.test(inSnakeCase(name));
}

export function isCodeName(name: string): boolean {
  return CODE_NAME.test(inSnakeCase(name));
}

/** @param written The strings of a message, with a space for each value. */
export function wordingOf(written: string): Wording {
  const text = written.replace(/<\/?[a-z][^<>]*>/g, ' ').trim();
  if (!/\p{L}{2}|\p{Lo}/u.test(text) || TECHNICAL.some((each) => each.test(text))) return 'none';
  // A script without capitals is seldom used for ids.
  if (/\p{Lo}/u.test(text)) return 'sentence';
  const tokens = text.split(/\s+/);
  const words = tokens.filter((each) => /^["'(¿¡]?\p{L}[\p{L}\p{M}'’]*["').,:;!?…]*$/u.test(each));
  const hasCapital = /(^|[\s"'(¿¡])\p{Lu}\p{Ll}/u.test(text);
  if (tokens.length === 1) {
    if (/^\w+$/.test(text) && /[a-z][A-Z]|\d/.test(text)) return hasCapital ? 'faint' : 'none';
    if (hasCapital) return /[.!?…]$/.test(text) ? 'sentence' : 'word';
    return words.length ? 'faint' : 'none';
  }
  if (hasCapital) return words.length ? 'sentence' : 'word';
  // A list of classes has hyphens in most of its names.
  if (words.length * 3 < tokens.length * 2 && /[a-z]-[a-z\d]/.test(text)) return 'none';
  if (words.length > 2 || /^\d+ \p{L}+ \p{L}+$/u.test(text)) return 'sentence';
  return words.length ? 'faint' : 'none';
}
