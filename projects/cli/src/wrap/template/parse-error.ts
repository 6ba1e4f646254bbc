import { parseTemplate } from '@angular/compiler';

export interface ParseError {
  readonly offset: number;
  readonly message: string;
}

export type ParseErrorOf = (text: string, file: string) => ParseError | undefined;

/** The first fault that a build would find, in expressions too. */
export function parseErrorOf(text: string, file: string): ParseError | undefined {
  const error = parseTemplate(text, file).errors?.[0];
  return error && { offset: error.span.start.offset, message: error.msg };
}
