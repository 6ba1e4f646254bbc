import type TS from 'typescript';
import {
  type Place,
  type Splice,
  type TextFile,
  applySplices,
  locator,
  readText,
} from '@phrasebook/tooling';
import { appendTo, ts } from '@phrasebook/tooling/sources';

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

/** Collects what the code gains, and what is left to its authors. */
export class CodeChanges {
  readonly left: Left[] = [];
  readonly #splices = new Map<string, Splice[]>();
  readonly #settled = new Set<string>();

  /** Several calls may name one constant, which is edited once. */
  append(to: Collection, added: readonly string[]): void {
    if (!this.#settle(to) || !added.length) return;
    const { fileName } = to.getSourceFile();
    const list = ts.isArrayLiteralExpression(to) ? to.elements : to.properties;
    this.#splices.set(fileName, [...(this.#splices.get(fileName) ?? []), appendTo(list, added)]);
  }

  leave(node: TS.Node, reason: string): void {
    if (!this.#settle(node)) return;
    const { fileName, text } = node.getSourceFile();
    this.left.push({ place: locator(fileName, text)(node.getStart()), reason });
  }

  render(encoding = 'latin1'): TextFile[] {
    return Array.from(this.#splices, ([path, splices]) => {
      const file = readText(path, encoding);
      return { ...file, text: applySplices(file.text, splices) };
    });
  }

  #settle(node: TS.Node): boolean {
    const isNew = !this.#settled.has(idOf(node));
    this.#settled.add(idOf(node));
    return isNew;
  }
}
