import type TS from 'typescript';
import type { Place } from '@phrasebook/tooling';
import {
  type Evaluator,
  type TextValue,
  UNKNOWN,
  type Values,
  concat,
  exactText,
  findMember,
  mapText,
  nameOf,
  partsOf,
  text,
  textsOf,
  ts,
} from '@phrasebook/tooling/sources';
import { type Input, decoratorField, inputsOf } from './decorators';

/** Stands for an argument within a key. Its letters show a change of case. */
const SLOT = /\0([aA][bB]\d+)\0/;

function slot(index: number): Values {
  return text(`\0aB${index}\0`);
}

function fill(key: TextValue, argument: (index: number) => Values): Values {
  const part = (piece: string, index: number): Values => {
    if (index % 2 === 0) return text(piece);
    const values = argument(Number(piece.slice(2)));
    if (piece.startsWith('aB')) return values;
    return mapText(values, (pieces) =>
      pieces.map((each) => (piece.startsWith('ab') ? each.toLowerCase() : each.toUpperCase())),
    );
  };
  const split = ({ pattern }: TextValue): Values[] =>
    pattern.flatMap((piece, index) => [
      ...(index ? [UNKNOWN] : []),
      ...piece.split(SLOT).flatMap((each, at) => (each ? [part(each, at)] : [])),
    ]);
  // A literal stays as it is, so that it is known where the wrapper's prefix is written.
  const parts = partsOf(key).flatMap((each) =>
    each.span && each.pattern[0] ? [[each]] : split(each),
  );
  return parts.length === 1 ? parts[0] : concat(...parts);
}

/** Trees are dropped and parsed again, so a function is known by its place. */
function idOf(node: TS.Node): string {
  return `${node.getSourceFile().fileName}:${node.pos}`;
}

function functionName(node: TS.Node): string | undefined {
  if (!ts.isFunctionLike(node)) return undefined;
  const isValue = ts.isArrowFunction(node) || ts.isFunctionExpression(node);
  return nameOf((isValue ? node.parent : node) as TS.NamedDeclaration);
}

/** Whether a value surely arrives at the key as it came: not changed, nor held back by a flag. */
function isHandedOn(name: string, key: TS.Node, owner: TS.Node): boolean {
  const word = name.replace(/\$/g, '\\$');
  const prefix = ts.isClassLike(owner) ? 'this\\.' : '(?<![\\w$.])';
  const body = (owner as TS.FunctionLikeDeclaration).body ?? owner;
  if (new RegExp(`${prefix}${word}\\s*\\+?=(?![=>])`).test(body.getText())) return false;
  for (let node = key; node !== owner; node = node.parent) {
    const condition = ts.isIfStatement(node)
      ? node.expression
      : ts.isConditionalExpression(node) && node.condition;
    if (condition && !condition.getText().includes(name)) return false;
  }
  return true;
}

/** The user's own functions, pipes and directives that hand an argument to the service. */
export class Wrappers {
  /** The names of functions, pipes and inputs, in the order learnt. */
  readonly names = new Set<string>();
  /** The keys that they are given, by place, as a file may be read more than once. */
  readonly uses = new Map<string, { values: Values; place: Place }>();
  /** The names whose callers are yet to be looked for. */
  readonly fresh = new Set<string>();
  readonly #keys = new Map<string, Map<string, TextValue>>();

  constructor(private readonly evaluator: Evaluator) {}

