// What templates rely on. Angular records it in the type arguments of static members.
import ts from 'typescript';

const texts = (node) => node?.elements?.map((each) => each.literal?.text ?? each.getText()) ?? [];
const field = (node, name) => node.members?.find((each) => each.name.text === name)?.type;
const isTrue = (node) => node?.getText() === 'true';
const standalone = (node) => (isTrue(node) ? ['standalone use'] : []);

function directive([, selector, exportAs, inputs, outputs, , slots, isStandalone]) {
  const selectors = selector.literal?.text.split(',') ?? [];
  const input = ({ type }) => `input "${(field(type, 'alias') ?? type).literal.text}"`;
  return {
    offers: [
      ...selectors.map((each) => `selector "${each.trim()}"`),
      ...texts(exportAs).map((name) => `exportAs "${name}"`),
      ...inputs.members.map(input),
      ...outputs.members.map(({ type }) => `output "${type.literal.text}"`),
      ...texts(slots).map((name) => `content slot "${name}"`),
      ...standalone(isStandalone),
    ],
    requires: inputs.members.filter(({ type }) => isTrue(field(type, 'required'))).map(input),
  };
}

const READERS = new Map([
  ['ɵdir', directive],
  ['ɵcmp', directive],
  ['ɵpipe', ([, name, flag]) => ({ offers: [`pipe name ${name.getText()}`, ...standalone(flag)] })],
  ['ɵmod', ([, , , exported]) => ({ offers: texts(exported).map(moduleExport) })],
  ['ɵprov', () => ({ offers: ['@Injectable'] })],
]);

const moduleExport = (text) => text.replace('typeof', 'export');

function read(declaration) {
  const found = declaration.members
    .filter(ts.isPropertyDeclaration)
    .map(({ name, type }) => READERS.get(name.text)?.(type.typeArguments));
  return {
    offers: found.flatMap((each) => each?.offers ?? []),
    requires: found.flatMap((each) => each?.requires ?? []),
  };
}

/** Takes two declarations of a class. */
export function compareTemplateNames(released, built) {
  const [was, now] = [released, built].map(read);
  const lost = was.offers.filter((each) => !now.offers.includes(each));
  const demanded = now.requires.filter((each) => !was.requires.includes(each));
  return [
    ...lost.map((each) => `${released.name.text} has lost its ${each}`),
    ...demanded.map((each) => `${released.name.text} now requires its ${each}`),
  ];
}
