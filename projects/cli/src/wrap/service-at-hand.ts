import type TS from 'typescript';
import { type Evaluator, findDeclaration, nameOf, ts } from '@phrasebook/tooling/sources';

type Declaration = TS.VariableDeclaration | TS.ParameterDeclaration | TS.PropertyDeclaration;

function isService(node: Declaration, evaluator: Evaluator): boolean {
  const [value] = evaluator.of(node);
  const isOptional =
    ('questionToken' in node && !!node.questionToken) ||
    /optional|\bnull\b|undefined/i.test(node.getText());
  return (
    !isOptional &&
    value?.kind === 'instance' &&
    value.of.kind === 'api' &&
    value.of.name === 'TranslateService'
  );
}

function localsOf(scope: TS.Node): readonly Declaration[] {
  if (ts.isFunctionLike(scope)) return scope.parameters;
  return ts.isBlock(scope)
    ? scope.statements
        .filter(ts.isVariableStatement)
        .flatMap((each) => [...each.declarationList.declarations])
    : [];
}

function fieldsOf(type: TS.ClassLikeDeclaration): Declaration[] {
  return type.members.flatMap((member): Declaration[] => {
    if (ts.isPropertyDeclaration(member)) return isStatic(member) ? [] : [member];
    return ts.isConstructorDeclaration(member)
      ? member.parameters.filter((each) => ts.isParameterPropertyDeclaration(each, member))
      : [];
  });
}

function isStatic(member: TS.Declaration): boolean {
  return !!(ts.getCombinedModifierFlags(member) & ts.ModifierFlags.Static);
}

/** The member around a node, if `this` is there an instance of its class. */
export function instanceAt(node: TS.Node): TS.Node | undefined {
  // An arrow function keeps `this`.
  const member = ts.findAncestor(
    node,
    (each) => ts.isClassElement(each) || (ts.isFunctionLike(each) && !ts.isArrowFunction(each)),
  );
  const isOfInstance =
    member &&
    ts.isClassLike(member.parent) &&
    !ts.isClassStaticBlockDeclaration(member) &&
    !isStatic(member as TS.Declaration);
  return isOfInstance ? member : undefined;
}

/** The expression that gives the service at a node: a variable, a parameter or a field. */
export function serviceAt(node: TS.Node, evaluator: Evaluator): string | undefined {
  for (let scope = node.parent; scope; scope = scope.parent) {
    for (const local of localsOf(scope)) {
      const name = nameOf(local);
      if (
        name &&
        local.end < node.pos &&
        findDeclaration(name, node) === local &&
        isService(local, evaluator)
      )
        return name;
    }
  }
  const member = instanceAt(node);
  if (!member) return undefined;
  const field = fieldsOf(member.parent as TS.ClassLikeDeclaration).find((each) =>
    isService(each, evaluator),
  );
  const isReady =
    field &&
    (!ts.isPropertyDeclaration(member) || (field.end <= member.pos && !ts.isParameter(field)));
  return isReady ? `this.${field.name.getText()}` : undefined;
}

/** Whether it runs as its class is created, when the catalog may still be on its way. */
export function runsAtStart(node: TS.Node): boolean {
  const owner = ts.findAncestor(node, (each) => ts.isFunctionLike(each) || ts.isClassElement(each));
  return (
    !owner ||
    ts.isConstructorDeclaration(owner) ||
    ts.isPropertyDeclaration(owner) ||
    /^ng(On(Init|Changes)|After\w+Init)$/.test(nameOf(owner as TS.NamedDeclaration) ?? '')
  );
}
