import type TS from 'typescript';
import { exactText, findNodes, ts } from '@phrasebook/tooling/sources';
import { findLikelyTexts } from './code/likely-texts';
import { type CodeMessage, alternativesOf, mayBeText, messageOf, piecesOf } from './code/message';
import type { ShownFields } from './code/shown-fields';
import { type Sink, shownBy } from './code/sinks';
import type { Sources } from './sources';

/** A text in TypeScript that a reader will see, or likely will. */
export interface CodeText extends CodeMessage {
  readonly node: TS.Expression;
  /** The call or route that shows it. */
  readonly sink?: Sink;
  /** The component that shows it from a field, and does nothing else with it. */
  readonly fields?: ShownFields;
  /** Nothing proves that it is only shown. */
  readonly isData?: boolean;
}

const SHOWN_AS_DATA = 'A template shows it, but it may be data, or have other uses.';
const UNTYPED =
  'The app has typed keys, so the pipe would refuse its type. Declare it as TranslationKey, and translate it by hand.';
const NOT_FOLLOWED = 'It reads like a text, but may also be compared, sent or stored.';

function read(node: TS.Expression, sink: Sink, sources: Sources): CodeText[] {
  const words = piecesOf(node).filter((each) => typeof each === 'string');
  if (words.length) return mayBeText(words.join('')) ? [{ node, sink, ...messageOf(node) }] : [];
  const message = exactText(sources.evaluator.of(node)) ?? '';
  const obstacle = 'It is written elsewhere, and may have other uses.';
  return mayBeText(message) ? [{ node, sink, message, params: new Map(), obstacle }] : [];
}

function asData(node: TS.Expression, obstacle: string): CodeText {
  return { node, ...messageOf(node), obstacle, isData: true };
}

function isWithin(inner: TS.Node, outer: TS.Node): boolean {
  return inner.pos >= outer.pos && inner.end <= outer.end;
}

function textsOfSinks(file: TS.SourceFile, sources: Sources): CodeText[] {
  const mayShow = (node: TS.Node): node is TS.Node =>
    ts.isCallExpression(node) || ts.isObjectLiteralExpression(node);
  const texts = findNodes(file, mayShow).flatMap((node) => {
    const found = shownBy(node, sources);
    return (
      found?.[1].flatMap(alternativesOf).flatMap((each) => read(each, found[0], sources)) ?? []
    );
  });
  return texts.map((outer) =>
    texts.some(({ node }) => node !== outer.node && isWithin(node, outer.node))
      ? { ...outer, obstacle: 'Another text stands within it.' }
      : outer,
  );
}

export function textsOfFields(fields: ShownFields): CodeText[] {
  return [
    ...fields.keys.map((node) => ({ node, ...messageOf(node), fields })),
    ...fields.untyped.map((node) => ({ node, ...messageOf(node), obstacle: UNTYPED })),
    ...fields.others.map((node) => asData(node, SHOWN_AS_DATA)),
  ];
}

/**
 * @param ofFields The file's strings that templates show.
 * @param isTemplate Whether a string is a template, whose texts are found with the others'.
 */
export function findCodeTexts(
  file: TS.SourceFile,
  ofFields: readonly CodeText[],
  isTemplate: (node: TS.Node) => boolean,
  sources: Sources,
): CodeText[] {
  const ofSinks = textsOfSinks(file, sources).filter(
    ({ node }) => !ofFields.some((each) => each.node === node),
  );
  const known = [...ofSinks, ...ofFields];
  const likely = findLikelyTexts(file)
    .filter((node) => !isTemplate(node))
    .filter(
      (node) =>
        !known.some((each) => isWithin(node, each.node) && each.obstacle) &&
        !known.some((each) => each.node === node),
    )
    .map((node) => asData(node, NOT_FOLLOWED));
  return [...known, ...likely].sort((a, b) => a.node.pos - b.node.pos);
}
