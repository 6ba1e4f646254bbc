import type * as ng from '@angular/compiler';
import type TS from 'typescript';
import type { Place } from '@phrasebook/tooling';
import type { Binding, Evaluator, TemplateScope, Values } from '@phrasebook/tooling/sources';

export type Locate = (offset: number) => Place;

/** Hears of all that a scan passes, to tell where each key is written and what else it serves for. */
export interface Tracer {
  onKey(values: Values, place: Place): void;
  /** The text that `defineTranslations` gives a key. */
  onText(key: string, text: Values): void;
  /** A property of the texts in a call of `defineTranslations`. */
  onName(call: TS.CallExpression, name: Values): void;
  onNode(node: TS.Node, evaluator: Evaluator, locate: Locate): void;
  onExpression(node: ng.AST, scope: TemplateScope, locate: Locate): void;
  onAttribute(name: string, binding: Binding, scope: TemplateScope, locate: Locate): void;
}
