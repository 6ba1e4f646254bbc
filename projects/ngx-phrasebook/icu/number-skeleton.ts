/** `Intl`'s options, and what it cannot do itself. */
export interface NumberOptions extends Intl.NumberFormatOptions {
  scale?: number;
  /** Takes the place of the percent sign, currency or unit. */
  symbol?: string;
}

/** Not `Intl`'s own type, which lacks the newer options in ES2022. */
type Options = Record<string, string | number | boolean | undefined>;

const ACCOUNTING = { currencySign: 'accounting' };

/** The stems without options, each with its concise form. The empty ones are defaults, or beyond `Intl`. */
const STEMS: Readonly<Record<string, Options>> = {
  'percent %': { style: 'percent' },
  '%x100': { style: 'percent', scale: 100 },
  permille: { style: 'percent', symbol: '‰' },
  'compact-short K': { notation: 'compact', compactDisplay: 'short' },
  'compact-long KK': { notation: 'compact', compactDisplay: 'long' },
  'unit-width-narrow': { currencyDisplay: 'narrowSymbol', unitDisplay: 'narrow' },
  'unit-width-full-name': { currencyDisplay: 'name', unitDisplay: 'long' },
  'unit-width-iso-code': { currencyDisplay: 'code' },
  'unit-width-hidden': { symbol: '' },
  'precision-unlimited': { maximumFractionDigits: 20 },
  'group-off ,_': { useGrouping: false },
  'group-min2 ,?': { useGrouping: 'min2' },
  'group-on-aligned ,! group-thousands ,=': { useGrouping: 'always' },
  latin: { numberingSystem: 'latn' },
  'sign-always +!': { signDisplay: 'always' },
  'sign-never +_': { signDisplay: 'never' },
  'sign-except-zero +?': { signDisplay: 'exceptZero' },
  'sign-negative +-': { signDisplay: 'negative' },
  'sign-accounting ()': ACCOUNTING,
  'sign-accounting-always ()!': { ...ACCOUNTING, signDisplay: 'always' },
  'sign-accounting-except-zero ()?': { ...ACCOUNTING, signDisplay: 'exceptZero' },
  'sign-accounting-negative ()-': { ...ACCOUNTING, signDisplay: 'negative' },
  'notation-simple base-unit unit-width-short group-auto sign-auto decimal-auto': {},
  'precision-currency-standard precision-currency-cash decimal-always integer-width-trunc': {},
  'unit-width-formal unit-width-variant rounding-mode-half-odd rounding-mode-unnecessary': {},
};

const ROUNDING = /^rounding-mode-(half-)?(ceiling|floor|down|up|(?<=half-)even)$/;
const DIRECTIONS: Readonly<Record<string, string>> = {
  ceiling: 'ceil',
  down: 'trunc',
  up: 'expand',
};

function significant(stem: string): Options | undefined {
  const [, least, more] = /^(@+)([*+]|#*)$/.exec(stem) ?? [];
  if (!least) return undefined;
  return {
    minimumSignificantDigits: least.length,
    maximumSignificantDigits: /[*+]/.test(more) ? 21 : least.length + more.length,
  };
}

function fraction(stem: string, option?: string): Options | undefined {
  const match = /^\.(0*)([*+]|#*)$/.exec(stem === 'precision-integer' ? '.' : stem);
  if (!match) return undefined;
  const [, least, more] = match;
  const digits = {
    minimumFractionDigits: least.length,
    maximumFractionDigits: /[*+]/.test(more) ? 20 : least.length + more.length,
  };
  if (!option) return digits;
  const limits = significant(option.replace(/[rs]$/, ''));
  if (!limits) return undefined;
  const roundingPriority = /[r*+]$/.test(option) ? 'morePrecision' : 'lessPrecision';
  // `@@*` keeps at least two significant digits. Where those decide, `Intl` ignores the fraction's
  // own zeros, so a skeleton that has any pads the significant digits in their place.
  const atLeast = /[*+]$/.test(option) && {
    minimumSignificantDigits: least ? option.length - 1 : 1,
    maximumSignificantDigits: option.length - 1,
  };
  return { ...digits, ...(atLeast || limits), roundingPriority };
}

function withValue(stem: string, value: string): Options | undefined {
  // The long form begins with the unit's kind, as in `length-meter`.
  const unit = value.replace(/^[^-]*-/, '');
  switch (stem) {
    case 'currency':
      return { style: 'currency', currency: value };
    case 'unit':
      return { style: 'unit', unit: value };
    case 'measure-unit':
      return { style: 'unit', unit };
    case 'per-measure-unit':
      return { per: unit };
    case 'usage':
      return {};
    case 'numbering-system':
      return { numberingSystem: value };
    case 'scale':
      return Number.isFinite(Number(value)) ? { scale: Number(value) } : undefined;
    case 'integer-width':
      return /^[*+]0*$/.test(value) ? { minimumIntegerDigits: value.length - 1 || 1 } : undefined;
    case 'precision-increment': {
      const digits = value.split('.').at(1)?.length ?? 0;
      return {
        roundingIncrement: Number(value.replace('.', '')),
        minimumFractionDigits: digits,
        maximumFractionDigits: digits,
      };
    }
    default:
      return undefined;
  }
}

function readStem(stem: string, value?: string): Options | undefined {
  const names = Object.keys(STEMS).find((each) => each.split(' ').includes(stem));
  if (names) return STEMS[names];
  if (/^0+$/.test(stem)) return { minimumIntegerDigits: stem.length };
  // Their options shape the exponent, which `Intl` cannot.
  if (/^(scientific|E(\+[!?])?0+)$/.test(stem)) return { notation: 'scientific' };
  if (/^(engineering|EE(\+[!?])?0+)$/.test(stem)) return { notation: 'engineering' };
  const [, half, direction] = ROUNDING.exec(stem) ?? [];
  if (direction) {
    const mode = DIRECTIONS[direction] ?? direction;
    return { roundingMode: half ? `half${mode[0].toUpperCase()}${mode.slice(1)}` : mode };
  }
  return significant(stem) ?? fraction(stem, value) ?? (value ? withValue(stem, value) : undefined);
}

/**
 * Reads a number skeleton by ICU's meaning, from which that of FormatJS differs in several stems.
 * Two things are as in FormatJS: an unknown stem is passed over, and a `percent` without a scale
 * shows 0.25 as 25%, where ICU's shows 0.25%.
 */
export function readNumberSkeleton(skeleton: string): NumberOptions {
  const all: Options = {};
  for (const token of skeleton.trim().split(/\s+/)) {
    const [stem, value] = token.replace(/\/w$/, '').split('/');
    const options = readStem(stem, value);
    if (!options) continue;
    Object.assign(all, options, token.endsWith('/w') && { trailingZeroDisplay: 'stripIfInteger' });
  }
  const { per, ...options } = all as NumberOptions & { per?: string };
  if (per) options.unit += `-per-${per}`;
  const isShare = options.scale === undefined && !options.symbol;
  if (options.style === 'percent' && !isShare) {
    // `Intl` multiplies by 100 and drops the fraction. ICU does neither.
    options.scale = (options.scale ?? 1) / 100;
    if (!options.maximumSignificantDigits && options.notation !== 'compact')
      options.maximumFractionDigits ??= 6;
  }
  return options;
}
