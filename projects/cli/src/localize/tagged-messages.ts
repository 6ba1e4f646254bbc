import { computeMsgId } from '@angular/compiler';
import type TS from 'typescript';
import { findNodes, ts } from '@phrasebook/tooling/sources';
import type { MarkedMessage } from './marked-message';

/** A `$localize` and its template literal. */
export interface TaggedMessage extends MarkedMessage {
  readonly node: TS.TaggedTemplateExpression;
  /** The expression of each placeholder, by its name. */
  readonly values: readonly (readonly [name: string, value: TS.Expression])[];
}

const LEGACY_ID_MARK = '\u241F';

/** A piece may begin with a `:block:`. An escaped colon neither opens nor closes one. */
function splitBlock({ text, rawText = text }: TS.TemplateLiteralLikeNode): [string, string] {
  const block = /^:((?:\\[^]|[^\\:])*):/.exec(rawText)?.[1];
  if (block === undefined) return ['', text];
  const colons = block.split(':').length;
  const pieces = text.slice(1).split(':');
  return [pieces.slice(0, colons).join(':'), pieces.slice(colons).join(':')];
}

function read(node: TS.TaggedTemplateExpression): TaggedMessage {
  const { template } = node;
  const hasValues = ts.isTemplateExpression(template);
  const [block, head] = splitBlock(hasValues ? template.head : template);
  const [named, ...legacyIds] = block.split(LEGACY_ID_MARK);
  const [notes, customId] = named.split('@@');
  const [meaning, description] = notes.includes('|') ? notes.split('|') : ['', notes];

  let text = head;
  const values = (hasValues ? [...template.templateSpans] : []).map((span, index) => {
    const [label, rest] = splitBlock(span.literal);
    const name = label.split('@@')[0] || (index ? `PH_${index}` : 'PH');
    text += `{$${name}}${rest}`;
    return [name, span.expression] as const;
  });
  return {
    node,
    values,
    text,
    ids: [customId || computeMsgId(text, meaning), ...legacyIds],
    offset: node.getStart(),
    ...(description && { description }),
    ...(meaning && { meaning }),
  };
}

export function taggedMessages(file: TS.SourceFile): TaggedMessage[] {
  return findNodes(file, ts.isTaggedTemplateExpression)
    .filter(({ tag }) => ts.isIdentifier(tag) && tag.text === '$localize')
    .map(read);
}
