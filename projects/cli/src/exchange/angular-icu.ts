import { type IcuOptions, isIcu, pieces } from '@phrasebook/syntax';
import { isOvergrown } from './limits';
import type { Returned } from './units';

/** Angular shows nothing for a count that has no case. Here, a plural has to say so. */
function withOtherCases(message: string): string {
  /** The syntax of each open argument, without the texts of its cases. */
  const open: string[] = [];
  let result = '';
  for (const { written, depth } of pieces(message)) {
    if (depth % 2 === 0) {
      if (written === '{') open.push('');
    } else if (written !== '}') open[open.length - 1] += written;
    else {
      const syntax = open.pop() ?? '';
      if (/^[^,]+,\s*plural\s*,[^]*{/.test(syntax) && !/\bother\s*{/.test(syntax))
        result += ' other {}';
    }
    result += written;
  }
  return result;
}

function convert(message: string, icu: IcuOptions): string {
  if (isOvergrown(message)) return message;
  const whole = isIcu(message) ? withOtherCases(message) : message;
  // Angular has no quoting, so an apostrophe that would quote something is doubled.
  return isIcu(whole, icu)
    ? whole.replace(icu.allMessages ? /'+(?=[{}#])|'{2,}/g : /'{2,}/g, '$&$&')
    : whole;
}

/** Rewrites the texts of an @angular/localize unit, so that they show here what they show there. */
export function fromAngular(unit: Returned, icu: IcuOptions): Returned {
  const { source, target } = unit;
  return {
    ...unit,
    source: source && convert(source, icu),
    target: target && convert(target, icu),
  };
}
