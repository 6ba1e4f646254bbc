import { pieces } from '@phrasebook/syntax';

/** XML 1.0 cannot hold these, not even as references. */
// eslint-disable-next-line no-control-regex -- they are the subject
export const ILLEGAL = /[\0-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]|\p{Cs}/u;

export interface Run {
  /** `code` is a placeholder or a tag, which a translator's tool should protect. */
  readonly kind: 'text' | 'code' | 'illegal';
  readonly text: string;
}

/** Cuts a message into runs. ICU's own syntax stays text, as each language needs other cases. */
export function runsOf(message: string): Run[] {
  if (!/[{<]/.test(message) && !ILLEGAL.test(message)) return [{ kind: 'text', text: message }];
  const runs: Run[] = [];
  let text = '';
  const flush = (): void => {
    text
      .split(new RegExp(`(${ILLEGAL.source})`, 'u'))
      .forEach(
        (piece, index) => piece && runs.push({ kind: index % 2 ? 'illegal' : 'text', text: piece }),
      );
    text = '';
  };
  for (const { kind, written } of pieces(message)) {
    if (
      (kind === 'param' || written.startsWith('<')) &&
      written.length > 1 &&
      !ILLEGAL.test(written)
    ) {
      flush();
      runs.push({ kind: 'code', text: written });
    } else text += written;
  }
  flush();
  return runs;
}

export function hexOf(char: string): string {
  return char.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0');
}

/**
 * Numbers the codes of a unit. Each call starts a text, and gives the function that numbers its
 * codes, so that the same code has the same number in source and target.
 */
export function codeNumbers(): () => (code: string) => number {
  const numbers = new Map<string, number>();
  return () => {
    const seen = new Map<string, number>();
    return (code) => {
      seen.set(code, (seen.get(code) ?? 0) + 1);
      const id = `${seen.get(code)} ${code}`;
      if (!numbers.has(id)) numbers.set(id, numbers.size + 1);
      return numbers.get(id) as number;
    };
  };
}
