import type TS from 'typescript';
import type { Place, Splice } from '@phrasebook/tooling';
import { type SourceEdits, appendTo, gapBefore, ts } from '@phrasebook/tooling/sources';

/** A place that needs the new language, or may, and was not edited. */
export interface Left {
  readonly place: Place;
  readonly reason: string;
}

type Collection = TS.ArrayLiteralExpression | TS.ObjectLiteralExpression;

/** A file may be parsed twice, so a node is known by where it is. */
function idOf(node: TS.Node): string {
  return `${node.getSourceFile().fileName}:${node.getStart()}`;
}

/** The comma and comments that may end the line of a list's last item. */
const COMMENTED = /^[ \t]*(,?)[ \t]*(?:\/\/.*|\/\*[^*\n]*\*\/)(?=\r?\n)/;

/** In `'de', // German`, the comment is about that item, so the new ones begin on the next line. */
function appendAfterComment(list: TS.NodeArray<TS.Node>, added: readonly string[]): Splice[] {
  const last = list.at(-1);
  const rest = last && COMMENTED.exec(last.getSourceFile().text.slice(last.end));
  if (!rest || !gapBefore(last).includes('\n') || !!rest[1] !== list.hasTrailingComma)
    return [appendTo(list, added)];
  const [{ length }, comma] = rest;
  const items = added.map((each) => gapBefore(last) + each).join(',');
  return [
    { start: last.end, end: last.end, text: comma ? '' : ',' },
    { start: last.end + length, end: last.end + length, text: items + comma },
  ];
}

/** Collects what the code gains, and what is left to its authors. */
export class CodeChanges {
  readonly left: Left[] = [];
  readonly #settled = new Set<string>();

  constructor(private readonly sources: SourceEdits) {}

  /** Several calls may name one constant, which is edited once. */
  append(to: Collection, added: readonly string[]): void {
    if (!this.#settle(to) || !added.length) return;
    const list = ts.isArrayLiteralExpression(to) ? to.elements : to.properties;
    this.sources.edit(to.getSourceFile().fileName, appendAfterComment(list, added));
  }

  leave(node: TS.Node, reason: string): void {
    if (this.#settle(node)) this.leaveAt(node.getSourceFile().fileName, node.getStart(), reason);
  }

  leaveAt(path: string, offset: number, reason: string): void {
    this.left.push({ place: this.sources.place(path, offset), reason });
  }

  #settle(node: TS.Node): boolean {
    const isNew = !this.#settled.has(idOf(node));
    this.#settled.add(idOf(node));
    return isNew;
  }
}
