/** The line end for what is added to a file. */
export function eolOf(text: string): string {
  return text.includes('\r\n') ? '\r\n' : '\n';
}

/** Git on Windows checks a generated file out with CRLF, which is no change to it. */
export function withLineEndsOf(old: string, text: string): string {
  return eolOf(old) === '\n' ? text : text.replace(/\r?\n/g, '\r\n');
}
