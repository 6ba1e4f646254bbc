import * as ng from '@angular/compiler';
import { Expression, unwrap } from './expressions';
import {
  type CountTest,
  type Fork,
  type Param,
  type Part,
  Unsafe,
  flatten,
  wordsOf,
} from './parts';

/** Spares the parser most expressions. */
export const MAY_COUNT = /[=<>]\s*[12]\b|\b[12]\s*[=!<>]/;

/** What a word may end in for one or for many. */
export const ENDING = /^(e?s|e?n|e|x|y|ies)?$/;

/** Each count multiplies the cases. */
const MOST_COUNTS = 2;
const IRREGULAR = [
  ['is', 'are'],
  ['was', 'were'],
  ['has', 'have'],
  ['this', 'these'],
  ['that', 'those'],
  ['person', 'people'],
  ['child', 'children'],
];
const MIRRORED: Record<string, string> = { '<': '>', '>': '<', '<=': '>=', '>=': '<=' };
/** Whether each of these is true of many. */
const RANGES = new Map([
  ['> 1', true],
  ['>= 2', true],
  ['<= 1', false],
  ['< 2', false],
]);

function wholeNumber(node: ng.AST): number | undefined {
  const ast = unwrap(node);
  const value: unknown = ast instanceof ng.LiteralPrimitive ? ast.value : undefined;
  return Number.isInteger(value) ? (value as number) : undefined;
}

/** Reads `n === 1`, `n > 1` and the like. */
export function countTest(expression: Expression, node = expression.ast): CountTest | undefined {
  const ast = unwrap(node);
  if (!(ast instanceof ng.Binary) || ast instanceof ng.Unary) return undefined;
  const isMirrored = wholeNumber(ast.left) !== undefined;
  const [subject, bound] = isMirrored ? [ast.right, ast.left] : [ast.left, ast.right];
  const number = wholeNumber(bound);
  if (number === undefined) return undefined;
  const count = expression.sourceOf(subject);
  const operation = (isMirrored && MIRRORED[ast.operation]) || ast.operation;
  if (/^[=!]==?$/.test(operation))
    return { count, numbers: [number], holdsForOthers: operation[0] === '!' };
  const holdsForOthers = RANGES.get(`${operation} ${number}`);
  return holdsForOthers === undefined ? undefined : { count, numbers: [0, 1], holdsForOthers };
}

/** The parts of a string, a sum or a choice by count. Nothing if it may be any other value. */
function readText(expression: Expression, node: ng.AST): Part[] | undefined {
  const ast = unwrap(node);
  if (!(ast instanceof ng.Conditional)) {
    const joined = expression.joined(ast);
    if (joined || !(ast instanceof ng.Binary) || ast.operation !== '+')
      return joined?.flatMap(withForks);
    const right = readText(expression, ast.right);
    return right && [...withForks(expression.operand(ast.left)), ...right];
  }
  const test = countTest(expression, ast.condition);
  const [yes, no] = [ast.trueExp, ast.falseExp].map((each) => readText(expression, each));
  if (!test || !yes || !no) return undefined;
  return [{ kind: 'param', expression: expression.sourceOf(ast), fork: { test, yes, no } }];
}

/** The part, with each of its choices by count laid open. */
function withForks(part: Part): Part[] {
  if (part.kind === 'tag') return [{ ...part, children: part.children?.flatMap(withForks) }];
  if (part.kind !== 'param' || part.fork || !MAY_COUNT.test(part.expression)) return [part];
  const expression = new Expression(part.expression);
  return readText(expression, expression.ast) ?? [part];
}

function paramsIn(parts: readonly Part[]): Param[] {
  return flatten(parts)
    .filter((part) => part.kind === 'param')
    .flatMap((part) => [part, ...(part.fork ? paramsIn([...part.fork.yes, ...part.fork.no]) : [])]);
}

/** What the parts show for one value of a count. Without a number, for all that no test names. */
function resolve(parts: readonly Part[], count: string, number?: number): Part[] {
  return parts.flatMap((part): Part[] => {
    if (part.kind === 'tag')
      return [{ ...part, children: part.children && resolve(part.children, count, number) }];
    if (part.kind !== 'param' || !part.fork) return [part];
    const { test } = part.fork;
    const [yes, no] = [part.fork.yes, part.fork.no].map((each) => resolve(each, count, number));
    if (test.count !== count) return [{ ...part, fork: { test, yes, no } }];
    const isNamed = number !== undefined && test.numbers.includes(number);
    return isNamed === test.holdsForOthers ? no : yes;
  });
}

