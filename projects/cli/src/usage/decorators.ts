import type TS from 'typescript';
import { type Evaluator, exactText, findMember, nameOf, ts } from '@phrasebook/tooling/sources';

export interface Input {
  /** The field, or a setter's parameter. */
  readonly node: TS.Node;
  readonly name: string;
  /** What templates call it. */
  readonly alias: string;
  readonly isSignal: boolean;
}

function findDecorator(node: TS.Node, name: string): TS.CallExpression | undefined {
  return (ts.canHaveDecorators(node) ? ts.getDecorators(node) : [])
    ?.map(({ expression }) => expression)
    .filter(ts.isCallExpression)
    .find(({ expression }) => expression.getText() === name);
}

function fieldOf(options: TS.Node | undefined, name: string): TS.Node | undefined {
  return options && ts.isObjectLiteralExpression(options) ? findMember(options, name) : undefined;
}

export function decoratorField(
  node: TS.Node,
  decorator: string,
  name: string,
): TS.Node | undefined {
  return fieldOf(findDecorator(node, decorator)?.arguments[0], name);
}

export function inputsOf(type: TS.ClassLikeDeclaration, evaluator: Evaluator): Input[] {
  return type.members.flatMap((member) => {
    const value = ts.isPropertyDeclaration(member) ? member.initializer : undefined;
    const isSignal =
      !!value && ts.isCallExpression(value) && /^(input|model)\b/.test(value.expression.getText());
    const call = isSignal ? value : findDecorator(member, 'Input');
    const name = nameOf(member);
    if (!call || !name) return [];
    const options = call.arguments.at(-1);
    const given = fieldOf(options, 'alias') ?? (isSignal ? undefined : options);
    // What a transform makes of the value is not known.
    if (fieldOf(options, 'transform')) return [];
    const node = ts.isSetAccessor(member) ? member.parameters[0] : member;
    return { node, name, alias: exactText(evaluator.of(given)) ?? name, isSignal };
  });
}
