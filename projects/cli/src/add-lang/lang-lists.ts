import type TS from 'typescript';
import { Evaluator, type Modules, patternsOf, ts } from '@phrasebook/tooling/sources';
import type { CodeChanges } from './code-changes';
import { plainId, spellLike } from './new-id';
import { writtenValue } from './written-value';

/** Adds the language to the list that `langs` or `addLangs` is given. */
export function addToLangs(
  modules: Modules,
  given: TS.Node,
  id: string,
  changes: CodeChanges,
): void {
  const { node: list, isTyped } = writtenValue(modules, given);
  if (!ts.isArrayLiteralExpression(list))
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
  // A loader of the app's own may spell the files otherwise than the code does.
  const spelt = listed.some((lang) => /[-_]/.test(lang)) ? spellLike(id, listed) : id;
  const quote = sample?.getText()[0] ?? "'";
  changes.append(list, [quote + spelt + quote]);
}
