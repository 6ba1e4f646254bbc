import type TS from 'typescript';
import { Evaluator, type Modules, patternsOf, ts } from '@phrasebook/tooling/sources';
import type { Catalogs } from '../catalogs/catalogs';
import type { CodeChanges } from './code-changes';
import { idInCode, plainId } from './new-id';
import { writtenValue } from './written-value';

/** An empty list that has a name gets its items from other code. */
function isFilledLater({ elements, parent }: TS.ArrayLiteralExpression): boolean {
  return !elements.length && (ts.isVariableDeclaration(parent) || ts.isPropertyDeclaration(parent));
}

/** Adds the language to the list that `langs` or `addLangs` is given. */
export function addToLangs(
  modules: Modules,
  given: TS.Node,
  { langs }: Catalogs,
  id: string,
  changes: CodeChanges,
): void {
  const { node: list, isTyped } = writtenValue(modules, given);
  if (!ts.isArrayLiteralExpression(list) || isFilledLater(list))
    return changes.leave(
      list,
      `The app's languages are worked out here. See that they include "${id}".`,
    );
  const listed = patternsOf(new Evaluator(modules).of(list)).map(([lang]) => lang);
  if (listed.some((lang) => plainId(lang) === plainId(id))) return changes.append(list, []);
  const sample = list.elements.find(ts.isStringLiteralLike);
  if (isTyped || (list.elements.length && !sample))
    return changes.leave(
      list,
      `This list of languages has a type or constants of its own. Add "${id}" to both.`,
    );
  const quote = sample?.getText()[0] ?? "'";
  changes.append(list, [quote + idInCode(id, listed, langs) + quote]);
}
