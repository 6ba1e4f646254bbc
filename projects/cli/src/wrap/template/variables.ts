import * as ng from '@angular/compiler';
import type { Splice } from '@phrasebook/tooling';
import { bareName, isVerbatim, saysTranslate } from './elements';
import { Expression, type Field } from './expressions';
import type { Inputs } from './inputs';
import { takesTextAsValue } from './own-value';
import { type Range, Unsafe, rangeOf } from './parts';
import { piecesOf } from './text-pieces';

/** A template variable whose value is written out in the template. */
export interface Variable {
  readonly name: string;
  readonly value: Range;
  /** The value is a list, and the variable each item of it. */
  readonly isItem: boolean;
  readonly track?: Range;
  readonly obstacle?: string;
  /** Where it can be read. */
  readonly body: readonly ng.Node[];
}

/** The variable, or one field of it, that the template shows. */
export interface ShownValues {
  readonly path: string;
  readonly values: readonly Range[];
  /** Why they cannot be converted. */
  readonly reason?: string;
  /** What else has to change with the values. */
  readonly splices: readonly Splice[];
}

const STRING = /'(?:\\.|[^'\\])*'|"(?:\\.|[^"\\])*"/g;

interface Use {
  readonly source: string;
  readonly isShown: boolean;
}

/** The variable that the node declares, if its value has a string. */
export function variableOf(
  node: ng.Node,
  siblings: readonly ng.Node[],
  code: string,
): Variable | undefined {
  const find = (
    pattern: RegExp,
    span?: ng.ParseSourceSpan,
    body: readonly ng.Node[] = [],
  ): Variable | undefined => {
    const match = span && pattern.exec(code.slice(span.start.offset, span.end.offset));
    if (!match || !/['"`]/.test(match[3])) return undefined;
    const start = span.start.offset + match[1].length;
    return { name: match[2], value: { start, end: start + match[3].length }, body, isItem: true };
  };
  if (node instanceof ng.LetDeclaration) {
    const found = find(/^(@let\s+([\w$]+)\s*=\s*)([^]*);$/, node.sourceSpan);
    return found && { ...found, isItem: false, body: siblings.filter((each) => each !== node) };
  }
  if (node instanceof ng.Block && node.name === 'for') {
    const [first, ...rest] = node.parameters;
    const found = find(/^(\s*([\w$]+)\s+of\s+)(\[[^]*\])\s*$/, first?.sourceSpan, node.children);
    const track = rest.find(({ expression }) => /^track\s/.test(expression));
    return found && { ...found, track: track && rangeOf(track) };
  }
  if (!(node instanceof ng.Element)) return undefined;
  const loop = node.attrs.find(({ name }) => name === '*ngFor');
  if (!loop) return undefined;
  const found = find(/^(\s*let\s+([\w$]+)\s+of\s+)(\[[^]*\])\s*(?:;|$)/, loop.valueSpan, [node]);
  const isPlain =
    code[rangeOf(loop).end - 1] === '"' && !/&#?\w+;/.test(loop.sourceSpan.toString());
  return (
    found &&
    (isPlain
      ? found
      : { ...found, obstacle: 'write the attribute in double quotes and without entities' })
  );
}

function usesIn(nodes: readonly ng.Node[], inputs: Inputs, isShown: boolean): Use[] {
  const interpolated = (tokens: Parameters<typeof piecesOf>[0], shown: boolean): Use[] =>
    piecesOf(tokens).flatMap(({ kind, value }) =>
      kind === 'expression' ? { source: value, isShown: shown } : [],
    );
  const hidden = (source: string): Use => ({ source, isShown: false });
  return nodes.flatMap((node): Use[] => {
    if (node instanceof ng.Text) return interpolated(node.tokens, isShown);
    if (node instanceof ng.LetDeclaration) return [hidden(node.value)];
    if (node instanceof ng.Expansion) {
      const cases = node.cases.flatMap(({ expression }) => expression);
      return [hidden(node.switchValue), ...usesIn(cases, inputs, isShown)];
    }
    if (node instanceof ng.Block) {
      const parameters = node.parameters.map(({ expression }) => hidden(expression));
      return [...parameters, ...usesIn(node.children, inputs, isShown)];
    }
    if (!(node instanceof ng.Element)) return [];
    const isRead = saysTranslate(node) ?? isShown;
    const attributes = node.attrs.flatMap((attribute) => {
      const { name, value, valueTokens } = attribute;
      const shown = isRead && inputs.shows(node, attribute);
      // Without its own variable, which it declares and does not read.
      if (name === '*ngFor') return hidden(value.replace(/^\s*let\s+[\w$]+\s+of\s/, ''));
      if (/^([(*]|on-|bindon-)|^\[\(/.test(name)) return hidden(value);
      return name === bareName(attribute)
        ? interpolated(valueTokens ?? [], shown)
        : { source: value, isShown: shown };
    });
    const asValue = takesTextAsValue(node) ? usesIn(node.children, inputs, false) : [];
    return [
      ...attributes,
      ...asValue,
      ...usesIn(node.children, inputs, isRead && !isVerbatim(node)),
    ];
  });
}

export function fieldsOf(written: string, isItem: boolean): Field[] {
  try {
    const expression = new Expression(written);
    // A comment within it would shift the offsets.
    return written.startsWith(expression.source) ? expression.fields(isItem) : [];
  } catch (error) {
    // An expression that does not parse is the business of the `syntax` rule.
    if (error instanceof Unsafe) return [];
    throw error;
  }
}

export function shownValues(
  { name, value, isItem, track, body, obstacle }: Variable,
  code: string,
  inputs: Inputs,
): ShownValues[] {
  const fields = fieldsOf(code.slice(value.start, value.end), isItem);
  const uses = usesIn(body, inputs, true);
  const reads = new RegExp(
    `(?<![\\w$.])${name.replaceAll('$', '\\$')}(?![\\w$])(\\.[\\w$]+)?`,
    'g',
  );

  return [...new Set(fields.map(({ field }) => field))].flatMap((field) => {
    const path = field ? `${name}.${field}` : name;
    const reaches = (source: string): boolean =>
      [...source.replace(STRING, '').matchAll(reads)].some(
        ([read]) => !field || read === name || read === path,
      );
    const shows = ({ source, isShown }: Use): boolean =>
      isShown && source.replace(/\|\s*(upper|lower|title)case\s*$/, '').trim() === path;
    if (!uses.some(shows)) return [];
    // Texts are empty until they load, and so no identity. The items of a written list never move.
    const isTracked = track && reaches(code.slice(track.start, track.end));
    return {
      path,
      values: fields
        .filter((each) => each.field === field)
        .map(({ start, end }) => ({ start: value.start + start, end: value.start + end })),
      reason: uses.some((use) => !shows(use) && reaches(use.source))
        ? `${path} is also used as data; give the text a field or variable of its own`
        : obstacle,
      splices: isTracked ? [{ ...track, text: 'track $index' }] : [],
    };
  });
}
