import * as ng from '@angular/compiler';
import { type Splice, applySplices } from '@phrasebook/tooling';
import { bindingTarget, quoteAttribute, removalOf } from './attributes';
import { assertNotCode } from './code-like';
import { attributeOf, bareName, isCustom, targetName } from './elements';
import { Expression } from './expressions';
import { type Findings, settle } from './findings';
import { FORMAT_PIPE, type Format } from './formats';
import { Inputs, type Verdict, mayBeText, settingFor } from './inputs';
import { markedAttribute } from './localize';
import { submitsLabel } from './own-value';
import { type Range, UNBOUND, Unsafe, oneLine, rangeOf, refuse, wordsOf } from './parts';
import { MAY_COUNT, pluralWords } from './plurals';
import { type Piece, expressionOf, looseParts, piecesOf, staticText, toParts } from './text-pieces';
import type { TemplateOptions, TemplateSource } from './types';
import { fieldsOf, shownValues, variableOf } from './variables';
import type { Writer } from './writer';

const QUOTES = /['"`]/;
const QUOTED = 'its quotes would end the attribute; put it in double quotes';
const SUBMITTED = 'the form submits it as a value; use a <button> with a value and a text';

/** What an expression may show that does not follow the language. */
interface Shown {
  readonly texts: readonly string[];
  readonly formats: readonly Format[];
}

/** Throws `Unsafe`. */
type Rewrite = (writer: Writer, texts: readonly string[]) => Splice[];

interface Surroundings {
  readonly parent?: ng.Element;
  readonly preserve: boolean;
  readonly blocked?: string;
  /** What else has to change with a text here. Throws `Unsafe`. */
  readonly alongside?: () => Splice[];
}

/** A written list or object, with keys for these of its values. */
function withKeys(
  source: string,
  values: readonly Range[],
  writer: Writer,
  offset: number,
): string {
  const splices = values.map(({ start, end }) => {
    const code = writer.expression(new Expression(source.slice(start, end)), offset);
    return { start, end, text: `(${code})` };
  });
  return applySplices(source, splices);
}

/** The interpolation, with keys for its texts. */
function interpolationOf(piece: Piece, preserve: boolean, writer: Writer): Splice {
  const code = writer.expression(new Expression(expressionOf(piece, preserve)), piece.start);
  return { start: piece.start, end: piece.end, text: `{{ ${code} }}` };
}

/** Finds the texts in attributes, and the strings and formats in expressions. */
export class ValueDetector {
  private readonly code: string;
  readonly #inputs: Inputs;

  constructor(
    private readonly source: TemplateSource,
    private readonly findings: Findings,
    options: TemplateOptions,
  ) {
    this.code = source.text;
    this.#inputs = new Inputs(options);
  }

  /** Texts that reach the page through a loop over a written list, or through `@let`. */
  variable(node: ng.Node, siblings: readonly ng.Node[]): void {
    const variable = variableOf(node, siblings, this.code);
    if (!variable) return;
    for (const shown of shownValues(variable, this.code, this.#inputs)) {
      for (const { start, end } of shown.values) {
        const source = this.code.slice(start, end);
        this.#literals(source, start, (writer, texts) => {
          refuse(shown.reason);
          assertNotCode(texts);
          const code = writer.expression(new Expression(source), start);
          return [{ start, end, text: variable.isItem ? `(${code})` : code }, ...shown.splices];
        });
      }
    }
  }

  /** An interpolation among an element's children that is no part of a sentence. */
  content(piece: Piece, { parent, preserve, blocked, alongside }: Surroundings): void {
    if (piece.kind !== 'expression') return;
    this.#literals(piece.value, piece.start, (writer, texts) => {
      refuse(blocked);
      writer.assertText(texts, parent);
      return [...(alongside?.() ?? []), interpolationOf(piece, preserve, writer)];
    });
  }

  /** Lists the formats in a sentence's text that its params cannot convert. */
  fixedFormats(node: ng.Node): void {
    if (node instanceof ng.Text && FORMAT_PIPE.test(node.value))
      this.#listFormatsIn(piecesOf(node.tokens));
  }

  attributes(
    element: ng.Element,
    { isUnbound, isVerbatim }: { isUnbound?: boolean; isVerbatim?: boolean },
  ): void {
    for (const attribute of element.attrs) {
      const marker = attributeOf(element, `i18n-${attribute.name}`);
      if (!attribute.value || !attribute.valueSpan || (isVerbatim && !marker)) continue;
      const settled = marker ? 'text' : this.#inputs.settled(element, attribute);
      const verdict = settled ?? this.#judge(element, attribute);
      if (verdict === 'open') this.#listOpen(element, attribute);
      if (verdict !== 'text') continue;
      const assertSafe = (texts: readonly string[] = []): void => {
        if (isUnbound) refuse(UNBOUND);
        if (targetName(attribute) === 'value' && submitsLabel(element)) refuse(SUBMITTED);
        if (!settled) this.#assertInput(element, attribute);
        if (!marker && !this.#inputs.isDeclaredText(element, attribute)) assertNotCode(texts);
      };
      this.#attribute(element, attribute, assertSafe);
    }
  }

  #shown(source: string): Shown {
    const nothing = { texts: [], formats: [] };
    // Parsing is most of the cost, and most expressions have no string, or only a key.
    if (!QUOTES.test(source) && !FORMAT_PIPE.test(source)) return nothing;
    if (/^\s*'[^']*'\s*\|\s*translate\s*$/.test(source)) return nothing;
    try {
      const expression = new Expression(source);
      const texts = expression
        .literals()
        .map(({ parts }) => wordsOf(parts))
        .filter((words) => this.findings.isText(words));
      return { texts, formats: this.findings.formatsIn(expression) };
    } catch (error) {
      // An expression that does not parse is the business of the `syntax` rule.
      if (error instanceof Unsafe) return nothing;
      throw error;
    }
  }

  #literals(source: string, offset: number, rewrite: Rewrite): void {
    const { texts, formats } = this.#shown(source);
    this.#listFormats(formats, offset);
    const convertible = formats.filter(({ outcome }) => typeof outcome !== 'string');
    const all = [...texts, ...convertible.map(({ text }) => text)];
    if (all.length) this.findings.add(offset, all.join(' / '), (writer) => rewrite(writer, texts));
  }

  #listFormats(formats: readonly Format[], offset: number): void {
    for (const { text, outcome } of formats)
      if (typeof outcome === 'string') this.findings.list(offset, oneLine(text), outcome);
  }

  #listFormatsIn(pieces: readonly Piece[]): void {
    for (const { kind, value, start } of pieces)
      if (kind === 'expression') this.#listFormats(this.#shown(value).formats, start);
  }

  #judge(element: ng.Element, attribute: ng.Attribute): Verdict {
    // The component may use an item as data too.
    if (this.#items(attribute).length) return 'open';
    const isBound = attribute.name !== bareName(attribute);
    const pieces = isBound ? [] : piecesOf(attribute.valueTokens ?? []);
    const sources = isBound
      ? [attribute.value]
      : pieces.flatMap(({ kind, value }) => (kind === 'expression' ? value : []));
    const shown = sources.map((source) => this.#shown(source));
    const own = oneLine(staticText(pieces));
    const texts = this.findings.isText(own) ? [own] : shown.flatMap((each) => each.texts);
    if (texts.length) return this.#inputs.judge(attribute, texts);
    if (!shown.some(({ formats }) => formats.length)) return 'data';
    if (this.#inputs.shows(element, attribute)) return 'text';
    // A field's `min` or a `datetime` wants a fixed format.
    return isCustom(element) && !/yyyy-MM/.test(attribute.value) ? 'open' : 'data';
  }

  /** The texts in a list or an object that a binding writes out, by their places in its value. */
  #items(attribute: ng.Attribute): Range[] {
    const { name, value } = attribute;
    if (name === bareName(attribute) || !/^\s*[[{]/.test(value) || !QUOTES.test(value)) return [];
    const source = value.trim();
    return fieldsOf(source, source.startsWith('[')).filter(({ start, end, field }) =>
      this.#shown(source.slice(start, end)).texts.some((text) =>
        mayBeText(field ?? targetName(attribute), text),
      ),
    );
  }

  #listOpen(element: ng.Element, attribute: ng.Attribute): void {
    const setting = settingFor(element, attribute);
    const reason = `${setting} may hold text. ${settle(setting)}`;
    this.findings.list(rangeOf(attribute).start, oneLine(attribute.value), reason, setting);
  }

  /** A static attribute needs no input, but a binding does, and one that takes any text. */
  #assertInput(element: ng.Element, attribute: ng.Attribute): void {
    const name = bareName(attribute);
    const directives = this.source.types?.directivesOn(element) ?? [];
    const inputs = directives.map((each) => each.input(name));
    const setting = settingFor(element, attribute);
    if (inputs.includes('other'))
      refuse(`the type of ${name} does not take any text. ${settle(setting)}`);
    const isBinding = name !== attribute.name || attribute.value.includes('{{');
    if (inputs.includes('text') || isBinding) return;
    const isKnown = directives.some(({ slots }) => slots) && !inputs.includes('unknown');
    // With nothing to look it up in, only its form tells an input from an attribute.
    const isLikely = !name.includes('-') && (isCustom(element) || /[A-Z]/.test(name));
    if (isKnown || !isLikely)
      refuse(`no input ${name} was found for <${element.name}>. ${settle(setting)}`);
  }

  /** @param assertSafe Throws `Unsafe`. It takes the texts that may be the whole value. */
  #attribute(
    element: ng.Element,
    attribute: ng.Attribute,
    assertSafe: (texts?: readonly string[]) => void,
  ): void {
    const { name, value } = attribute;
    const marker = attributeOf(element, `i18n-${name}`);
    const { start, end } = rangeOf(attribute);
    const bind = (target: string, code: string): Splice => ({
      start,
      end,
      text: `${target}=${quoteAttribute(code)}`,
    });
    const items = this.#items(attribute);
    if (items.length)
      return this.findings.add(start, oneLine(value), (writer) => {
        assertSafe();
        return [bind(name, withKeys(value.trim(), items, writer, start))];
      });
    if (name !== bareName(attribute))
      return this.#literals(value, start, (writer, texts) => {
        assertSafe(texts);
        return [bind(name, writer.expression(new Expression(value), start))];
      });
    const pieces = piecesOf(attribute.valueTokens ?? []);
    if (!marker && !this.#isMessage(attribute, pieces)) {
      const quote = this.code[end - 1] === "'" ? "'" : '"';
      for (const piece of pieces.filter(({ kind }) => kind === 'expression'))
        this.#literals(piece.value, piece.start, (writer, texts) => {
          assertSafe(texts);
          const splice = interpolationOf(piece, true, writer);
          if (splice.text.includes(quote)) refuse(QUOTED);
          return [splice];
        });
      return;
    }
    this.#listFormatsIn(pieces);
    this.findings.add(start, oneLine(value), (writer) => {
      // An interpolated attribute is a binding already.
      const isBinding = pieces.some(({ kind }) => kind === 'expression');
      assertSafe(isBinding ? [] : [oneLine(value)]);
      const target = `[${isBinding ? name : bindingTarget(element, attribute, this.source.types)}]`;
      if (!marker)
        return [bind(target, writer.pipe({ parts: toParts(pieces, true), offset: start }))];
      return [
        bind(target, writer.pipe(markedAttribute(element, attribute, marker))),
        removalOf(marker, this.code),
      ];
    });
  }

  #isMessage({ name, value }: ng.Attribute, pieces: readonly Piece[]): boolean {
    if (this.findings.isIgnored(value)) return false;
    // Elsewhere a lone letter is a sign, but this one is read out as a name.
    if (name === 'aria-label' && /^\p{L}$/u.test(value)) return true;
    return (
      this.findings.isText(staticText(pieces)) ||
      (MAY_COUNT.test(value) && this.findings.isText(pluralWords(looseParts(pieces))))
    );
  }
}
