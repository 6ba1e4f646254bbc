import * as ng from '@angular/compiler';
import { fitsSlot } from './directive-index';
import {
  attributeOf,
  flowOf,
  hasDirective,
  isCustom,
  isIcon,
  isVerbatim,
  isVoid,
  localName,
  mayBeProjected,
  mayHaveDirective,
  saysTranslate,
  whyFixed,
} from './elements';
import { Expression } from './expressions';
import { type Part, Unsafe, refuse, wordsOf } from './parts';
import { PluralBlocks, blockParts } from './plural-blocks';
import { MAY_COUNT, pluralWords } from './plurals';
import { hasWords, isBlank } from './prose';
import { looseParts, piecesOf, staticText, toParts, trimPieces } from './text-pieces';
import type { TemplateTypes } from './types';

/** Siblings that are read as one. */
export interface Run {
  readonly nodes: readonly ng.Node[];
  /** Why it cannot be one message. */
  readonly reason?: string;
}

export function isEmpty(node: ng.Node): boolean {
  return node instanceof ng.Comment || (node instanceof ng.Text && isBlank(node.value));
}

export function isSilencer(node: ng.Node): boolean {
  return node instanceof ng.Comment && /^\s*phrasebook-ignore(?![\w-])/.test(node.value ?? '');
}

export function ownText(node: ng.Node | undefined): string {
  return node instanceof ng.Text ? staticText(piecesOf(node.tokens)) : '';
}

export function isProse(node: ng.Node): boolean {
  if (node instanceof ng.Expansion || node instanceof PluralBlocks) return true;
  if (!(node instanceof ng.Text) || isBlank(node.value)) return false;
  return (
    hasWords(ownText(node)) ||
    (MAY_COUNT.test(node.value) && hasWords(pluralWords(looseParts(piecesOf(node.tokens)))))
  );
}

/** Its content is not part of the sentence's message. */
export function isOpaque(element: ng.Element): boolean {
  return (
    isVerbatim(element) ||
    isVoid(element) ||
    hasDirective(element) ||
    saysTranslate(element) === false ||
    ['i18n', 'ngNonBindable', 'ngPreserveWhitespaces'].some((name) => attributeOf(element, name)) ||
    element.name.endsWith(':svg') ||
    element.children.some(isSilencer) ||
    element.children.every(isEmpty)
  );
}

