import * as ng from '@angular/compiler';
import type TS from 'typescript';
import { type Place, shownPlace } from '@phrasebook/tooling';
import {
  type Binding,
  type Evaluator,
  type Span,
  type TemplateScope,
  type TextValue,
  type Values,
  evaluate,
  findMember,
  nameOf,
  openGaps,
  partsOf,
  textsOf,
  ts,
} from '@phrasebook/tooling/sources';
import { idOf } from './span-id';
import { TextReaders } from './text-readers';
import type { Locate, Tracer } from '../usage/tracer';

const ADDRESS_CALL =
  /\b(navigate|navigateByUrl|createUrlTree|parseUrl|fetch|(get|set|remove)Item)$/;
const ADDRESS_ATTRIBUTE = /^\[?(attr\.)?(routerLink|href|src)]?$/;
const COMPARISON = /^[!=]==?$/;

/** One string that a place in the code may ask the library for. */
export interface KeyUse {
  readonly value: TextValue;
  readonly place: Place;
}

/** A place that a string goes to. If no key is asked for there, the string has a second job. */
interface Outlet {
  readonly place: Place;
  /** It names a route, a URL or a stored value there. */
  readonly isAddress: boolean;
}

function spansOf(values: Values): Span[] {
  return textsOf(values)
    .flatMap(partsOf)
    .flatMap(({ span }) => span ?? []);
}

/** Where the strings of the code go: to the library as keys, and elsewhere. */
export class Trace implements Tracer {
  readonly uses: KeyUse[] = [];
  /** The texts from `defineTranslations`, by key. */
  readonly texts = new Map<string, Values>();
  /** The top names in the objects that go to `setTranslation`. */
  readonly inlineCatalogs: { name: string; place: Place }[] = [];
  readonly readers = new TextReaders();
  readonly #keyPlaces = new Set<string>();
  readonly #outlets = new Map<string, Outlet[]>();
  readonly #members = new Set<string>();

  onKey(values: Values, place: Place): void {
    this.#keyPlaces.add(shownPlace(place));
    for (const value of textsOf(openGaps(values))) this.uses.push({ value, place });
  }

  onText(key: string, text: Values): void {
    this.texts.set(key, text);
  }

  onName(call: TS.CallExpression, name: Values): void {
    for (const span of spansOf(name)) this.readers.define(call, span);
  }

  onNode(node: TS.Node, evaluator: Evaluator, locate: Locate): void {
    this.readers.inCode(node, evaluator);
    const passes = (each: TS.Node, at = each, isAddress = false): void => {
      // A literal that stands in the expression itself, as in `signal('save')`, has no other job.
      const isElsewhere = ({ file, start }: Span): boolean =>
        file !== each.getSourceFile().fileName || start < each.pos || start > each.end;
      const spans = spansOf(evaluator.of(each)).filter(isElsewhere);
      if (spans.length) this.#add(spans, { place: locate(at.getStart()), isAddress });
    };
    if (ts.isCallExpression(node) || ts.isNewExpression(node)) {
      const callee = (
        ts.isPropertyAccessExpression(node.expression) ? node.expression.name : node.expression
      ).getText();
      const args: readonly TS.Node[] = node.arguments ?? [];
      if (callee === 'setTranslation')
        this.#inlineCatalog(evaluator.of(args[1]), locate(node.getStart()));
      if (callee !== 'defineTranslations')
        for (const each of args) passes(each, args[0], ADDRESS_CALL.test(callee));
    } else if (ts.isBinaryExpression(node) && COMPARISON.test(node.operatorToken.getText())) {
      passes(node.left);
      passes(node.right);
    } else if (ts.isCaseClause(node) || ts.isComputedPropertyName(node)) passes(node.expression);
    else if (ts.isElementAccessExpression(node)) passes(node.argumentExpression);
    else if (
      ts.isPropertyAssignment(node) ||
      ts.isShorthandPropertyAssignment(node) ||
      ts.isEnumMember(node)
    ) {
      const spans = spansOf(evaluator.of(node));
      const isRoute =
        !!findMember(node.parent, 'path') && /^(path|redirectTo)$/.test(nameOf(node) ?? '');
      if (isRoute || nameOf(node) === 'scope')
        this.#add(spans, { place: locate(node.getStart()), isAddress: true });
      for (const span of spans) this.#members.add(idOf(span));
    }
  }

  onExpression(node: ng.AST, scope: TemplateScope, locate: Locate): void {
    this.readers.inTemplate(node, scope);
    const isCall = node instanceof ng.Call || node instanceof ng.SafeCall;
    const isComparison = node instanceof ng.Binary && COMPARISON.test(node.operation);
    const operands = isCall ? node.args : isComparison ? [node.left, node.right] : [];
    for (const each of operands.filter((operand) => !(operand instanceof ng.LiteralPrimitive)))
      this.#add(spansOf(evaluate(each, scope)), {
        place: locate(operands[0].sourceSpan.start),
        isAddress: false,
      });
  }

  onAttribute(name: string, binding: Binding, scope: TemplateScope, locate: Locate): void {
    const ast = binding.parse();
    if (!ast || name === '[translateBlockPrefix]') return;
    this.#add(spansOf(evaluate(ast, scope)), {
      place: locate(binding.offset),
      isAddress: ADDRESS_ATTRIBUTE.test(name),
    });
  }

  /** Why a literal of a key must keep its text, if it must. */
  otherJobOf({ span, pattern: [text] }: TextValue, key: TextValue): string | undefined {
    if (!span) return undefined;
    // What has a dot and reaches the library is a key, also where it is handed on out of sight.
    const isWord = !text.includes('.');
    const outlet = this.#outlets
      .get(idOf(span))
      ?.find(
        ({ place, isAddress }) => (isWord || isAddress) && !this.#keyPlaces.has(shownPlace(place)),
      );
    if (outlet) return `"${text}" is also used at ${shownPlace(outlet.place)}`;
    const isPiece = key.pattern.join('*') !== text;
    return isWord && isPiece && this.#members.has(idOf(span))
      ? `"${text}" is the value of a property or an enum, and may be data too`
      : undefined;
  }

  #add(spans: readonly Span[], outlet: Outlet): void {
    for (const id of spans.map(idOf)) {
      if (!this.#outlets.has(id)) this.#outlets.set(id, []);
      this.#outlets.get(id)?.push(outlet);
    }
  }

  #inlineCatalog(values: Values, place: Place): void {
    for (const value of values)
      if (value.kind === 'node' && ts.isObjectLiteralExpression(value.node))
        for (const each of value.node.properties)
          this.inlineCatalogs.push({ name: nameOf(each) ?? '', place });
  }
}
