import * as ng from '@angular/compiler';
import type { Splice } from '@phrasebook/tooling';
import { removalOf } from './attributes';
import {
  SWALLOWED,
  attributeOf,
  flowOf,
  hasDirective,
  isVerbatim,
  isVoid,
  saysTranslate,
} from './elements';
import { keepSpaces, trimmedRange } from './edges';
import type { Findings } from './findings';
import { elementsIn, markedContent } from './localize';
import { type Draft, type Range, UNBOUND, flatten, oneLine, rangeOf, refuse } from './parts';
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
import { piecesOf } from './text-pieces';
import { ValueDetector } from './value-detector';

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

/** Walks a template, and finds the sentences in its content. */
export class Detector {
  readonly #values: ValueDetector;
  /** Such a template has its translations under Angular's ids, also for an unmarked ICU. */
  readonly #isLocalized: boolean;

  constructor(
    private readonly code: string,
    private readonly findings: Findings,
    attributes: readonly string[] = [],
  ) {
    this.#values = new ValueDetector(code, findings, attributes);
    this.#isLocalized = /<[^<>]*\si18n[\s=>-]/.test(code);
  }

  visit(nodes: readonly ng.Node[], scope: Scope): void {
    const look = (some: readonly ng.Node[]): void => {
      if (!scope.isSilent && !scope.isUnbound)
        for (const node of some) this.#values.variable(node, nodes);
      this.#siblings(some, scope);
    };
    let from = 0;
    nodes.forEach((node, index) => {
      if (index < from || !isSilencer(node)) return;
      look(nodes.slice(from, index));
      const next = nodes.findIndex((each, at) => at > index && !isEmpty(each));
      // A comment before a sentence silences all of it.
      const [first] = next < 0 ? [] : runsOf(nodes.slice(next), scope.parent);
      from = first ? next + first.nodes.length : nodes.length;
    });
    look(nodes.slice(from));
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
      for (const piece of piecesOf(node.tokens)) this.#values.interpolation(piece, scope);
    }
  }

  #element(element: ng.Element, outer: Scope): void {
    const isSilent = !(saysTranslate(element) ?? !outer.isSilent);
    if (!isSilent) this.#values.attributes(element, outer.isUnbound);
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
    if (
      this.findings.isIgnored(text) ||
      (nodes.length === 1 && this.findings.isIgnored(ownText(nodes[0])))
    )
      return;
    this.findings.add(start, text, (writer) => {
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
      this.#values.attributes(node, scope.isUnbound);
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
    for (const element of elementsIn(nodes)) this.#values.attributes(element, scope.isUnbound);
    const content = this.code.slice(start, end);
    this.findings.add(start + content.search(/\S|$/), oneLine(content), (writer) => {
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
      return marker ? [removalOf(marker, this.code), splice] : [splice];
    });
  }

  #replace(nodes: readonly ng.Node[], text: string, scope: Scope): Splice {
    const splice = { ...trimmedRange(nodes), text };
    return scope.preserve ? splice : keepSpaces(splice, nodes, this.code, scope);
  }
}
