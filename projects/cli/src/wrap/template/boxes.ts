import * as ng from '@angular/compiler';
import { bareName, localName, targetName } from './elements';

/** The attribute that stands for `:host`. */
export const HOST = 'ng-host';

/** An element as a selector sees it. */
export interface Box {
  readonly name: string;
  readonly attributes: ReadonlyMap<string, string>;
  parent: Box | null;
  children: Box[];
}

export function newBox(
  name: string,
  parent: Box | null,
  attributes = new Map<string, string>(),
): Box {
  return { name, attributes, parent, children: [] };
}

function addBox(name: string, parent: Box, attributes?: Map<string, string>): Box {
  const box = newBox(name, parent, attributes);
  parent.children.push(box);
  return box;
}

/** A class that a binding may set counts as set. */
function classesOf(attribute: ng.Attribute): string[] {
  const name = bareName(attribute);
  const { value } = attribute;
  if (name.startsWith('class.')) return [name.slice('class.'.length)];
  if (!/^(class|ngClass|routerLinkActive)$/.test(name)) return [];
  const isCode = name !== attribute.name || value.includes('{{');
  return value.match(isCode ? /[\w:/-]*[\w-]/g : /\S+/g) ?? [];
}

function attributesOf({ attrs }: ng.Element): Map<string, string> {
  return new Map([
    ...attrs.map((each) => [targetName(each).toLowerCase(), each.value] as const),
    ['class', attrs.flatMap(classesOf).join(' ')],
  ]);
}

/** The box of each element that reaches the page, as if every branch were shown. */
export function boxesOf(roots: readonly ng.Node[], host = HOST): Map<ng.Element, Box> {
  const boxes = new Map<ng.Element, Box>();
  const add = (nodes: readonly ng.Node[], parent: Box): void => {
    for (const node of nodes) {
      if (node instanceof ng.Block) add(node.children, parent);
      else if (node instanceof ng.Expansion)
        for (const { expression } of node.cases) add(expression, parent);
      else if (!(node instanceof ng.Element)) continue;
      else if (/^ng-(container|template|content)$/.test(node.name)) add(node.children, parent);
      else {
        const box = addBox(localName(node), parent, attributesOf(node));
        boxes.set(node, box);
        add(node.children, box);
      }
    }
  };
  add(roots, addBox(host, addBox('body', newBox('html', null)), new Map([[HOST, '']])));
  return boxes;
}
