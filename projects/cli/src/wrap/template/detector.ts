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
import { loopsOverLanguage, whyNotHydrated } from './hydration';
import { elementsIn, markedContent } from './localize';
import { TRANSLATED_VALUE, isField, keptValue, takesTextAsValue } from './own-value';
import {
  type Draft,
  type Range,
  UNBOUND,
  flatten,
  oneLine,
  rangeOf,
  refuse,
  wordsOf,
} from './parts';
import { withPluralBlocks } from './plural-blocks';
import {
  assertMovable,
  isEmpty,
  isOpaque,
  isProse,
  isSilencer,
  ownText,
  runsOf,
  sentenceParts,
} from './sentences';
import { piecesOf } from './text-pieces';
import type { TemplateOptions, TemplateSource } from './types';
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
  /** Within `<code>` or the like, where only a marked text counts. */
  readonly isVerbatim?: boolean;
  /** Within a block that is rendered anew for each language. */
  readonly isReplaced?: boolean;
  /** What else has to change with a text here. Throws `Unsafe`. */
  readonly alongside?: () => Splice[];
}

/** Walks a template, and finds the sentences in its content. */
export class Detector {
  private readonly code: string;
  readonly #values: ValueDetector;
  /** Such a template has its translations under Angular's ids, also for an unmarked ICU. */
  readonly #isLocalized: boolean;

  constructor(
    private readonly source: TemplateSource,
    private readonly findings: Findings,
    options: TemplateOptions,
  ) {
    this.code = source.text;
    this.#values = new ValueDetector(source, findings, options);
    this.#isLocalized = /<[^<>]*\si18n[\s=>-]/.test(this.code);
  }

  visit(nodes: readonly ng.Node[], scope: Scope): void {
    const look = (some: readonly ng.Node[]): void => {
      if (!scope.isSilent && !scope.isUnbound && !scope.isVerbatim)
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
    if (scope.isSilent || scope.skipsText || scope.isVerbatim || scope.blocked)
      return siblings.forEach((node) => this.#node(node, scope));
    const folded = scope.preserve ? siblings : withPluralBlocks(siblings);
    for (const { nodes, reason } of runsOf(folded, scope.parent)) {
      if (reason) this.#siblings(nodes, { ...scope, blocked: reason });
      else if (this.#isLocalized && nodes.length === 1 && nodes[0] instanceof ng.Expansion)
        this.#marked(nodes, rangeOf(nodes[0]), undefined, scope);
      else if (this.#isLocalized && nodes.some((node) => node instanceof ng.Expansion))
        nodes.forEach((node) => this.#siblings([node], scope));
      else if (nodes.length > 1) this.#sentence(nodes, scope);
      else this.#node(nodes[0], scope);
    }
  }

  #node(node: ng.Node, scope: Scope): void {
    if (node instanceof ng.Element) this.#element(node, scope);
    else if (node instanceof ng.Block) this.#block(node, scope);
    else if (scope.isSilent || scope.skipsText || scope.isVerbatim) return;
    else if (isProse(node)) this.#sentence([node], scope);
    else if (node instanceof ng.Text && !scope.isUnbound) {
      for (const piece of piecesOf(node.tokens)) this.#values.content(piece, scope);
    }
  }

  #block(block: ng.Block, outer: Scope): void {
    const reason = whyNotHydrated(block, this.source.switches ?? [], !!outer.isReplaced);
    const head = oneLine(block.startSourceSpan.toString()).replace(/\s*{$/, '');
    if (reason && !outer.isSilent) this.findings.list(rangeOf(block).start, head, reason);
    const isReplaced = outer.isReplaced || loopsOverLanguage(block);
    this.visit(block.children, { ...outer, skipsText: false, isRoot: false, isReplaced });
  }

  #element(element: ng.Element, outer: Scope): void {
    const isSilent = !(saysTranslate(element) ?? !outer.isSilent);
    if (!isSilent) this.#values.attributes(element, outer);
    const marker = attributeOf(element, 'i18n');
    const isUnbound = outer.isUnbound || !!attributeOf(element, 'ngNonBindable');
    let blocked = flowOf(element) === 'block' ? undefined : outer.blocked;
    if (isField(element)) blocked = 'it is the value of a field; bind it if it is to be translated';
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
      isVerbatim: !marker && (outer.isVerbatim || isVerbatim(element)),
      isReplaced: outer.isReplaced,
      alongside: takesTextAsValue(element)
        ? () => [keptValue(element, this.code)]
        : outer.alongside,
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
      if (parts.every(({ kind }) => kind === 'text'))
        writer.assertText([wordsOf(parts)], scope.parent);
      assertMovable(parts, scope.parent, this.source.types);
      const content = comments + writer.content({ parts, offset: start });
      return [...(scope.alongside?.() ?? []), this.#replace(nodes, content, scope)];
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
      if (!scope.isUnbound) this.#values.fixedFormats(node);
      if (!(node instanceof ng.Element)) return '';
      if (isOpaque(node)) {
        this.#element(node, scope);
        return '';
      }
      this.#values.attributes(node, scope);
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
    for (const element of elementsIn(nodes)) this.#values.attributes(element, scope);
    for (const node of [...nodes, ...elementsIn(nodes).flatMap(({ children }) => children)])
      this.#values.fixedFormats(node);
    const content = this.code.slice(start, end);
    this.findings.add(start + content.search(/\S|$/), oneLine(content), (writer) => {
      if (scope.isUnbound) refuse(UNBOUND);
      if (scope.alongside) refuse(TRANSLATED_VALUE);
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
      assertMovable(draft.parts, scope.parent, this.source.types);
      const comments = icu
        ? []
        : [...nodes, ...elementsIn(nodes).flatMap(({ children }) => children)].filter(
            (node) => node instanceof ng.Comment,
          );
      const text =
        comments.map(({ sourceSpan }) => sourceSpan.toString()).join('') + writer.content(draft);
      const splice = icu ? this.#replace(icu, text, scope) : { start, end, text };
      const removal = marker ? [removalOf(marker, this.code)] : [];
      return [...removal, splice];
    });
  }

  #replace(nodes: readonly ng.Node[], text: string, scope: Scope): Splice {
    const splice = { ...trimmedRange(nodes), text };
    return scope.preserve ? splice : keepSpaces(splice, nodes, this.code, scope);
  }
}
