import { posix } from 'node:path';
import type TS from 'typescript';
import { exactText, findMember, ts, walk } from '@phrasebook/tooling/sources';
import type { CodeEdit } from './code-edit';
import type { TemplateSite } from './convert-template';
import type { FileEdit } from './file-edit';
import { declarationsOf, initializerOf, unwrap } from './syntax';

/** The string that a constant stands for, in whichever file it is written. */
function literalOf(node: TS.Node, checker: TS.TypeChecker, depth = 0): TS.Node | undefined {
  const inner = unwrap(node);
  if (ts.isStringLiteralLike(inner)) return inner;
  const value = ts.isShorthandPropertyAssignment(inner) ? inner.name : initializerOf(inner);
  const next = value ?? declarationsOf(inner, checker).at(0);
  return next && depth < 20 ? literalOf(next, checker, depth + 1) : undefined;
}

/** The templates and host bindings of a file's components and directives. */
export function findTemplates(
  { file, edit, evaluator, types }: CodeEdit,
  edits: ReadonlyMap<string, FileEdit>,
): TemplateSite[] {
  const sites: TemplateSite[] = [];
  walk(file, (node) => {
    if (!ts.isDecorator(node) || !ts.isCallExpression(node.expression)) return;
    const [metadata] = node.expression.arguments;
    if (!metadata || !ts.isObjectLiteralExpression(metadata)) return;
    const component = node.parent;
    const add = (written: TS.Node, isExpression?: boolean): void => {
      const literal = literalOf(written, types.checker);
      const home = literal && edits.get(literal.getSourceFile().fileName);
      if (!home) {
        if (!isExpression)
          edit.note(written.getStart(), 'This template is put together in code, so it was left.');
        return;
      }
      const startPos = literal.getStart() + 1;
      const { line, character } = literal.getSourceFile().getLineAndCharacterOfPosition(startPos);
      const range = { startPos, startLine: line, startCol: character, endPos: literal.end - 1 };
      sites.push({ edit: home, component, range, isExpression });
    };
    const [url, inline, host] = ['templateUrl', 'template', 'host'].map((name) =>
      findMember(metadata, name),
    );
    const external = edits.get(posix.join(edit.path, '..', exactText(evaluator.of(url)) ?? ''));
    if (external) sites.push({ edit: external, component });
    else if (inline) add(inline);
    const bindings = host && initializerOf(host);
    if (bindings && ts.isObjectLiteralExpression(bindings))
      for (const each of bindings.properties)
        if (/^.[[(]/.test(each.name?.getText() ?? '')) add(each, true);
  });
  return sites;
}
