type Options = Intl.DateTimeFormatOptions;
/** What a run of one letter asks for, by its length. */
type Fields = Readonly<Record<string, (length: number) => Options>>;

function digits(length: number): 'numeric' | '2-digit' {
  return length === 2 ? '2-digit' : 'numeric';
}

function width(length: number): 'short' | 'long' | 'narrow' {
  if (length === 4) return 'long';
  return length === 5 ? 'narrow' : 'short';
}

/** A key lists the letters that mean the same to `Intl`. The parser has replaced `j` and `J`. */
const FIELDS: Fields = {
  G: (length) => ({ era: width(length) }),
  yYuUr: (length) => ({ year: digits(length) }),
  ML: (length) => ({ month: length < 3 ? digits(length) : width(length) }),
  d: (length) => ({ day: digits(length) }),
  Eec: (length) => ({ weekday: width(length) }),
  ab: () => ({ hour12: true }),
  B: (length) => ({ dayPeriod: width(length) }),
  h: (length) => ({ hour: digits(length), hourCycle: 'h12' }),
  H: (length) => ({ hour: digits(length), hourCycle: 'h23' }),
  K: (length) => ({ hour: digits(length), hourCycle: 'h11' }),
  k: (length) => ({ hour: digits(length), hourCycle: 'h24' }),
  C: (length) => ({ hour: digits(length) }),
  m: (length) => ({ minute: digits(length) }),
  s: (length) => ({ second: digits(length) }),
  S: (length) => ({ fractionalSecondDigits: Math.min(length, 3) as 1 | 2 | 3 }),
  z: (length) => ({ timeZoneName: length < 4 ? 'short' : 'long' }),
  vV: (length) => ({ timeZoneName: length < 4 ? 'shortGeneric' : 'longGeneric' }),
  O: (length) => ({ timeZoneName: length < 4 ? 'shortOffset' : 'longOffset' }),
  ZXx: () => ({ timeZoneName: 'longOffset' }),
};

/** `Intl` has no quarters, weeks or counts of days, so a finer field stands in for them. */
const STAND_INS: Fields = {
  // A name, as a month's number would pass for the quarter's.
  Qq: (length) => ({ month: length === 4 ? 'long' : 'short' }),
  wWDFg: () => ({ month: 'short', day: 'numeric' }),
  A: () => ({ hour: 'numeric', minute: 'numeric', second: 'numeric' }),
};

/** The `Intl` options that are nearest to a skeleton. Quoted text and other letters are passed over. */
export function readDateSkeleton(skeleton: string): Options {
  const runs = skeleton.replace(/'[^']*'/g, ' ').match(/([a-zA-Z])\1*/g) ?? [];
  const options: Options = {};
  // Stand-ins come first, so that a field which the skeleton names replaces them.
  for (const fields of [STAND_INS, FIELDS]) {
    for (const run of runs) {
      const letters = Object.keys(fields).find((each) => each.includes(run[0]));
      if (letters) Object.assign(options, fields[letters](run.length));
    }
  }
  return options;
}
