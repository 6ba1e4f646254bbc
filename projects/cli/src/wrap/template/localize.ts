import * as ng from '@angular/compiler';
import { angularNames } from '../../exchange/angular-names';
import { type Draft, type Part, Unsafe, rangeOf } from './parts';
import { shownText } from './prose';

// The compiler does not export the classes of its messages.
type Meta = NonNullable<ng.TmplAstElement['i18n']>;
export type Marked = Extract<Meta, { legacyIds: string[] }>;
type Node = Marked['nodes'][number];

export function publicName(name: string): string {
  return name.toUpperCase().replace(/[^A-Z0-9_]/g, '_');
}

/** The message as `$localize` gets it, which is what an id is computed from. */
export function serialize(nodes: readonly Node[], inIcu: boolean): string {
  const mark = (name: string): string => `{${inIcu ? '' : '$'}${publicName(name)}}`;
  const visitor: Parameters<Node['visit']>[0] = {
    visitText: ({ value }) => value,
    visitContainer: ({ children }) => serialize(children, inIcu),
    visitIcu: ({ expressionPlaceholder, type, cases }) => {
      const written = Object.entries(cases).map(
        ([name, node]) => `${name} {${serialize([node], true)}}`,
      );
      return `{${expressionPlaceholder}, ${type}, ${written.join(' ')}}`;
    },
    visitTagPlaceholder: ({ startName, closeName, children, isVoid }) =>
      mark(startName) + (isVoid ? '' : serialize(children, inIcu) + mark(closeName)),
    visitPlaceholder: ({ name }) => mark(name),
    visitIcuPlaceholder: ({ name }) => mark(name),
    visitBlockPlaceholder: ({ startName, closeName, children }) =>
      mark(startName) + serialize(children, inIcu) + mark(closeName),
  };
  return nodes.map((node) => node.visit(visitor) as string).join('');
}

function toDraft(
  message: Marked,
  offset: number,
  elementAt: (offset: number) => ng.Element,
): Draft {
  const nameOf = angularNames();
  const read = (nodes: readonly Node[]): Part[] =>
    nodes.flatMap((node) => node.visit(visitor) as Part | Part[]);
  const visitor: Parameters<Node['visit']>[0] = {
    visitText: ({ value }): Part => ({ kind: 'text', text: shownText(value, true) }),
    visitContainer: ({ children }) => read(children),
    visitIcu: ({ expression, expressionPlaceholder, type, cases }): Part => ({
      kind: 'choice',
      name: expressionPlaceholder,
      expression,
      type,
      cases: Object.entries(cases).map(([name, node]) => [name, read([node])]),
    }),
    visitTagPlaceholder: ({ startName, closeName, children, isVoid, sourceSpan }): Part => {
      const name = nameOf(publicName(startName)).replace(/[</>]/g, '');
      const content = isVoid ? undefined : read(children);
      if (!isVoid) nameOf(publicName(closeName));
      if (!/^[a-z][\w-]*$/.test(name)) throw new Unsafe(`"${startName}" cannot name a tag`);
      return { kind: 'tag', name, element: elementAt(sourceSpan.start.offset), children: content };
    },
    visitPlaceholder: ({ name, value }): Part => ({
      kind: 'param',
      name: publicName(name),
      expression: value,
    }),
    visitIcuPlaceholder: ({ name }): Part => ({
      kind: 'message',
      name: publicName(name),
      draft: toDraft(message.placeholderToMessage[name], offset, elementAt),
    }),
    visitBlockPlaceholder: () => {
      throw new Unsafe('it has control flow within the message; write a message for each case');
    },
  };
  const { customId, meaning, description, nodes, legacyIds } = message;
  return {
    parts: read(nodes),
    offset,
    id: customId || ng.computeMsgId(serialize(nodes, false), meaning),
    ...(!customId && { legacyId: legacyIds[0], legacyDecimalId: legacyIds[1] }),
    ...(description && { description }),
    ...(meaning && { meaning }),
  };
}

function compile(snippet: string): ng.TmplAstElement {
  const { nodes, errors } = ng.parseTemplate(snippet, '', {
    enableI18nLegacyMessageIdFormat: true,
  });
  if (errors?.length) throw new Unsafe(errors[0].msg.split('\n')[0]);
  return nodes[0] as ng.TmplAstElement;
}

export function elementsIn(nodes: readonly ng.Node[]): ng.Element[] {
  return nodes.flatMap((node) => {
    if (node instanceof ng.Element) return [node, ...elementsIn(node.children)];
    if (node instanceof ng.Block) return elementsIn(node.children);
    return node instanceof ng.Expansion
      ? node.cases.flatMap((each) => elementsIn(each.expression))
      : [];
  });
}

/** The message that Angular makes of these nodes under `marker`, with its names and ids. */
export function markedContent(
  content: string,
  offset: number,
  nodes: readonly ng.Node[],
  marker: string,
  preserve: boolean,
): Draft {
  const start = `<div ${marker}${preserve ? ' ngPreserveWhitespaces' : ''}>`;
  const elements = elementsIn(nodes);
  return toDraft(compile(`${start}${content}</div>`).i18n as Marked, offset, (at) => {
    const element = elements.find((each) => rangeOf(each).start === offset + at - start.length);
    if (!element) throw new Unsafe('its tags are not well nested');
    return element;
  });
}

export function markedAttribute(
  element: ng.Element,
  attribute: ng.Attribute,
  marker: ng.Attribute,
): Draft {
  const { attributes, inputs } = compile(
    `<div ${attribute.sourceSpan} ${marker.sourceSpan}></div>`,
  );
  return toDraft(
    [...attributes, ...inputs][0].i18n as Marked,
    rangeOf(attribute).start,
    () => element,
  );
}
