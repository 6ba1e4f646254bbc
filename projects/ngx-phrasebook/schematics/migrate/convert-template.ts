import * as ng from '@angular/compiler';
import type TS from 'typescript';
import { TemplateParser } from '@phrasebook/tooling/sources';
import type { FileEdit } from './file-edit';
import type { Migration } from './migration';
import type { ServiceTypes } from './service-types';
import { convertTemplateMembers } from './template-members';

export interface TemplateSite {
  readonly edit: FileEdit;
  readonly range?: ng.LexerRange;
  /** The class, if one is known to have this template. */
  readonly component?: TS.Node;
  /** A host binding, which has no markup. */
  readonly isExpression?: boolean;
}

/** A name that is declared twice has no one value. */
function variablesOf(template: string): Map<string, string | undefined> {
  const variables = new Map<string, string | undefined>();
  const declarations =
    /@let\s+([\w$]+)\s*=([^;]*)|(?:\blet[\s-]+|\bas\s+|\s#|@for\s*\(\s*)([\w$]+)/g;
  for (const { 1: named, 2: value, 3: name = named } of template.matchAll(declarations))
    variables.set(name, variables.has(name) ? undefined : value);
  return variables;
}

export function convertTemplate(
  { edit, range, component, isExpression }: TemplateSite,
  types: ServiceTypes,
  migration: Migration,
): void {
  const template = edit.text.slice(range?.startPos, range?.endPos);
  const context = { edit, types, component, variables: variablesOf(template) };
  if (isExpression)
    return convertTemplateMembers(template, range?.startPos ?? 0, context, migration);

  const expression = ({ start, end }: ng.ParseSourceSpan, isCode: boolean): void => {
    const source = edit.text.slice(start.offset, end.offset);
    migration.convertExpression(source, start.offset, edit);
    for (const { 0: code, index } of source.matchAll(isCode ? /[^]+/g : /{{[^]*?}}/g))
      convertTemplateMembers(code, start.offset + index, context, migration);
  };
  const visit = (node: ng.Node): void => {
    if (node instanceof ng.Element) {
      migration.convertElement?.(node, edit);
      for (const { name, valueSpan } of node.attrs)
        if (valueSpan) expression(valueSpan, /^([[(*]|(bind|on|bindon)-)/.test(name));
    } else if (node instanceof ng.Block)
      node.parameters.forEach(({ sourceSpan }) => expression(sourceSpan, true));
    else if (node instanceof ng.LetDeclaration) expression(node.sourceSpan, true);
    else if (node instanceof ng.Expansion) {
      expression(node.sourceSpan, false);
      expression(node.switchValueSourceSpan, true);
    } else if (node instanceof ng.Text && node.value.includes('{{'))
      expression(node.sourceSpan, false);
    if (node instanceof ng.Element || node instanceof ng.Block) node.children.forEach(visit);
  };
  let isBroken = false;
  const parser = new TemplateParser((offset, message) => {
    isBroken = true;
    if (/transl|lang\b/i.test(edit.text))
      edit.note(offset, `This template cannot be parsed, so it was left: ${message}`);
  });
  const nodes = parser.nodes(edit.text, edit.path, range);
  if (!isBroken) nodes.forEach(visit);
}