function isDecoration(node: ng.Node): boolean {
  if (!(node instanceof ng.Element))
    return isEmpty(node) || /^[\s\uE500]+$/.test((node as ng.Text).value ?? '');
  const isSign = (child: ng.Node): boolean =>
    child instanceof ng.Text && !/[\p{L}\p{N}{]/u.test(child.value);
  return isIcon(node) || node.children.every(isSign);
}

function isFlow(node: ng.Node): node is ng.Block | ng.Element {
  return node instanceof ng.Block || (node instanceof ng.Element && node.name === 'ng-container');
}

function hasInlineProse(node: ng.Node): boolean {
  const isOpen =
    isFlow(node) || (node instanceof ng.Element && flowOf(node) === 'inline' && !isOpaque(node));
  return isOpen ? (node as ng.Block).children.some(hasInlineProse) : isProse(node);
}

/** Whether a sentence runs through these nodes, which could also stand beside one. */
function continues(
  before: readonly ng.Node[],
  between: readonly ng.Node[],
  after: readonly ng.Node[],
): boolean {
  const isOpen = before.some(isProse) && !/[.!?:…。]\s*$/.test(before.map(ownText).join(''));
  const goesOn = after.some(isProse) && /^[\s,]*\p{Ll}/u.test(after.map(ownText).join(''));
  if (between.some((node) => isFlow(node) && hasInlineProse(node))) return isOpen || goesOn;
  // In `Read <span xTerm>the rules</span>.` the sentence ends right after them.
  const ends = /^[.!?]/.test(ownText(after[0])) && between.some(hasInlineProse);
  return isOpen && (goesOn || ends);
}

type Flow = ReturnType<typeof flowOf>;

function groupByFlow(
  nodes: readonly ng.Node[],
  parent?: ng.Element,
): { flow: Flow; nodes: ng.Node[] }[] {
  const groups: { flow: Flow; nodes: ng.Node[] }[] = [];
  for (const node of nodes) {
    let flow: Flow = 'inline';
    if (node instanceof ng.Element) flow = flowOf(node, parent);
    else if (node instanceof ng.Block || node instanceof ng.LetDeclaration) flow = 'either';
    const last = groups.at(-1);
    if (last && (last.flow === flow || isEmpty(node))) last.nodes.push(node);
    else groups.push({ flow, nodes: [node] });
  }
  return groups;
}

function alone(nodes: readonly ng.Node[]): Run[] {
  return nodes.map((node) => ({ nodes: [node] }));
}

/** Splits siblings into sentences and what stands between them. An icon beside a label is no part of it. */
export function runsOf(siblings: readonly ng.Node[], parent?: ng.Element): Run[] {
  if (siblings.length === 1 || !siblings.some(isProse)) return alone(siblings);
  const groups = groupByFlow(siblings, parent);
  const inline = (index: number): ng.Node[] =>
    groups[index]?.flow === 'inline' ? groups[index].nodes : [];
  const joins = groups.map(
    ({ flow, nodes }, index) =>
      flow === 'either' && continues(inline(index - 1), nodes, inline(index + 1)),
  );
  const joined: ng.Node[][] = [];
  groups.forEach(({ flow, nodes }, index) => {
    const follows = joins[index] ? inline(index - 1).length : flow === 'inline' && joins[index - 1];
    if (follows) joined[joined.length - 1].push(...nodes);
    else joined.push([...nodes]);
  });
  return joined.flatMap((nodes): Run[] => {
    if (!nodes.some(isProse)) return alone(nodes);
    if (nodes.some((node) => isFlow(node) || node instanceof ng.LetDeclaration))
      return [{ nodes, reason: 'control flow splits the sentence; write a message for each case' }];
    const kept = nodes.flatMap((node, index) => (isDecoration(node) ? [] : index));
    const [start, end] = [kept[0], kept[kept.length - 1] + 1];
    return [
      ...alone(nodes.slice(0, start)),
      { nodes: nodes.slice(start, end) },
      ...alone(nodes.slice(end)),
    ];
  });
}

/** @param trim Leaves out the white space at both ends. */
export function sentenceParts(
  nodes: readonly ng.Node[],
  preserve: boolean,
  trim = false,
  inIcu = false,
): Part[] {
  return nodes.flatMap((node, index): Part | Part[] => {
    if (node instanceof ng.Comment) return [];
    if (node instanceof PluralBlocks)
      return blockParts(node, trim && index === 0, trim && index === nodes.length - 1);
    if (node instanceof ng.Text) {
      const isByIcu =
        inIcu || [nodes[index - 1], nodes[index + 1]].some((each) => each instanceof ng.Expansion);
      if (!preserve && !isByIcu && isBlank(node.value)) return [];
      return toParts(
        trimPieces(piecesOf(node.tokens), trim && index === 0, trim && index === nodes.length - 1),
        preserve,
      );
    }
    if (node instanceof ng.Expansion) {
      const cases = node.cases.map(
        ({ value, expression }) =>
          [value, sentenceParts(expression, preserve, false, true)] as const,
      );
      return { kind: 'choice', expression: node.switchValue, type: node.type, cases };
    }
    if (!(node instanceof ng.Element))
      throw new Unsafe('control flow splits the sentence; write a message for each case');
    if (
      /^(input|select|textarea)$/.test(node.name) ||
      (flowOf(node) === 'either' && node.name.includes('-'))
    )
      throw new Unsafe(
        `<${node.name}> stands within the sentence; move it out, or use <translate-rich>`,
      );
    return {
      kind: 'tag',
      element: node,
      children: isOpaque(node) ? undefined : sentenceParts(node.children, preserve, false, inIcu),
    };
  });
}

/** Whether the directives on the parent are known, and none of them picks the element out. */
function staysContent(element: ng.Element, parent: ng.Element, types?: TemplateTypes): boolean {
  const directives = types?.directivesOn(parent) ?? [];
  const isKnown = directives.some(({ slots }) => slots || !isCustom(parent));
  const isPlain = !isCustom(element) && !mayHaveDirective(element);
  return (
    isKnown &&
    !attributeOf(element, 'slot') &&
    !attributeOf(element, 'ngProjectAs') &&
    directives.every(
      ({ slots = [], hasQueries }) =>
        (isPlain || !hasQueries) && !slots.some((slot) => fitsSlot(element, slot)),
    )
  );
}

/** Throws unless every tag can move into `<translate-rich>`. */
export function assertMovable(
  parts: readonly Part[],
  parent: ng.Element | undefined,
  types?: TemplateTypes,
): void {
  for (const part of parts) {
    if (part.kind === 'choice')
      part.cases.forEach(([, each]) => assertMovable(each, parent, types));
    if (part.kind !== 'tag') continue;
    const { element, children = [] } = part;
    refuse(whyFixed(element, parent));
    if (parent && mayBeProjected(element, parent) && !staysContent(element, parent, types))
      refuse(
        `<${parent.name}> may project <${localName(element)}> by a selector; put the sentence in a <span> if it does not`,
      );
    assertMovable(children, element, types);
  }
}

/** Throws for `item{{ isOne ? '' : 's' }}`, which no translator could work with. */
export function assertWholeWords(parts: readonly Part[]): void {
  parts.forEach((part, index) => {
    if (part.kind === 'tag') assertWholeWords(part.children ?? []);
    if (part.kind === 'choice' && part.isDerived)
      part.cases.forEach(([, each]) => assertWholeWords(each));
    const before = parts[index - 1];
    if (part.kind !== 'param' || before?.kind !== 'text' || !/[a-z]$/i.test(before.text)) return;
    const isEnding = ({ parts: ending }: { parts: readonly Part[] }): boolean =>
      ending[0].kind === 'text' && /^\p{L}/u.test(ending[0].text) && wordsOf(ending) !== '';
    if (new Expression(part.expression).literals().some(isEnding))
      throw new Unsafe('an expression picks the ending of a word; write it as a plural');
  });
}
