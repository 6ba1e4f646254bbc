/** A date, milliseconds since 1970, or an ISO string. */
export type DateValue = Date | number | string | null | undefined;

/** The name of one of `Intl`'s lengths, or its options. */
export type DateFormat = 'short' | 'medium' | 'long' | 'full' | Intl.DateTimeFormatOptions;
