/** The elements that @angular/localize has a word for. Any other is `TAG_` and its name. */
const ELEMENTS = new Map(
  Object.entries({
    LINK: 'a',
    BOLD_TEXT: 'b',
    LINE_BREAK: 'br',
    EMPHASISED_TEXT: 'em',
    HORIZONTAL_RULE: 'hr',
    ITALIC_TEXT: 'i',
    LIST_ITEM: 'li',
    ORDERED_LIST: 'ol',
    PARAGRAPH: 'p',
    SMALL_TEXT: 'small',
    UNDERLINED_TEXT: 'u',
    UNORDERED_LIST: 'ul',
    STRIKETHROUGH_TEXT: 's',
  }),
);

/**
 * Gives the function that turns the placeholders of one @angular/localize message into ours, in
 * order. It goes by the name alone, which is all that every format has.
 */
export function angularNames(
  originals: Record<string, string> = {},
): (name: string, original?: string) => string {
  const open: { base: string; tag: string }[] = [];
  return (name, original) => {
    if (original) originals[name] = original;
    const [, edge, base = '', number = ''] =
      /^(?:(START|CLOSE)_)?(.+?)(?:_(\d+))?$/.exec(name) ?? [];
    const element =
      ELEMENTS.get(base) ?? base.replace(/^TAG_/, '').toLowerCase().replace(/_/g, '-');
    if (edge === 'START') open.push({ base, tag: element + number });
    if (edge === 'START') return `<${element + number}>`;
    // `START_LINK_1` is closed by a plain `CLOSE_LINK`.
    const partner = open.map((each) => each.base).lastIndexOf(base);
    if (edge) return `</${partner < 0 ? element : open.splice(partner, 1)[0].tag}>`;
    return /^(TAG_|LINE_BREAK$|HORIZONTAL_RULE$)/.test(base)
      ? `<${element + number}/>`
      : `{{${name}}}`;
  };
}