  /** Learns from a key that the service is asked for. `wrap` gives it as the service sees it. */
  learn(key: TS.Node, wrap = (evaluator: Evaluator): Values => evaluator.of(key)): void {
    if (exactText(wrap(this.evaluator)) !== undefined) return;
    const owner = ts.findAncestor(key.parent, (node) => !!functionName(node));
    const type = ts.findAncestor(key, ts.isClassLike);
    const keysWith = (bound: [TS.Node, Values][]): TextValue[] =>
      textsOf(wrap(this.evaluator.assuming(bound))).filter(({ pattern }) =>
        pattern.some((piece) => SLOT.test(piece)),
      );
    if (owner && ts.isFunctionLike(owner) && !ts.isSetAccessor(owner)) {
      const name = functionName(owner) as string;
      const keys = keysWith(
        owner.parameters.flatMap((each, index): [TS.Node, Values][] =>
          !each.dotDotDotToken && isHandedOn(nameOf(each) ?? '', key, owner)
            ? [[each, slot(index)]]
            : [],
        ),
      );
      const pipe = name === 'transform' && type && this.#field(type, 'Pipe', 'name');
      if (pipe) this.#add(`|${pipe}`, pipe, keys);
      this.#add(idOf(owner), name, keys);
    }
    if (!type) return;
    const source = (owner ?? key).getText();
    for (const input of inputsOf(type, this.evaluator))
      if (source.includes(input.name)) this.#input(input, type, key, keysWith);
  }

  /** A pipe that extends ours under another name. */
  learnSubclass(type: TS.ClassLikeDeclaration): void {
    const name = this.#field(type, 'Pipe', 'name');
    if (!name || name === 'translate' || findMember(type, 'transform')) return;
    const instance: Values = [{ kind: 'instance', of: { kind: 'node', node: type } }];
    const [method] = this.evaluator.member(instance, 'transform');
    if (method?.kind === 'method' && method.owner === 'TranslatePipe')
      this.#add(`|${name}`, name, textsOf(slot(0)));
  }

  isNamedIn(source: string): boolean {
    for (const name of this.names) if (source.includes(name)) return true;
    return false;
  }

  ofCall(callees: Values, argument: (index: number) => Values): Values {
    return callees.flatMap((each) =>
      each.kind === 'node' ? this.#of(idOf(each.node), argument) : [],
    );
  }

  ofPipe(name: string, argument: (index: number) => Values): Values {
    return this.#of(`|${name}`, argument);
  }

  /** @param selectors The element's name, and its attributes in brackets. */
  ofInput(selectors: string[], name: string, value: () => Values): Values {
    return selectors.flatMap((selector) => this.#of(`${selector} ${name}`, value));
  }

  use(values: Values, place: Place): void {
    if (values.length)
      this.uses.set(`${place.file}:${place.line}:${place.column}`, { values, place });
  }

  #input(
    { node, name, alias, isSignal }: Input,
    type: TS.ClassLikeDeclaration,
    key: TS.Node,
    keysWith: (bound: [TS.Node, Values][]) => TextValue[],
  ): void {
    const selectors =
      this.#field(type, 'Directive', 'selector') ?? this.#field(type, 'Component', 'selector');
    if (!selectors || (!ts.isParameter(node) && !isHandedOn(name, key, type))) return;
    const keys = keysWith([[node, isSignal ? [{ kind: 'signal', values: slot(0) }] : slot(0)]]);
    for (const selector of selectors.split(','))
      this.#add(`${/\[[\w-]+]/.exec(selector)?.[0] ?? selector.trim()} ${alias}`, alias, keys);
  }

  #field(type: TS.Node, decorator: string, name: string): string | undefined {
    return exactText(this.evaluator.of(decoratorField(type, decorator, name)));
  }

  #of(id: string, argument: (index: number) => Values): Values {
    return [...(this.#keys.get(id)?.values() ?? [])].flatMap((key) => fill(key, argument));
  }

  #add(id: string, name: string, keys: TextValue[]): void {
    const known = this.#keys.get(id) ?? new Map<string, TextValue>();
    for (const key of keys) {
      const { pattern } = key;
      // A function that calls itself with a longer key would never end.
      if (known.has(pattern.join('*')) || known.size >= 20) continue;
      this.#keys.set(id, known.set(pattern.join('*'), key));
      this.names.add(name);
      this.fresh.add(name);
    }
  }
}
