import * as ng from '@angular/compiler';
import { Expression } from './expressions';
import { type Param, type Part, Unsafe, wordsOf } from './parts';
import { ENDING, MAY_COUNT, countTest, pluralCounts } from './plurals';
import { isBlank } from './prose';
import { looseParts, piecesOf, toParts } from './text-pieces';

/** `@if (n === 1) {box} @else {boxes}`, which stands in a sentence as an interpolation would. */
export class PluralBlocks extends ng.Text {
  constructor(
    readonly part: Param,
    span: ng.ParseSourceSpan,
  ) {
    const token = { parts: ['{{', '', '}}'], sourceSpan: span };
    super(span.toString(), span, [token as ng.Text['tokens'][number]]);
  }
}

function isGap(node: ng.Node): boolean {
  return node instanceof ng.Text && isBlank(node.value);
}

/** An `@if` or `@else` block, or an `<ng-container *ngIf>`. The last of a chain may have no condition. */
interface Branch {
  readonly node: ng.Block | ng.Element;
  readonly condition?: string;
}

function branchOf(node: ng.Block): Branch {
  const condition = node.parameters.map(({ expression }) => expression).join(';');
  return condition ? { node, condition } : { node };
}

function chainAt(nodes: readonly ng.Node[], index: number): Branch[] {
  const first = nodes[index];
  if (first instanceof ng.Element && first.name === 'ng-container') {
    const [only, ...others] = first.attrs;
    return only?.name === '*ngIf' && !others.length ? [{ node: first, condition: only.value }] : [];
  }
  if (!(first instanceof ng.Block) || first.name !== 'if') return [];
  const chain = [branchOf(first)];
  for (const node of nodes.slice(index + 1).filter((each) => !isGap(each))) {
    if (!(node instanceof ng.Block && /^else\b/.test(node.name))) break;
    chain.push(branchOf(node));
  }
  return chain;
}

function partsOf([branch, ...rest]: readonly Branch[]): Part[] | undefined {
  if (!branch) return [];
  const { node, condition } = branch;
  const texts = node.children.filter((child) => child instanceof ng.Text);
  if (texts.length < node.children.length) return undefined;
  const yes = texts.flatMap((text) => (isGap(text) ? [] : toParts(piecesOf(text.tokens), false)));
  if (!condition) return yes;
  const test = countTest(new Expression(condition));
  const no = partsOf(rest);
  return test && no && [{ kind: 'param', expression: condition, fork: { test, yes, no } }];
}

/** What the texts beside the blocks show, which may be the count. */
function paramsAround(nodes: readonly ng.Node[]): Part[] {
  return nodes.flatMap((node) => {
    if (node instanceof ng.Element) return paramsAround(node.children);
    return node instanceof ng.Text ? looseParts(piecesOf(node.tokens)) : [];
  });
}

function pluralOf(chain: readonly Branch[], siblings: readonly ng.Node[]): Param | undefined {
  if (!chain.some(({ condition = '' }) => MAY_COUNT.test(condition))) return undefined;
  try {
    const [part] = partsOf(chain) ?? [];
    if (part?.kind !== 'param' || !part.fork) return undefined;
    // Without an `@else`, only an ending is a plural: `@if (page > 1) {Back}` is not.
    if (chain.length === 1 && !ENDING.test(wordsOf(part.fork.yes))) return undefined;
    const counts = pluralCounts([part, ...paramsAround(siblings)]);
    const isCounted = ({ condition }: Branch): boolean =>
      !condition || countTest(new Expression(condition))?.count === part.fork?.test.count;
    return counts.includes(part.fork.test.count) && chain.every(isCounted) ? part : undefined;
  } catch (error) {
    // The texts in the blocks are then looked at one by one.
    if (error instanceof Unsafe) return undefined;
    throw error;
  }
}

/** The siblings, with one node for each chain of blocks that is a plural. */
export function withPluralBlocks(nodes: readonly ng.Node[]): ng.Node[] {
  const folded: ng.Node[] = [];
  for (let index = 0; index < nodes.length; index++) {
    const chain = chainAt(nodes, index);
    const part = pluralOf(chain, nodes);
    if (!part) {
      folded.push(nodes[index]);
      continue;
    }
    const last = chain[chain.length - 1].node;
    const span = new ng.ParseSourceSpan(chain[0].node.sourceSpan.start, last.sourceSpan.end);
    folded.push(new PluralBlocks(part, span));
    index = nodes.indexOf(last);
  }
  return folded;
}

function branchesOf(parts: readonly Part[]): (readonly Part[])[] {
  const [only] = parts;
  return parts.length === 1 && only.kind === 'param' && only.fork
    ? [...branchesOf(only.fork.yes), ...branchesOf(only.fork.no)]
    : [parts];
}

/** Whether each of its cases has a space at that end, which then belongs in the template. */
export function isPadded({ part }: PluralBlocks, end: 0 | -1): boolean {
  return branchesOf([part]).every((parts) => {
    const edge = parts.at(end);
    return edge?.kind === 'text' && edge.text.at(end) === ' ';
  });
}

function trimmed(parts: readonly Part[], end: 0 | -1): Part[] {
  return parts.map((part) => {
    if (part !== parts.at(end)) return part;
    if (part.kind === 'text') return { ...part, text: part.text.replace(end ? / $/ : /^ /, '') };
    if (part.kind !== 'param' || !part.fork) return part;
    const { test, yes, no } = part.fork;
    return { ...part, fork: { test, yes: trimmed(yes, end), no: trimmed(no, end) } };
  });
}

/** Its part of a sentence, without the padding at the sentence's ends. */
export function blockParts(node: PluralBlocks, isFirst: boolean, isLast: boolean): Part[] {
  const parts = isFirst && isPadded(node, 0) ? trimmed([node.part], 0) : [node.part];
  return isLast && isPadded(node, -1) ? trimmed(parts, -1) : parts;
}
