function parseError(text: string): string | undefined {
  try {
    JSON.parse(text);
    return undefined;
  } catch (error) {
    return (error as Error).message;
  }
}

/** Whether more text could still make it JSON. */
function mayGoOn(start: string): boolean {
  const message = parseError(start);
  if (!message || message.startsWith('Unexpected end')) return true;
  return Number(/ at position (\d+)/.exec(message)?.[1]) >= start.length;
}

/** Node gives a position only for some errors, so this looks for the longest start without one. */
function faultOffset(text: string): number {
  let [good, bad] = [0, text.length + 1];
  while (bad - good > 1) {
    const middle = Math.floor((good + bad) / 2);
    if (mayGoOn(text.slice(0, middle))) good = middle;
    else bad = middle;
  }
  return good;
}

/** Why a text is no catalog, as `line:column: reason`. */
export function findFault(text: string): string | undefined {
  if (!parseError(text))
    return /^\s*\{/.test(text) ? undefined : '1:1: A catalog must be an object.';
  const offset = faultOffset(text);
  const lines = text.slice(0, offset).split('\n');
  const found = offset < text.length ? JSON.stringify(text[offset]) : 'end of the file';
  return `${lines.length}:${lines[lines.length - 1].length + 1}: Unexpected ${found}.`;
}
