import { angularNames } from '../exchange/angular-names';
import { messageText } from '../wrap/template/message-text';
import { type Part, Unsafe, flatten } from '../wrap/template/parts';
import { type Token, tokensOf } from './angular-syntax';

/** A converted message, as far as its translations have to agree with it. */
export interface Shape {
  readonly parts: readonly Part[];
  /** Our name of each param, by Angular's. */
  readonly params: ReadonlyMap<string, string>;
}

/** Reads one translation into parts like those of its source. */
class Reader {
  readonly #known: ReadonlyMap<string | undefined, Part>;
  readonly #nameOf = angularNames();

  constructor(source: readonly Part[]) {
    this.#known = new Map(
      flatten(source).flatMap((part) => (part.kind === 'text' ? [] : [[part.name, part] as const])),
    );
  }

  read(tokens: readonly Token[]): Part[] {
    const levels: { end?: string; parts: Part[] }[] = [{ parts: [] }];
    for (const token of tokens) {
      const { end, parts } = levels[levels.length - 1];
      if (token.kind === 'text') parts.push(token);
      else if (token.kind === 'icu') parts.push(this.#choice(token));
      else if (this.#known.has(token.name)) parts.push(this.#find(token.name, token.name));
      else {
        const written = this.#nameOf(token.name);
        if (written === end) {
          levels.pop();
          continue;
        }
        if (written.startsWith('</')) throw new Unsafe('its tags are not well nested');
        const tag = this.#find(written.replace(/[</>]/g, ''), token.name);
        const children: Part[] = [];
        const opens = tag.kind === 'tag' && !written.endsWith('/>');
        parts.push(opens ? { ...tag, children } : tag);
        if (opens) levels.push({ end: written.replace('<', '</'), parts: children });
      }
    }
    if (levels.length > 1) throw new Unsafe('its tags are not well nested');
    return levels[0].parts;
  }

  #choice({ name, type, cases }: Extract<Token, { kind: 'icu' }>): Part {
    this.#find(name, name);
    const read = cases.map(([label, tokens]) => [label, this.read(tokens)] as const);
    return { kind: 'choice', name, expression: '', type, cases: read };
  }

  #find(name: string, written: string): Part {
    const part = this.#known.get(name);
    if (!part) throw new Unsafe(`it has the placeholder ${written}, which its source lacks`);
    return part;
  }
}

/** The catalog's text for parts that have Angular's names. Throws `Unsafe`. */
export function catalogText({ parts, params }: Shape, allMessages: boolean): string {
  const names = flatten(parts).flatMap((part) =>
    part.kind === 'text' || !part.name ? [] : [[part, params.get(part.name) ?? part.name] as const],
  );
  return messageText(parts, new Map(names), allMessages);
}

/** The catalog's text that shows what Angular shows for this translation. Throws `Unsafe`. */
export function carryOver(translation: string, source: Shape, allMessages: boolean): string {
  const parts = new Reader(source.parts).read(tokensOf(translation));
  return catalogText({ parts, params: source.params }, allMessages);
}
