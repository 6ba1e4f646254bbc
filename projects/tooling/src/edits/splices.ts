export interface Splice {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

/** Ranges that overlap are removed as one. At one offset, texts keep their order. */
export function applySplices(text: string, splices: Splice[]): string {
  let result = '';
  let done = 0;
  for (const { start, end, text: inserted } of splices.sort((a, b) => a.start - b.start)) {
    result += text.slice(done, Math.max(start, done)) + inserted;
    done = Math.max(done, end);
  }
  return result + text.slice(done);
}
