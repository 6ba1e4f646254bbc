// Two copies of a generic type cannot be compared while its parameters are open. A probe is a few
// lines of source that close them, and leave inference and the choice of overload to the compiler.
import ts from 'typescript';

/** What an app might declare, as most generic types change once it has. */
export const DECLARED_KEYS = `{ title: void; 'cart.total': { count: number } }`;

export const PROBE_PRELUDE = `import * as Built from './built';
type SampleOr<Sample, Bound> = Sample extends Bound ? Sample : Bound;`;

const CATALOG = `{ title: 'Shop'; total: '{{count}} items' }`;
const SAMPLES = [undefined, `'title'`, `'cart.total'`, CATALOG];
const MAX_ARGUMENTS = 6;

export const hasModifier = (node, flag) => (ts.getCombinedModifierFlags(node) & flag) !== 0;

/** Each parameter becomes the sample where its constraint allows, else the constraint. */
function bind(typeParameters, sample) {
  return typeParameters.map(({ name, constraint }) => {
    const bound = constraint?.getText();
    if (!bound) return `type ${name.text} = ${sample ?? CATALOG};`;
    const type = sample ? `SampleOr<${sample}, ${bound}>` : bound;
    return `type ${name.text} = ${type};`;
  });
}

const typeArguments = (parameters) => `<${parameters.map(({ name }) => name.text).join()}>`;

/** Declares `released` and `built` as the same instance of an exported type. */
export function typeProbes({ name, typeParameters }) {
  const pair = (args) => [
    `declare const released: ${name.text}${args};`,
    `declare const built: Built.${name.text}${args};`,
  ];
  const bare = (typeParameters ?? []).every((each) => each.default) ? [pair('')] : [];
  if (!typeParameters) return bare;
  const args = typeArguments(typeParameters);
  return [...bare, ...SAMPLES.map((sample) => [...bind(typeParameters, sample), ...pair(args)])];
}

/** Declares `released` as one closed overload, then calls `callee` with 0, 1, 2… of its arguments. */
export function callProbes({ typeParameters, parameters, type }, callee) {
  // With no constraint to guide inference, as in `instant<T>(group)`, callers name the type.
  const named = typeParameters?.every((each) => !each.constraint);
  const calls = Array.from({ length: MAX_ARGUMENTS + 1 }, (_, count) => {
    const args = Array.from({ length: count }, (_, index) => `args[${index}]`);
    return `${callee}${named ? typeArguments(typeParameters) : ''}(${args.join()});`;
  });
  return (typeParameters ? SAMPLES : [undefined]).map((sample) => [
    ...bind(typeParameters ?? [], sample),
    `declare const released: (${parameters.map((each) => each.getText()).join()}) => ${type.getText()};`,
    'declare const args: Parameters<typeof released>;',
    ...calls,
  ]);
}

/** The functions and methods that a statement exports, each with its twin in the build. */
export function callables(statement) {
  if (ts.isFunctionDeclaration(statement)) return [[statement, `Built.${statement.name.text}`]];
  if (!statement.members || statement.typeParameters) return [];
  const owner = `Built.${statement.name.text}`;
  return statement.members
    .filter((member) => ts.isMethodDeclaration(member) || ts.isMethodSignature(member))
    .filter((member) => !hasModifier(member, ts.ModifierFlags.Protected))
    .map((member) => {
      const target = hasModifier(member, ts.ModifierFlags.Static) ? owner : `(null! as ${owner})`;
      return [member, `${target}.${member.name.getText()}`];
    });
}
