import * as ng from '@angular/compiler';
import type TS from 'typescript';
import { findNodes, ts } from '@phrasebook/tooling/sources';
import { type Marked, serialize } from '../wrap/template/localize';
import type { MarkedMessage } from './marked-message';
import { taggedMessages } from './tagged-messages';

/** A message that Angular still translates. */
export interface LiveMessage extends MarkedMessage {
  /** It has this text only if its component preserves white space. */
  readonly isVariant?: boolean;
  /** The offset of the element whose content it is. */
  readonly element?: number;
}

/** An ICU is a message also without a mark. */
const MARKED = /\si18n(-[\w.:-]+)?\s*[=>/]|<[^<>]*\si18n\s|,\s*(plural|select)\s*,/;
/** Where a template's nodes keep other nodes. The visitors differ between Angular's versions. */
const BRANCHES =
  'children attributes inputs templateAttrs branches groups cases empty placeholder loading error';

function marksIn(node: unknown): { message: Marked; element?: number }[] {
  if (Array.isArray(node)) return node.flatMap(marksIn);
  if (!node || typeof node !== 'object') return [];
  const { i18n } = node as { i18n?: Marked };
  const own = i18n?.legacyIds ? [i18n, ...Object.values(i18n.placeholderToMessage)] : [];
  const below = BRANCHES.split(' ').map((name) => (node as Record<string, unknown>)[name]);
  const isElement = node instanceof ng.TmplAstElement || node instanceof ng.TmplAstTemplate;
  const element = isElement ? node.sourceSpan.start.offset : undefined;
  return [...marksIn(below), ...own.map((message) => ({ message, element }))];
}

function parse(template: string, preserveWhitespaces: boolean): LiveMessage[] {
  const { nodes } = ng.parseTemplate(template, '', {
    enableI18nLegacyMessageIdFormat: true,
    preserveWhitespaces,
  });
  return marksIn(nodes)
    .filter(({ message }) => message.nodes.length)
    .map(({ message, element }) => {
      const { customId, meaning, description, nodes: parts, legacyIds } = message;
      const text = serialize(parts, false);
      return {
        ids: [customId || ng.computeMsgId(text, meaning), ...(customId ? [] : legacyIds)],
        text,
        offset: parts[0].sourceSpan.start.offset,
        element,
        isVariant: preserveWhitespaces,
        ...(description && { description }),
        ...(meaning && { meaning }),
      };
    });
}

function templateMessages(template: string): LiveMessage[] {
  if (!MARKED.test(template)) return [];
  const unique = new Map<string, LiveMessage>();
  const collapsed = parse(template, false);
  for (const each of collapsed) unique.set(`${each.offset} ${each.ids[0]}`, each);
  const known = new Set(collapsed.map(({ ids }) => ids[0]));
  return [...unique.values(), ...parse(template, true).filter(({ ids }) => !known.has(ids[0]))];
}

function isString(node: TS.Node): node is TS.StringLiteralLike | TS.TemplateExpression {
  return ts.isStringLiteralLike(node) || ts.isTemplateExpression(node);
}

/** Any string may be a template, as a component can take one from a constant. */
function stringMessages(node: TS.StringLiteralLike | TS.TemplateExpression): LiveMessage[] {
  if (ts.isTaggedTemplateExpression(node.parent)) return [];
  const template = ts.isTemplateExpression(node)
    ? [node.head, ...node.templateSpans.map(({ literal }) => literal)]
        .map(({ text }) => text)
        .join('')
    : node.text;
  const isTemplate =
    template.includes('<') || /template$/.test(node.parent.getChildAt(0).getText());
  const start = node.getStart() + 1;
  return (isTemplate ? templateMessages(template) : []).map((each) => ({
    ...each,
    offset: start + each.offset,
    element: each.element === undefined ? undefined : start + each.element,
  }));
}

/** The `$localize` and `i18n` of a template, a TypeScript file or a library's bundle. */
export function liveMessages(path: string, text: string): LiveMessage[] {
  if (!/\.[cm]?[jt]sx?$/.test(path)) return templateMessages(text);
  if (!text.includes('$localize') && !MARKED.test(text)) return [];
  const file = ts.createSourceFile(path, text, ts.ScriptTarget.Latest, true);
  return [...taggedMessages(file), ...findNodes(file, isString).flatMap(stringMessages)];
}
