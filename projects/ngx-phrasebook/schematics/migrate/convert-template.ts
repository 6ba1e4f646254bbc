import * as ng from '@angular/compiler';
import type { Evaluator } from '../../../cli/src/sources/evaluator';
import { TemplateParser } from '../../../cli/src/sources/template-parser';
import type { Values } from '../../../cli/src/sources/values';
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
  for (const { 0: written, 1: field, 2: member, index } of source.matchAll(
    /(?<![\w$.'"])(?:this\.)?([\w$]+)\??\.([\w$]+)/g,
  )) {
    const name = migration.memberName(member);
    if (
      name === member ||
      !isServiceMember(evaluator.member(evaluator.member(component, field), member), migration)
    )
      continue;
    const end = offset + index + written.length;
    if (name) edit.splice(end - member.length, end, name);
    else edit.note(end, unknownMember(member));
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
