import * as ng from '@angular/compiler';
import type TS from 'typescript';
import {
  type Evaluator,
  type SourceEdits,
  type Span,
  type TemplateScope,
  type Values,
  evaluate,
  offsetIn,
  ts,
} from '@phrasebook/tooling/sources';
import { idOf } from './span-id';

/** The `title` of `t.title()`, where `t` comes from `injectTranslations`. */
interface Reader {
  readonly span: Span;
  /** As in `const { title } = t`, where the variable keeps its name. */
  readonly isShorthand?: boolean;
}

/** Trees are dropped and parsed again, so a call is known by its place. */
function callId(call: TS.Node): string {
  return `${call.getSourceFile().fileName}:${call.pos}`;
}

function spanOf(name: TS.Node): Span {
  const quote = ts.isStringLiteralLike(name) ? 1 : 0;
  return {
    file: name.getSourceFile().fileName,
    start: name.getStart() + quote,
    end: name.end - quote,
  };
}

/** A name in `defineTranslations` ends a key and is a property too, so its readers change with it. */
export class TextReaders {
  /** The call that each name belongs to. */
  readonly #calls = new Map<string, string>();
  readonly #readers = new Map<string, Reader[]>();

  define(call: TS.CallExpression, name: Span): void {
    this.#calls.set(idOf(name), callId(call));
  }

  inCode(node: TS.Node, evaluator: Evaluator): void {
    if (ts.isPropertyAccessExpression(node))
      this.#add(evaluator.of(node.expression), { span: spanOf(node.name) });
    else if (ts.isElementAccessExpression(node) && ts.isStringLiteralLike(node.argumentExpression))
      this.#add(evaluator.of(node.expression), { span: spanOf(node.argumentExpression) });
    else if (ts.isBindingElement(node) && !node.dotDotDotToken)
      this.#add(evaluator.of(node.parent.parent), {
        span: spanOf(node.propertyName ?? node.name),
        isShorthand: !node.propertyName,
      });
  }

  inTemplate(node: ng.AST, scope: TemplateScope): void {
    if (!scope.source || !(node instanceof ng.PropertyRead || node instanceof ng.SafePropertyRead))
      return;
    const start = offsetIn(node, node.nameSpan.start, scope) + scope.source.shift;
    this.#add(evaluate(node.receiver, scope), {
      span: { file: scope.source.file, start, end: start + node.name.length },
    });
  }

  canTake(span: Span, name: string): boolean {
    return !this.#calls.has(idOf(span)) || /^[a-z_]\w*$/i.test(name);
  }

  /** Does nothing for a string that is no such name. */
  rename(span: Span, name: string, files: SourceEdits): void {
    const old = files.slice(span);
    for (const reader of this.#readers.get(this.#calls.get(idOf(span)) ?? '') ?? [])
      if (files.slice(reader.span) === old)
        files.replace(reader.span, reader.isShorthand ? `${name}: ${old}` : name);
  }

  #add(owners: Values, reader: Reader): void {
    for (const owner of owners) {
      if (owner.kind !== 'node' || !ts.isCallExpression(owner.node)) continue;
      const id = callId(owner.node);
      this.#readers.set(id, [...(this.#readers.get(id) ?? []), reader]);
    }
  }
}
