import { consistsOf, lettersOf, names, normalize, numbersOf } from './typed-text';

export type Time = [hours: number, minutes: number, seconds: number];

/** Reads typed times. It learns a locale's day periods from what `Intl` prints. */
export class TimeReader {
  readonly #locale: string;
  /** The hours of the day that each word may stand for. */
  readonly #periods = new Map<string, Set<number>>();
  /** What may stand in a time and says nothing, such as `h` or `Uhr`. */
  readonly #fillers = new Set<string>();

  /** `display` is the format in which the field prints. */
  constructor(locale: string, display: Intl.DateTimeFormatOptions) {
    this.#locale = locale;
    const twelve = { hour: 'numeric', minute: 'numeric', hour12: true } as const;
    for (const options of [display, twelve, { hour: 'numeric' } as const]) {
      this.#learn(new Intl.DateTimeFormat(locale, { ...options, timeZone: 'UTC' }));
    }
    // Any keyboard has these.
    this.#learn(new Intl.DateTimeFormat('en', { ...twelve, timeZone: 'UTC' }));
  }

  /** Nothing for a text that is not a time of day. */
  read(typed: string): Time | undefined {
    const text = normalize(typed, this.#locale).replace(/^(\d\d?)(\d\d)(?=\D*$)/, '$1:$2');
    const letters = lettersOf(text);
    const numbers = numbersOf(text);
    // A bare number is a time that is still being typed.
    if (numbers.length < (letters ? 1 : 2) || numbers.length > 3 || /^-/.test(text))
      return undefined;
    const [hour, minutes = 0, seconds = 0] = numbers.map(Number);
    if (hour > 23 || minutes > 59 || seconds > 59) return undefined;

    const candidates = hour > 12 ? [hour] : [hour % 12, (hour % 12) + 12];
    for (const [period, hours] of this.#periods) {
      const match = candidates.find((each) => hours.has(each));
      if (match !== undefined && names(letters, period, this.#fillers))
        return [match, minutes, seconds];
    }
    return consistsOf(letters, this.#fillers) ? [hour, minutes, seconds] : undefined;
  }

  #learn(format: Intl.DateTimeFormat): void {
    // By half hours, as some languages have a word for noon itself.
    for (let hour = 0; hour < 24; hour += 0.5) {
      for (const { type, value } of format.formatToParts(hour * 3_600_000)) {
        const word = lettersOf(normalize(value, this.#locale));
        if (type !== 'dayPeriod') this.#fillers.add(word);
        else
          this.#periods.set(
            word,
            (this.#periods.get(word) ?? new Set<number>()).add(Math.floor(hour)),
          );
      }
    }
  }
}
