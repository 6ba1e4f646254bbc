import type * as ng from '@angular/compiler';
import type { Splice } from '@phrasebook/tooling';
import { bindingTarget, holdsText, quoteAttribute, removalOf } from './attributes';
import { attributeOf, bareName } from './elements';
import { Expression } from './expressions';
import type { Finding, Findings } from './findings';
import { markedAttribute } from './localize';
import { UNBOUND, Unsafe, oneLine, rangeOf, refuse, wordsOf } from './parts';
import { assertWholeWords } from './sentences';
import { type Piece, expressionOf, piecesOf, staticText, toParts } from './text-pieces';
import { shownValues, variableOf } from './variables';

const QUOTES = /['"`]/;

/** Finds the texts in attributes, and the strings in expressions. */
export class ValueDetector {
  /** @param added The attributes that hold text, besides the usual ones. */
  constructor(
    private readonly code: string,
    private readonly findings: Findings,
    private readonly added: readonly string[],
  ) {}

  /** Texts that reach the page through a loop over a written list, or through `@let`. */
  variable(node: ng.Node, siblings: readonly ng.Node[]): void {
    const variable = variableOf(node, siblings, this.code);
    if (!variable) return;
    for (const shown of shownValues(variable, this.code, this.added)) {
      for (const { start, end } of shown.values) {
        const source = this.code.slice(start, end);
        this.#literals(source, start, (writer) => {
          refuse(shown.reason);
          const code = writer.expression(new Expression(source), start);
          return [{ start, end, text: variable.isItem ? `(${code})` : code }, ...shown.splices];
        });
      }
    }
  }

  interpolation(
    piece: Piece,
    { preserve, blocked }: { preserve: boolean; blocked?: string },
    quote = '',
  ): void {
    if (piece.kind !== 'expression') return;
    this.#literals(piece.value, piece.start, (writer) => {
      refuse(blocked);
      const code = writer.expression(new Expression(expressionOf(piece, preserve)), piece.start);
      if (quote && code.includes(quote))
        refuse('its quotes would end the attribute; put it in double quotes');
      return [{ start: piece.start, end: piece.end, text: `{{ ${code} }}` }];
    });
  }

  #literals(source: string, offset: number, rewrite: Finding['rewrite']): void {
    // Parsing is most of the cost, and most expressions have no string, or only a key.
    if (!QUOTES.test(source) || /^\s*'[^']*'\s*\|\s*translate\s*$/.test(source)) return;
    try {
      const texts = new Expression(source)
        .literals()
        .map(({ parts }) => wordsOf(parts))
        .filter((words) => this.findings.isText(words));
      if (texts.length) this.findings.add(offset, texts.join(' / '), rewrite);
    } catch (error) {
      // An expression that does not parse is the business of the `syntax` rule.
      if (!(error instanceof Unsafe)) throw error;
    }
  }

  attributes(element: ng.Element, isUnbound?: boolean): void {
    for (const attribute of element.attrs) {
      const { name, value, valueSpan } = attribute;
      const marker = attributeOf(element, `i18n-${name}`);
      if (!value || !valueSpan || !(marker || holdsText(element, attribute, this.added))) continue;
      const { start, end } = rangeOf(attribute);
      const unbound = isUnbound ? UNBOUND : undefined;
      const bind = (target: string, code: string): Splice => ({
        start,
        end,
        text: `${target}=${quoteAttribute(code)}`,
      });
      if (name !== bareName(attribute)) {
        this.#literals(value, start, (writer) => {
          refuse(unbound);
          return [bind(name, writer.expression(new Expression(value), start))];
        });
        continue;
      }
      const pieces = piecesOf(attribute.valueTokens ?? []);
      // Elsewhere a lone letter is a sign, but this one is read out as a name.
      const isName = name === 'aria-label' && /^\p{L}$/u.test(value);
      if (
        !marker &&
        (this.findings.isIgnored(value) || !(isName || this.findings.isText(staticText(pieces))))
      ) {
        const quote = this.code[end - 1] === "'" ? "'" : '"';
        for (const piece of pieces)
          this.interpolation(piece, { preserve: true, blocked: unbound }, quote);
        continue;
      }
      this.findings.add(start, oneLine(value), (writer) => {
        refuse(unbound);
        // An interpolated attribute is a binding already.
        const isBinding = pieces.some(({ kind }) => kind === 'expression');
        const target = `[${isBinding ? name : bindingTarget(element, attribute)}]`;
        if (marker)
          return [
            bind(target, writer.pipe(markedAttribute(element, attribute, marker))),
            removalOf(marker, this.code),
          ];
        const parts = toParts(pieces, true);
        assertWholeWords(parts);
        return [bind(target, writer.pipe({ parts, offset: start }))];
      });
    }
  }
}
