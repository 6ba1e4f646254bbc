import type TS from 'typescript';
import type { Place } from '@phrasebook/tooling';
import {
  type Evaluator,
  type Values,
  concat,
  exactText,
  literal,
  nameOf,
  text,
  textsOf,
  ts,
} from '@phrasebook/tooling/sources';
import type { Usage } from './usage';

/** A shorthand's name is a variable too, so it does not count as written there. */
function writtenName(property: TS.ObjectLiteralElementLike, name: string): Values {
  if (!ts.isPropertyAssignment(property) || ts.isComputedPropertyName(property.name))
    return text(name);
  const start = property.name.getStart() + (ts.isStringLiteral(property.name) ? 1 : 0);
  return literal(name, property.getSourceFile().fileName, start);
}

/** Reads the keys and texts of `defineTranslations`. */
export class DefinitionScanner {
  constructor(
    private readonly evaluator: Evaluator,
    private readonly usage: Usage,
    private readonly at: (node: TS.Node) => Place,
  ) {}

  /** Tells whether the call's prefix and object could be read. */
  scan(call: TS.CallExpression): boolean {
    const prefix = exactText(this.evaluator.of(call.arguments[0]));
    const [texts] = this.evaluator.of(call.arguments[1]);
    if (
      prefix === undefined ||
      texts?.kind !== 'node' ||
      !ts.isObjectLiteralExpression(texts.node)
    ) {
      this.#unreadable(call);
      return false;
    }
    for (const property of texts.node.properties) this.#define(call, prefix, property);
    return true;
  }

  #define(call: TS.CallExpression, prefix: string, property: TS.ObjectLiteralElementLike): void {
    const { evaluator, usage } = this;
    const here = property.getSourceFile() === call.getSourceFile() ? property : call;
    const value = evaluator.of(property);
    const field = (name: string): string | undefined => exactText(evaluator.member(value, name));
    const [name, wording] = [nameOf(property), exactText(value) ?? field('text')];
    if (name === undefined || wording === undefined) return this.#unreadable(here);
    const key = prefix ? `${prefix}.${name}` : name;
    const own = writtenName(property, name);
    const [spelt] = textsOf(prefix ? concat(evaluator.of(call.arguments[0]), text('.'), own) : own);
    usage.tracer?.onName(call, own);
    usage.tracer?.onText(
      key,
      exactText(value) === undefined ? evaluator.member(value, 'text') : value,
    );
    // A name that ends on a dot is whole all the same.
    usage.define(key, [{ ...spelt, isJoined: false }], {
      text: wording,
      description: field('description'),
      meaning: field('meaning'),
      place: this.at(here),
    });
  }

  #unreadable(node: TS.Node): void {
    this.usage.problems.push({
      rule: 'syntax',
      place: this.at(node),
      message: 'defineTranslations needs a prefix, names and texts that are constants.',
    });
  }
}
