import type TS from 'typescript';
import type { Splice } from '@phrasebook/tooling';
import { findDeclaration, findMember, gapBefore, ts } from '@phrasebook/tooling/sources';
import type { Decorated } from './classes';

const PIPES = new Map([
  ['date', 'DatePipe'],
  ['number', 'DecimalPipe'],
  ['percent', 'PercentPipe'],
  ['currency', 'CurrencyPipe'],
]);

/** Angular's pipes that a template no longer uses. It would warn of each that stays in `imports`. */
export function replacedPipes(before: string, after: string): string[] {
  const uses = (template: string, name: string): boolean =>
    new RegExp(`(?<!\\|)\\|\\s*${name}\\b`).test(template);
  return [...PIPES].flatMap(([name, symbol]) =>
    uses(before, name) && !uses(after, name) ? symbol : [],
  );
}

/** The items of a component's own `imports` that have these names. */
export function importItems({ metadata }: Decorated, names: readonly string[]): TS.Expression[] {
  const member = findMember(metadata, 'imports');
  const list = member && ts.isPropertyAssignment(member) ? member.initializer : undefined;
  return list && ts.isArrayLiteralExpression(list)
    ? list.elements.filter((each) => names.includes(each.getText()))
    : [];
}

function removals(list: readonly TS.Node[], gone: readonly TS.Node[]): Splice[] {
  const firstKept = list.findIndex((each) => !gone.includes(each));
  return list.flatMap((each, index) => {
    if (!gone.includes(each)) return [];
    return index < firstKept
      ? { start: each.getStart(), end: list[index + 1].getStart(), text: '' }
      : { start: list[index - 1].end, end: each.end, text: '' };
  });
}

/** Removes the items' symbols from the file's import, unless other code uses them. */
function unimport(items: readonly TS.Expression[]): Splice[] {
  const file = items[0].getSourceFile();
  const unused = items
    .filter((item) => file.text.split(new RegExp(`\\b${item.getText()}\\b`)).length === 3)
    .flatMap((item) => findDeclaration(item.getText(), file) ?? [])
    .filter(ts.isImportSpecifier);
  return [...new Set(unused.map(({ parent }) => parent))].flatMap(({ elements, parent }) => {
    if (elements.some((each) => !unused.includes(each))) return removals(elements, unused);
    const statement = parent.parent;
    const start = statement.getStart();
    const before = /\r?\n$/.exec(file.text.slice(0, start))?.[0] ?? '';
    const after = before ? '' : (/^\r?\n/.exec(file.text.slice(statement.end))?.[0] ?? '');
    // A new import may go right after the last one, and brings its own line break.
    const isLast = statement === file.statements.filter(ts.isImportDeclaration).at(-1);
    return {
      start: start - before.length,
      end: statement.end + (isLast ? 0 : after.length),
      text: '',
    };
  });
}

/** Puts the names in the place of the first item, and removes the others. */
export function replaceItems(items: readonly TS.Expression[], names: readonly string[]): Splice[] {
  const [first, ...others] = items;
  const { elements } = first.parent as TS.ArrayLiteralExpression;
  const text = names.join(`,${gapBefore(first)}`);
  return [
    { start: first.getStart(), end: first.end, text },
    ...removals(elements, others),
    ...unimport(items),
  ];
}
