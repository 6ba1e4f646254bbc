import type { MomentOf } from '../catalog/read-date';

const DAY = 86_400_000;

/** Throws a `RangeError` for a zone that `Intl` does not know. */
export function zoneClock(timeZone: string): MomentOf {
  const format = new Intl.DateTimeFormat('en', { timeZone, timeZoneName: 'longOffset' });
  const offsetAt = (time: number): number => {
    // At the very ends of the range of dates, the day before or after is none.
    if (Number.isNaN(new Date(time).getTime())) return NaN;
    const [, sign, hours = 0, minutes = 0, seconds = 0] =
      /GMT([+−-])(\d+):(\d+)(?::(\d+))?/.exec(format.format(time)) ?? [];
    const size = ((Number(hours) * 60 + Number(minutes)) * 60 + Number(seconds)) * 1000;
    return sign === '+' ? size : -size;
  };
  // Where the clocks change, a time comes twice or never. As in `Date`, the earlier offset counts.
  return (clock) => {
    const time = clock.getTime();
    const offsets = [offsetAt(time - DAY), offsetAt(time + DAY)];
    return new Date(time - (offsets.find((each) => offsetAt(time - each) === each) ?? offsets[0]));
  };
}