function isInflected({ yes, no }: Fork): boolean {
  const [a, b] = [yes, no].map((parts) => wordsOf(parts).toLowerCase().split(' '));
  if ([a, b].every((words) => ENDING.test(words.join()))) return true;
  const isPair = (one: string, many: string): boolean =>
    IRREGULAR.some((pair) => pair[0] === one && pair[1] === many) ||
    (one.length > 2 &&
      many.length > one.length &&
      many.length <= one.length + 2 &&
      many.startsWith(one.slice(0, -1)));
  return a.some((left) => b.some((right) => isPair(left, right) || isPair(right, left)));
}

/** `step === 1 ? 'Next' : 'Finish'` is no plural: its number is not shown, and no word changes its form. */
function isPlural(count: string, params: readonly Param[]): boolean {
  const forks = params.flatMap(({ fork }) => (fork?.test.count === count ? fork : []));
  const isShown = params.some(
    ({ expression, fork }) =>
      !fork && [expression, expression.replace(/\|(?!\|)[^]*/, '')].some((x) => x.trim() === count),
  );
  return (
    forks.some(({ test }) => test.numbers.includes(1)) &&
    forks.some(({ yes, no }) => /\p{L}/u.test(wordsOf([...yes, ...no]))) &&
    (isShown || forks.some(isInflected))
  );
}

/** The counts on which the wording of these parts depends. */
export function pluralCounts(parts: readonly Part[]): string[] {
  const params = paramsIn(parts.flatMap(withForks));
  const counts = new Set(params.flatMap(({ fork }) => fork?.test.count ?? []));
  return [...counts].filter((count) => isPlural(count, params));
}

/** `n > 1` is also false for 0.5, -2 and null, which a plural takes for many. A length is never such. */
function selectorOf(count: string, tests: readonly CountTest[]): string {
  const hasRange = tests.some(({ numbers }) => numbers.length > 1);
  if (!hasRange || /^[^?]*(\.length|\.size|\$count)$/.test(count)) return count;
  if (tests.some(({ numbers }) => numbers.join() === '1'))
    throw new Unsafe(`it tests ${count} in several ways; write it as a plural`);
  const n = /^[\w$.()]+$/.test(count) ? count : `(${count})`;
  return `${n} > 1 || ${n} === 0 ? ${n} : 1`;
}

/** Blocks bring their own white space, which the browser shows as one with that around them. */
function withSingleSpaces(parts: readonly Part[]): Part[] {
  let isAfterSpace = false;
  return parts.flatMap((part): Part | [] => {
    const text = part.kind === 'text' && (isAfterSpace ? part.text.replace(/^ /, '') : part.text);
    if (text === '') return [];
    isAfterSpace = !!text && text.endsWith(' ');
    return text ? { kind: 'text', text } : part;
  });
}

/** Each case holds the whole sentence, as other languages change more than one word. */
function choices(parts: readonly Part[], [count, ...others]: readonly string[]): Part[] {
  if (count === undefined) return withSingleSpaces(parts);
  const tests = paramsIn(parts).flatMap(({ fork }) =>
    fork?.test.count === count ? fork.test : [],
  );
  if (!tests.length) return choices(parts, others);
  const numbers = [...new Set(tests.flatMap((test) => test.numbers))].sort((a, b) => a - b);
  // `=1`, as `one` is also -1 in English, and 0 in French.
  const cases = [...numbers, undefined].map(
    (number) =>
      [
        number === undefined ? 'other' : `=${number}`,
        choices(resolve(parts, count, number), others),
      ] as const,
  );
  const expression = selectorOf(count, tests);
  const name = expression === count ? undefined : 'pluralCount';
  return [{ kind: 'choice', type: 'plural', expression, cases, isDerived: true, baseName: name }];
}

/** The parts as an ICU plural, if conditions on a count pick their words. */
export function asPlural(parts: readonly Part[]): Part[] | undefined {
  const counts = pluralCounts(parts);
  if (!counts.length) return undefined;
  if (counts.length > MOST_COUNTS)
    throw new Unsafe('its words depend on several counts; write a plural for each');
  return choices(parts.flatMap(withForks), counts);
}

/** The words of a text that may have none outside its conditions. */
export function pluralWords(parts: readonly Part[]): string {
  try {
    const counts = pluralCounts(parts);
    const open = counts.length ? parts.flatMap(withForks) : [];
    return wordsOf(counts.reduce((rest, count) => resolve(rest, count), open));
  } catch (error) {
    // An expression that does not parse is the business of the `syntax` rule.
    if (error instanceof Unsafe) return '';
    throw error;
  }
}
