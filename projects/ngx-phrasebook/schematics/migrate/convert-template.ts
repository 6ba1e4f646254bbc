import * as ng from '@angular/compiler';
import { type Evaluator, TemplateParser, UNKNOWN, type Values } from '@phrasebook/tooling/sources';
import { isServiceMember, unknownMember } from './convert-code';
import type { FileEdit } from './file-edit';
import type { Migration } from './migration';

export interface TemplateSite {
  readonly edit: FileEdit;
  readonly range?: ng.LexerRange;
  readonly component: Values;
  readonly evaluator: Evaluator;
}

function convertMembers(
  source: string,
  offset: number,
  { edit, component, evaluator }: TemplateSite,
  migration: Migration,
): void {
  for (const { 0: chain, index } of source.matchAll(/(?<![\w$.'"])[\w$]+(\??\.[\w$]+)+/g)) {
    let values = component;
    for (const { 0: member, index: within } of chain.matchAll(/[\w$]+/g)) {
      if (member === 'this') continue;
      const isUnknown = values.every(({ kind }) => kind === 'text');
      values = evaluator.member(values, member);
      const name = migration.memberName(member);
      const start = offset + index + within;
      if (name === member) continue;
      if (isServiceMember(values, migration)) {
        if (name) edit.splice(start, start + member.length, name);
        else edit.note(start, unknownMember(member));
        break;
      }
      // The owner is a variable of the template, or has a type that is not followed.
      if (
        name &&
        isUnknown &&
        component !== UNKNOWN &&
        source[index + within + member.length] === '('
      )
        edit.note(start, `If this is the service's ${member}, make it ${name}.`);
    }
  }
}

export function convertTemplate(site: TemplateSite, migration: Migration): void {
  const { edit, range } = site;
  const expression = ({ start, end }: ng.ParseSourceSpan): void => {
    const source = edit.text.slice(start.offset, end.offset);
    migration.convertExpression(source, start.offset, edit);
    convertMembers(source, start.offset, site, migration);
  };
  const visit = (node: ng.Node): void => {
    if (node instanceof ng.Element) {
      migration.convertElement?.(node, edit);
      for (const { valueSpan } of node.attrs) if (valueSpan) expression(valueSpan);
    } else if (node instanceof ng.Block)
      node.parameters.forEach(({ sourceSpan }) => expression(sourceSpan));
    else if (
      node instanceof ng.LetDeclaration ||
      node instanceof ng.Expansion ||
      (node instanceof ng.Text && node.value.includes('{{'))
    )
      expression(node.sourceSpan);
    if (node instanceof ng.Element || node instanceof ng.Block) node.children.forEach(visit);
  };
  let isBroken = false;
  const parser = new TemplateParser((offset, message) => {
    isBroken = true;
    if (/transl/i.test(edit.text))
      edit.note(offset, `This template cannot be parsed, so it was left: ${message}`);
  });
  const nodes = parser.nodes(edit.text, edit.path, range);
  if (!isBroken) nodes.forEach(visit);
}
