import { joinWords, wordsOf } from '../wrap/keys';
import { Expression } from '../wrap/template/expressions';
import { type Part, Unsafe, flatten } from '../wrap/template/parts';

type Value = Exclude<Part, { kind: 'text' | 'tag' }>;

/** The names that Angular makes up. Any other is the author's choice. */
const MADE_UP = /^(PH|INTERPOLATION|ICU|VAR_PLURAL|VAR_SELECT)(_\d+)?$/;
/** Such a call says how a value is written, and not what it is. */
const FORMATTING = /\??\.(to[A-Z]\w*|join|trim)\([^()]*\)$/;

function nameOfExpression(source: string): string {
  try {
    return new Expression(source.replace(FORMATTING, '')).name();
  } catch (error) {
    // TypeScript has syntax that a template does not.
    if (error instanceof Unsafe) return 'value';
    throw error;
  }
}

function nameOf(part: Value, given: string): string {
  if (!MADE_UP.test(given)) {
    const chosen = /^[a-z]\w*$/.test(given) ? given : joinWords(wordsOf(given));
    if (/^[a-z]\w*$/.test(chosen) && !(chosen in Object.prototype)) return chosen;
  }
  return part.kind === 'message' ? 'choice' : nameOfExpression(part.expression);
}

function valuesOf(parts: readonly Part[]): Map<string, Value> {
  return new Map(
    flatten(parts).flatMap((part) =>
      part.kind === 'text' || part.kind === 'tag' || !part.name ? [] : [[part.name, part] as const],
    ),
  );
}

function isSame(a: Value | undefined, b: Value | undefined): boolean {
  if (!a || !b || a.kind === 'message' || b.kind === 'message') return false;
  return a.expression.trim() === b.expression.trim();
}

/**
 * A readable name for each of Angular's, from all the uses of a message. Two share one, as a count
 * and the number that is shown do, only if they are the same expression in every use.
 */
export function paramNames(uses: readonly (readonly Part[])[]): Map<string, string> {
  const all = uses.map(valuesOf);
  const names = new Map<string, string>();
  for (const [given, part] of all[0]) {
    const twin = [...names].find(([other]) =>
      all.every((values) => isSame(values.get(other), values.get(given))),
    );
    const taken = new Set(names.values());
    const base = nameOf(part, given);
    let name = base;
    for (let index = 2; taken.has(name); index++) name = `${base}${index}`;
    names.set(given, twin?.[1] ?? name);
  }
  return names;
}
