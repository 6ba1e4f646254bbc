/** Longer texts are no numbers or dates. */
const MAX_VALUE = 80;
export const PLAIN_NUMBER = /^(0|[1-9]\d{0,9})$/;

/** As LibreOffice and Excel have them. `Intl` does not know them. */
const TRUTHS = new Set(
  `true false wahr falsch vrai faux verdadero verdadeiro falso vero waar onwaar vals veritat cert
  fals adevărat sand falsk sant falskt sann usann rétt rangt tosi epätosi tõene väär igaz hamis
  prawda fałsz pravda nepravda točno netočno tacno netacno teisingai neteisingai patiess aplams
  egiazkoa faltsua doğru yanlış düz benar salah đúng sai истина ложь істина брехня вярно невярно
  тачно нетачно точно неточно σωστό λάθος صح صحيح خطأ خاطئ درست نادرست راست غلط सही गलत সত্য মিথ্যা
  จริง เท็จ 참 거짓 真 假`
    .split(/\s+/)
    .map(fold),
);
/** Words within times, dates and sums of money, and months as only spreadsheets shorten them. */
const UNIT =
  /^([a-z]|\p{Script=Arabic}|[ivx]{2,4}|am|pm|de|st|nd|rd|th|kr|zł|kč|ft|fr|rp|rs|rm|kn|km|tl|lei|din|chf|eur|usd|руб|грн|лв|дин|р|г|mrz|vorm|nachm|[年月日時时分秒円元년월일원])$/u;
/** Those whose months are not their language's. */
const REGIONS = ['de-AT', 'sr-Latn', 'ar-SY', 'ar-DZ', 'ar-MA', 'fil'];
const DATE_STYLES: Intl.DateTimeFormatOptions[] = [
  // Many languages inflect a month beside a day, so it is also asked for alone.
  { month: 'long' },
  { month: 'short' },
  { dateStyle: 'full' },
  { month: 'short', day: 'numeric', weekday: 'short', hour: 'numeric', hour12: true },
];

let dateWords: Set<string> | undefined;

/** Through capitals, so that the Turkish `YANLIŞ` is `yanlış`. */
function fold(text: string): string {
  return text.trim().toUpperCase();
}

function wordsOf(text: string): string[] {
  return text.toLowerCase().match(/[\p{L}\p{M}]+/gu) ?? [];
}

function allLocales(): string[] {
  const letters = [...'abcdefghijklmnopqrstuvwxyz'];
  const codes = letters.flatMap((first) => letters.map((second) => first + second));
  return Intl.DateTimeFormat.supportedLocalesOf([...codes, ...REGIONS]);
}

function dateWordsOf(locale: string): string[] {
  // Between them, they have each month, each day of the week and both halves of the day.
  const dates = Array.from({ length: 12 }, (_, n) => new Date(2001, n, 15, 2 * n));
  const [months, ...others] = DATE_STYLES.map((style) => {
    const format = new Intl.DateTimeFormat(locale, { ...style, calendar: 'gregory' });
    return dates.flatMap((date) => wordsOf(format.format(date)));
  });
  // A spreadsheet has short names of its own, as a rule the first letters.
  const starts = months.flatMap((month) => [month.slice(0, 3), month.slice(0, 4)]);
  return [...months, ...starts, ...others.flat()];
}

/** A spreadsheet reads dates in its user's language, which may be any. */
function isDateWord(word: string): boolean {
  dateWords ??= new Set(allLocales().flatMap(dateWordsOf));
  return dateWords.has(word);
}

export function isTruth(text: string): boolean {
  return text.length <= MAX_VALUE && TRUTHS.has(fold(text));
}

/** Short, with a digit, and without markup. */
export function hasFigures(text: string): boolean {
  return text.length <= MAX_VALUE && /\p{Nd}/u.test(text) && !/[{<]/.test(text);
}

/** Whether a spreadsheet may read it as money, a date, a time, a truth value or an error value. */
export function mayBeValue(text: string): boolean {
  if (text.length > MAX_VALUE || PLAIN_NUMBER.test(text)) return false;
  if (isTruth(text) || /^#[A-Z/\d]+[!?]?$/.test(text)) return true;
  return hasFigures(text) && wordsOf(text).every((word) => UNIT.test(word) || isDateWord(word));
}
