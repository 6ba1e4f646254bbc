import * as ng from '@angular/compiler';
import type { Splice } from '@phrasebook/tooling';
import { bindingTarget, holdsText, quoteAttribute } from './attributes';
import {
  SWALLOWED,
  attributeOf,
  bareName,
  flowOf,
  hasDirective,
  isVerbatim,
  isVoid,
  saysTranslate,
} from './elements';
import { keepSpaces, trimmedRange } from './edges';
import { Expression } from './expressions';
import { elementsIn, markedAttribute, markedContent } from './localize';
import { type Draft, type Range, Unsafe, flatten, oneLine, rangeOf, wordsOf } from './parts';
import { hasWords, ignoring } from './prose';
import {
  assertMovable,
  assertWholeWords,
  isEmpty,
  isOpaque,
  isProse,
  isSilencer,
  ownText,
  runsOf,
  sentenceParts,
} from './sentences';
import { type Piece, expressionOf, piecesOf, staticText, toParts } from './text-pieces';
import type { TemplateOptions } from './types';
import type { Writer } from './writer';

/** A place with hard-coded text. Inner places come before the sentence around them. */
export interface Finding {
  readonly offset: number;
  readonly text: string;
  /** Throws `Unsafe`. */
  rewrite(writer: Writer): Splice[];
}

interface Scope {
  readonly parent?: ng.Element;
  readonly preserve: boolean;
  /** Within no element or block. */
  readonly isRoot?: boolean;
  /** Under `translate="no"`. */
  readonly isSilent?: boolean;
  /** The parent's own text is not to be looked at. */
  readonly skipsText?: boolean;
  /** Why texts here can only be listed. */
  readonly blocked?: string;
  readonly isUnbound?: boolean;
}

