import * as ng from '@angular/compiler';
import { type Expression, stringOf, unwrap } from './expressions';
import type { Range } from './parts';
import type { TemplateImport, TemplateOptions } from './types';

/** A use of one of Angular's pipes that go by `LOCALE_ID`, from its name to its last argument. */
export interface Format extends Range {
  readonly text: string;
  /** The locale pipe that shows the same, or why there is none. */
  readonly outcome: Replacement | string;
}

export interface Replacement {
  readonly code: string;
  readonly symbol: TemplateImport;
}

export const FORMAT_PIPE = /\|\s*(date|number|percent|currency)\b/;

/** Which argument is the locale. A pipe that is given one is meant to keep it. */
const LOCALE_AT: Record<string, number> = { date: 2, number: 1, percent: 1, currency: 3 };

const DATES = new Map([
  ['mediumDate', 'localeDate'],
  ['MMM d, y', 'localeDate'],
  ['MMM d, yyyy', 'localeDate'],
  ['shortDate', `localeDate: 'short'`],
  ['M/d/yy', `localeDate: 'short'`],
  ['longDate', `localeDate: 'long'`],
  ['MMMM d, y', `localeDate: 'long'`],
  ['MMMM d, yyyy', `localeDate: 'long'`],
  ['fullDate', `localeDate: 'full'`],
  ['EEEE, MMMM d, y', `localeDate: 'full'`],
  ['short', `localeDate: { dateStyle: 'short', timeStyle: 'short' }`],
  ['medium', `localeDate: { dateStyle: 'medium', timeStyle: 'medium' }`],
  ['MMM d, y, h:mm a', `localeDate: { dateStyle: 'medium', timeStyle: 'short' }`],
  ['MMM d', `localeDate: { month: 'short', day: 'numeric' }`],
  ['MMMM d', `localeDate: { month: 'long', day: 'numeric' }`],
  ['MMM y', `localeDate: { month: 'short', year: 'numeric' }`],
  ['MMMM y', `localeDate: { month: 'long', year: 'numeric' }`],
  ['MMMM', `localeDate: { month: 'long' }`],
  ['EEEE', `localeDate: { weekday: 'long' }`],
  ['EEE', `localeDate: { weekday: 'short' }`],
  ['shortTime', 'localeTime'],
  ['h:mm a', 'localeTime'],
  ['mediumTime', `localeTime: 'medium'`],
  ['h:mm:ss a', `localeTime: 'medium'`],
]);

/** For these, Angular and `Intl` agree on the sign, the space after it and the number of digits. */
const CURRENCIES = /^(AUD|BRL|CAD|CNY|EUR|GBP|HKD|ILS|INR|JPY|KRW|MXN|NZD|USD|VND)$/;

/** `1.0-2` as a pipe's last argument. */
function digitOptions(digits: string | undefined): string | undefined {
  if (digits === undefined) return '';
  const [, whole = '1', least, most] = /^([1-9])?\.(\d)(?:-(\d))?$/.exec(digits) ?? [];
  if (!least || least > most) return undefined;
  const options = [
    whole !== '1' && `minimumIntegerDigits: ${whole}`,
    `minimumFractionDigits: ${least}`,
    most && `maximumFractionDigits: ${most}`,
  ];
  return `: { ${options.filter(Boolean).join(', ')} }`;
}

function localePipe(name: string, args: readonly string[]): string | undefined {
  if (name === 'date') return args.length > 1 ? undefined : DATES.get(args[0] ?? 'mediumDate');
  const options = digitOptions(args.at(name === 'currency' ? 2 : 0));
  if (options === undefined) return undefined;
  if (name === 'percent') return `localePercent${options}`;
  if (name === 'number') return `localeNumber${options.replace(/minimumFractionDigits: 0, /, '')}`;
  const [code = 'USD', display = 'symbol'] = args;
  return CURRENCIES.test(code) && display === 'symbol'
    ? `localeCurrency: '${code}'${options}`
    : undefined;
}

function capitalized(name: string): string {
  return name[0].toUpperCase() + name.slice(1);
}

function outcomeOf({ name, args }: ng.BindingPipe, obstacle?: string): Format['outcome'] {
  const written = args.flatMap((each) => stringOf(each) ?? []);
  const code = written.length === args.length ? localePipe(name, written) : undefined;
  if (code && !obstacle)
    return { code, symbol: `${capitalized(code.split(':')[0])}Pipe` as TemplateImport };
  const why = obstacle ?? 'no locale pipe is sure to show the same';
  return `it does not follow the language, and ${why}; use locale${capitalized(name)} from ngx-phrasebook/locale, or name it in hardCoded.ignore`;
}

/** Finds the pipes whose result is shown, and so not those in a condition or an argument. */
function shownPipes(node: ng.AST, isTested = false): { pipe: ng.BindingPipe; isTested: boolean }[] {
  const ast = unwrap(node);
  const within = (nodes: readonly ng.AST[]): ReturnType<typeof shownPipes> =>
    nodes.flatMap((each) => shownPipes(each, isTested));
  if (ast instanceof ng.Conditional) return within([ast.trueExp, ast.falseExp]);
  if (ast instanceof ng.TemplateLiteral) return within(ast.expressions);
  if (ast instanceof ng.LiteralMap) return within(ast.values);
  if (ast instanceof ng.Call) return isAnyCall(ast) ? within(ast.args) : [];
  if (ast instanceof ng.Binary) {
    if (ast.operation === '&&') return within([ast.right]);
    if (ast.operation !== '??')
      return /^(\+|\|\|)$/.test(ast.operation) ? within([ast.left, ast.right]) : [];
    // Angular's pipes give null for no value, and ours an empty text.
    return [
      ...shownPipes(ast.left, isTested || stringOf(ast.right) !== ''),
      ...within([ast.right]),
    ];
  }
  if (!(ast instanceof ng.BindingPipe)) return [];
  if (Object.hasOwn(LOCALE_AT, ast.name)) return [{ pipe: ast, isTested }];
  if (ast.name === 'translate') return within(ast.args.slice(0, 1));
  return /^(upper|lower|title)case$/.test(ast.name) ? within([ast.exp]) : [];
}

function isAnyCall({ receiver }: ng.Call): boolean {
  return receiver instanceof ng.PropertyRead && receiver.name === '$any';
}

/** The dates and numbers that an expression shows in the locale of the build. */
export function formatsIn(expression: Expression, options: TemplateOptions): Format[] {
  const { source, ast } = expression;
  if (!FORMAT_PIPE.test(source)) return [];
  return shownPipes(ast)
    .filter(({ pipe }) => pipe.args.length <= LOCALE_AT[pipe.name])
    .filter(({ pipe }) => !options.ownPipes?.includes(pipe.name))
    .map(({ pipe, isTested }) => {
      const { start, end: nameEnd } = pipe.nameSpan;
      const last = pipe.args.at(-1);
      const end = last ? last.span.end : nameEnd;
      const obstacle = isTested ? 'a locale pipe gives no null for ?? to test' : undefined;
      const outcome = outcomeOf(pipe, options.formatObstacle ?? obstacle);
      return { start, end, text: source.slice(start, end), outcome };
    });
}
