import * as ng from '@angular/compiler';
import type { Splice } from '@phrasebook/tooling';
import { type Range, rangeOf } from './parts';
import { PluralBlocks, isPadded } from './plural-blocks';
import { piecesOf, trimPieces } from './text-pieces';

/** A space at the start or end of these shows nothing. */
const BLOCKS = /^(p|div|h[1-6]|li|td|th|dd|dt|blockquote|figcaption)$/;
const SURVIVES = /&(nbsp|ngsp|#160|#xa0);|\u00a0/i;

/** Where the nodes stand, without the white space at their ends. */
export function trimmedRange(nodes: readonly ng.Node[]): Range {
  const edge = (node: ng.Node, atStart: boolean): Range =>
    (node instanceof ng.Text &&
      trimPieces(piecesOf(node.tokens), atStart, !atStart).at(atStart ? 0 : -1)) ||
    rangeOf(node);
  return { start: edge(nodes[0], true).start, end: edge(nodes[nodes.length - 1], false).end };
}

/** @param beside All code before the place, or all after it. */
function isAtBlockEdge(beside: string, side: 0 | -1, parent?: ng.Element): boolean {
  if (!parent || !BLOCKS.test(parent.name)) return false;
  return side
    ? beside.trimStart().startsWith(`</${parent.name}`)
    : beside.trimEnd().length === parent.startSourceSpan.end.offset;
}

/** Angular drops the white space beside an element that it kept beside a text, unless it has an `&ngsp;`. */
export function keepSpaces(
  splice: Splice,
  nodes: readonly ng.Node[],
  code: string,
  { parent, isRoot }: { parent?: ng.Element; isRoot?: boolean },
): Splice {
  const { start, end } = splice;
  const [first, last] = [nodes[0], nodes[nodes.length - 1]];
  // At the top of a template, a blank beside an ICU is dropped, and has to stay so.
  const isByBlank = (node: ng.Node, at: number): boolean =>
    node instanceof ng.Expansion && /\s/.test(code.charAt(at));
  // So is one beside a block, unless it shows nothing anyway.
  const isByBlock = (node: ng.Node, side: 0 | -1, at: number): boolean =>
    node instanceof PluralBlocks &&
    !isPadded(node, side) &&
    /\s/.test(code.charAt(at)) &&
    !isAtBlockEdge(side ? code.slice(end) : code.slice(0, start), side, parent);
  const isApart =
    (isRoot && (isByBlank(first, start - 1) || isByBlank(last, end))) ||
    isByBlock(first, 0, start - 1) ||
    isByBlock(last, -1, end);
  const text = isApart ? `<ng-container>${splice.text}</ng-container>` : splice.text;
  const isBlock = parent && BLOCKS.test(parent.name);
  const space = (node: ng.Node, trimmed: string, beside: string, outermost?: ng.Node): string => {
    if (isBlock && node === outermost) return '';
    const isLost =
      node instanceof ng.Expansion
        ? !isRoot && /[ \t\r\n]/.test(beside)
        : trimmed && !SURVIVES.test(trimmed);
    return isLost ? '&ngsp;' : '';
  };
  const before = space(
    first,
    code.slice(rangeOf(first).start, start),
    code.charAt(start - 1),
    parent?.children.at(0),
  );
  const after = space(
    last,
    code.slice(end, rangeOf(last).end),
    code.charAt(end),
    parent?.children.at(-1),
  );
  const padding = (node: ng.Node, side: 0 | -1, at: number): string => {
    if (!(node instanceof PluralBlocks && isPadded(node, side))) return '';
    if (isAtBlockEdge(side ? code.slice(end) : code.slice(0, start), side, parent)) return '';
    if (/[<>]/.test(text.at(side) ?? '')) return '&ngsp;';
    return /\s/.test(code.charAt(at)) ? '' : ' ';
  };
  const left = padding(first, 0, start - 1) + (text.startsWith('<') ? before : '');
  const right = (text.endsWith('>') ? after : '') + padding(last, -1, end);
  return {
    start,
    end,
    text: left + text + right,
  };
}