const UNBOUND = 'nothing can be bound within ngNonBindable';
const QUOTES = /['"`]/;

function refuse(reason: string | undefined): void {
  if (reason) throw new Unsafe(reason);
}

export class Detector {
  readonly findings: Finding[] = [];
  readonly #isIgnored: (text: string) => boolean;
  /** Such a template has its translations under Angular's ids, also for an unmarked ICU. */
  readonly #isLocalized: boolean;

  constructor(
    private readonly code: string,
    private readonly options: TemplateOptions,
  ) {
    this.#isIgnored = ignoring(options.ignore);
    this.#isLocalized = /<[^<>]*\si18n[\s=>-]/.test(code);
  }

  isText(words: string): boolean {
    return hasWords(words) && !this.#isIgnored(words);
  }

  visit(nodes: readonly ng.Node[], scope: Scope): void {
    let from = 0;
    nodes.forEach((node, index) => {
      if (index < from || !isSilencer(node)) return;
      this.#siblings(nodes.slice(from, index), scope);
      const next = nodes.findIndex((each, at) => at > index && !isEmpty(each));
      // A comment before a sentence silences all of it.
      const [first] = next < 0 ? [] : runsOf(nodes.slice(next), scope.parent);
      from = first ? next + first.nodes.length : nodes.length;
    });
    this.#siblings(nodes.slice(from), scope);
  }

  #siblings(siblings: readonly ng.Node[], scope: Scope): void {
    if (scope.isSilent || scope.skipsText || scope.blocked)
      return siblings.forEach((node) => this.#node(node, scope));
    for (const { nodes, reason } of runsOf(siblings, scope.parent)) {
      if (reason) this.#siblings(nodes, { ...scope, blocked: reason });
      else if (this.#isLocalized && nodes.length === 1 && nodes[0] instanceof ng.Expansion)
        this.#marked(nodes, rangeOf(nodes[0]), undefined, scope);
      else if (nodes.length > 1) this.#sentence(nodes, scope);
      else this.#node(nodes[0], scope);
    }
  }

  #node(node: ng.Node, scope: Scope): void {
    if (node instanceof ng.Element) this.#element(node, scope);
    else if (node instanceof ng.Block)
      this.visit(node.children, { ...scope, skipsText: false, isRoot: false });
    else if (scope.isSilent || scope.skipsText) return;
    else if (isProse(node)) this.#sentence([node], scope);
    else if (node instanceof ng.Text && !scope.isUnbound) {
      for (const piece of piecesOf(node.tokens)) this.#interpolation(piece, scope);
    }
  }

  #element(element: ng.Element, outer: Scope): void {
    const isSilent = !(saysTranslate(element) ?? !outer.isSilent);
    if (!isSilent) this.#attributes(element, outer);
    const marker = attributeOf(element, 'i18n');
    if (isVerbatim(element) && !marker) return;
    const isUnbound = outer.isUnbound || !!attributeOf(element, 'ngNonBindable');
    let blocked = flowOf(element) === 'block' ? undefined : outer.blocked;
    if (element.name === 'textarea')
      blocked = 'it is the value of a field; bind it if it is to be translated';
    if (isVoid(element)) blocked = SWALLOWED;
    const scope: Scope = {
      parent: element.name === 'ng-container' ? outer.parent : element,
      preserve:
        outer.preserve ||
        /^(pre|template|textarea)$/.test(element.name) ||
        !!attributeOf(element, 'ngPreserveWhitespaces'),
      isSilent,
      skipsText: hasDirective(element),
      blocked: isUnbound ? UNBOUND : blocked,
      isUnbound,
    };
    if (!marker || isSilent || scope.skipsText || element.children.every(isEmpty))
      return this.visit(element.children, scope);
    const end =
      element.endSourceSpan?.start.offset ??
      rangeOf(element.children[element.children.length - 1]).end;
    this.#marked(
      element.children,
      { start: element.startSourceSpan.end.offset, end },
      marker,
      scope,
    );
  }

  #sentence(nodes: readonly ng.Node[], scope: Scope): void {
    const { start, end } = trimmedRange(nodes);
    const text = oneLine(this.code.slice(start, end));
    const comments = this.#within(nodes, scope);
    if (this.#isIgnored(text) || (nodes.length === 1 && this.#isIgnored(ownText(nodes[0])))) return;
    this.#add(start, text, (writer) => {
      refuse(scope.blocked);
      const isDropped = (node: ng.Node): boolean =>
        !!scope.isRoot && !scope.preserve && isEmpty(node);
      const parts = sentenceParts(
        nodes.filter((node) => !isDropped(node)),
        scope.preserve,
        true,
      );
      assertMovable(parts, scope.parent);
      assertWholeWords(parts);
      return [this.#replace(nodes, comments + writer.content({ parts, offset: start }), scope)];
    });
  }

  /** Looks at what a sentence's message does not cover. Gives its comments, which are kept. */
  #within(nodes: readonly ng.Node[], scope: Scope): string {
    const comments = nodes.map((node) => {
      if (node instanceof ng.Comment) return node.sourceSpan.toString();
      if (node instanceof ng.Expansion)
        return this.#within(
          node.cases.flatMap((each) => each.expression),
          scope,
        );
      if (!(node instanceof ng.Element)) return '';
      if (isOpaque(node)) {
        this.#element(node, scope);
        return '';
      }
      this.#attributes(node, scope);
      return this.#within(node.children, scope);
    });
    return comments.join('');
  }

  #marked(
    nodes: readonly ng.Node[],
    { start, end }: Range,
    marker: ng.Attribute | undefined,
    scope: Scope,
  ): void {
    for (const element of elementsIn(nodes)) this.#attributes(element, scope);
    const content = this.code.slice(start, end);
    this.#add(start + content.search(/\S|$/), oneLine(content), (writer) => {
      if (scope.isUnbound) refuse(UNBOUND);
      if (nodes.some((node) => node instanceof ng.Block || node instanceof ng.LetDeclaration))
        refuse('it has control flow within the message; write a message for each case');
      let draft = markedContent(
        content,
        start,
        nodes,
        marker?.sourceSpan.toString() ?? 'i18n',
        scope.preserve,
      );
      let icu = marker ? undefined : nodes;
      const inner = flatten(draft.parts).filter((part) => part.kind === 'message');
      const shown = nodes.filter((node) => !isEmpty(node));
      const isRich = ({ parts }: Draft): boolean =>
        flatten(parts).some(({ kind }) => kind === 'tag');
      if (inner.some((part) => isRich(part.draft))) {
        if (shown.length > 1)
          refuse('it has tags within an ICU within a text; move the text into the cases');
        [draft, icu] = [inner[0].draft, shown];
      }
      assertMovable(draft.parts, scope.parent);
      const comments = icu
        ? []
        : [...nodes, ...elementsIn(nodes).flatMap(({ children }) => children)].filter(
            (node) => node instanceof ng.Comment,
          );
      const text =
        comments.map(({ sourceSpan }) => sourceSpan.toString()).join('') + writer.content(draft);
      const splice = icu ? this.#replace(icu, text, scope) : { start, end, text };
      return marker ? [this.#removal(marker), splice] : [splice];
    });
  }

  #interpolation(piece: Piece, { preserve, blocked }: Scope, quote = ''): void {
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
        .filter((words) => this.isText(words));
      if (texts.length) this.#add(offset, texts.join(' / '), rewrite);
    } catch (error) {
      // An expression that does not parse is the business of the `syntax` rule.
      if (!(error instanceof Unsafe)) throw error;
    }
  }

  #attributes(element: ng.Element, scope: Scope): void {
    for (const attribute of element.attrs) {
      const { name, value, valueSpan } = attribute;
      const marker = attributeOf(element, `i18n-${name}`);
      if (
        !value ||
        !valueSpan ||
        !(marker || holdsText(element, attribute, this.options.attributes ?? []))
      )
        continue;
      const { start, end } = rangeOf(attribute);
      const unbound = scope.isUnbound ? UNBOUND : undefined;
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
      if (!marker && (this.#isIgnored(value) || !this.isText(staticText(pieces)))) {
        const quote = this.code[end - 1] === "'" ? "'" : '"';
        for (const piece of pieces)
          this.#interpolation(piece, { preserve: true, blocked: unbound }, quote);
        continue;
      }
      this.#add(start, oneLine(value), (writer) => {
        refuse(unbound);
        // An interpolated attribute is a binding already.
        const isBinding = pieces.some(({ kind }) => kind === 'expression');
        const target = `[${isBinding ? name : bindingTarget(element, attribute)}]`;
        if (marker)
          return [
            bind(target, writer.pipe(markedAttribute(element, attribute, marker))),
            this.#removal(marker),
          ];
        const parts = toParts(pieces, true);
        assertWholeWords(parts);
        return [bind(target, writer.pipe({ parts, offset: start }))];
      });
    }
  }

  #replace(nodes: readonly ng.Node[], text: string, scope: Scope): Splice {
    const splice = { ...trimmedRange(nodes), text };
    return scope.preserve ? splice : keepSpaces(splice, nodes, this.code, scope);
  }

  #removal(attribute: ng.Attribute): Splice {
    const { start, end } = rangeOf(attribute);
    return { start: this.code.slice(0, start).trimEnd().length, end, text: '' };
  }

  #add(offset: number, text: string, rewrite: Finding['rewrite']): void {
    this.findings.push({ offset, text, rewrite });
  }
}
