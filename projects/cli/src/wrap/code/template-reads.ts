import * as ng from '@angular/compiler';
import { type Binding, TemplateParser } from '@phrasebook/tooling/sources';
import { isVerbatim, saysTranslate, targetName } from '../template/elements';
import { ANY, CALL, type Path } from './paths';

/** A template's use of a component's value, other than asking whether it is there. */
export type Read =
  /** It is the whole of an interpolation. A pipe can follow at `end`, unless that is absent. */
  | { readonly kind: 'shown'; readonly path: Path; readonly end?: number }
  | { readonly kind: 'translated' | 'other'; readonly path: Path }
  | {
      readonly kind: 'argument';
      readonly path: Path;
      readonly method: string;
      readonly index: number;
    };

/** The source text of a key. */
export type MessageOf = (key: string) => string | undefined;

/** A template's variables, each with the component's value that it stands for, if any. */
type Variables = Map<string, Path | undefined>;

/** Where a value lands: on the screen, there but out of a pipe's reach, or elsewhere. */
type Landing = 'screen' | 'fixed' | 'other';

const CASE_PIPE = /^(uppercase|lowercase|titlecase)$/;
const CHOICE = /{\s*(\w+)\s*,\s*select\b/g;
/** An `*ngFor` whose only variable for an item or the list is its first. */
const PLAIN_LOOP =
  /^\s*let\s+[\w$]+\s+of\s+[^\s;,]+([\s;,]+(let\s+\w+\s*=\s*)?(index|count|first|last|even|odd)(\s+as\s+\w+)?)*[\s;]*$/;
const SHOWN_ATTRIBUTE = /^(title|alt|placeholder|aria-label|matTooltip)$/;

/** Whether its content may be code, an icon, a key, a form's value, or is not to be translated. */
function isLeftAlone(element: ng.Element): boolean {
  return (
    isVerbatim(element) ||
    /^textarea$|icon$/.test(element.name) ||
    saysTranslate(element) === false ||
    element.attrs.some((each) => /^(translate|contenteditable)$/.test(targetName(each)))
  );
}

function landingWithin(element: ng.Element, outer: Landing): Landing {
  if (outer === 'other' || isLeftAlone(element)) return 'other';
  const names = element.attrs.map(targetName);
  // An option without a value submits its text, and the id of a marked text depends on its expressions.
  const isValue = /option$/.test(element.name) && !names.some((each) => /^(ngV|v)alue$/.test(each));
  return isValue || names.includes('i18n') ? 'fixed' : outer;
}

/** A component of another's making may also compare or send its input. */
function showsAttribute({ name, attrs }: ng.Element, attribute: ng.Attribute): boolean {
  const target = targetName(attribute);
  if (attrs.some((each) => each.name === `i18n-${target}`)) return false;
  if (target === 'label') return /^(mat-tab|mat-step|optgroup|mat-optgroup)$/.test(name);
  return SHOWN_ATTRIBUTE.test(target) && (target === 'matTooltip' || /^(mat-.*|[^-]*)$/.test(name));
}

/** Whether a parameter of a block other than `@for` and `@if` reads a value. */
function isExpression(block: string, parameter: string): boolean {
  return block === 'defer' ? /\bwhen\s/.test(parameter) : /^(switch|case)$/.test(block);
}

class Reader {
  readonly reads: Read[] = [];
  isBroken = false;
  readonly #parser = new TemplateParser(() => (this.isBroken = true));

  constructor(
    private readonly text: string,
    private readonly messageOf: MessageOf,
  ) {}

  read(file: string): void {
    this.#nodes(this.#parser.nodes(this.text, file), new Map(), 'screen');
  }

  #nodes(nodes: readonly ng.Node[], variables: Variables, outer: Landing): void {
    let isSilenced = false;
    for (const node of nodes) {
      const landing = isSilenced ? 'other' : outer;
      if (node instanceof ng.Text) this.#binding(this.#parser.text(node), variables, landing);
      else if (node instanceof ng.Element) this.#element(node, new Map(variables), landing);
      else if (node instanceof ng.Block) this.#block(node, new Map(variables), landing);
      else if (node instanceof ng.LetDeclaration) {
        const value = this.#parser.expression(node.value, node.valueSpan).parse();
        variables.set(node.name, this.#alias(value, variables));
      } else if (node instanceof ng.Expansion) {
        const value = this.#parser.expression(node.switchValue, node.switchValueSourceSpan);
        this.#use(value.parse(), variables);
        for (const each of node.cases) this.#nodes(each.expression, variables, 'fixed');
      }
      if (node instanceof ng.Comment) isSilenced = /phrasebook-ignore/.test(node.value ?? '');
      else if (!(node instanceof ng.Text) || node.value.trim()) isSilenced = false;
    }
  }

  #block({ name, parameters, children }: ng.Block, variables: Variables, landing: Landing): void {
    const [first, ...rest] = parameters;
    if (first && /^(for|if|else if)$/.test(name)) {
      const head = this.#alias(this.#parser.parameter(first).parse(), variables);
      if (name === 'for')
        variables.set(first.expression.trim().split(/\s/)[0], head && [...head, ANY]);
      // `track` only tells items apart, and keys differ where their texts did.
      for (const { expression } of rest) {
        const alias = /^as\s+([\w$]+)/.exec(expression)?.[1];
        if (alias) variables.set(alias, head);
        for (const [, local] of expression.matchAll(/([\w$]+)\s*=\s*\$/g))
          variables.set(local, undefined);
      }
    } else {
      for (const each of parameters.filter(({ expression }) => isExpression(name, expression)))
        this.#use(this.#parser.parameter(each).parse(), variables);
    }
    this.#nodes(children, variables, landing);
  }

  #element(element: ng.Element, variables: Variables, outer: Landing): void {
    const { attrs, children } = element;
    if (attrs.some(({ name }) => name === 'ngNonBindable')) return;
    const star = attrs.find(({ name }) => name.startsWith('*'));
    if (star) this.#structural(star, variables);
    const isSilenced = saysTranslate(element) === false;
    for (const each of attrs.filter((attribute) => attribute !== star)) {
      const landing = !isSilenced && showsAttribute(element, each) ? outer : 'other';
      const binding = this.#parser.attribute(each);
      if (element.name === 'translate-rich' && each.name === '[params]')
        this.#params(attrs.find(({ name }) => name === 'key')?.value, binding.parse(), variables);
      else this.#binding(binding, variables, landing);
      // A reference hides a field in all of the template, so that no read of that name is sure.
      const reference = /^(?:#|ref-)(.+)/.exec(each.name)?.[1];
      if (reference) this.reads.push({ kind: 'other', path: [reference] });
    }
    for (const { name } of attrs)
      if (name.startsWith('let-')) variables.set(name.slice(4), undefined);
    this.#nodes(children, variables, landingWithin(element, outer));
  }

  #structural(attribute: ng.Attribute, variables: Variables): void {
    const { inputs, variables: declared } = this.#parser.microsyntax(attribute);
    const isLoop = attribute.name === '*ngFor' && !inputs.has('ngForTrackBy');
    const main = inputs.get(isLoop ? 'ngForOf' : 'ngIf');
    const head = this.#alias(main, variables);
    for (const each of inputs.values()) if (each !== main) this.#use(each, variables);
    for (const name of declared) variables.set(name, undefined);
    if (!head || !declared.length) return;
    if (!isLoop) for (const name of declared) variables.set(name, head);
    else if (PLAIN_LOOP.test(attribute.value)) variables.set(declared[0], [...head, ANY]);
    else this.reads.push({ kind: 'other', path: head });
  }

  #binding(binding: Binding, variables: Variables, landing: Landing): void {
    const ast = binding.parse();
    for (const each of ast instanceof ng.Interpolation ? ast.expressions : [ast]) {
      if (landing === 'other' || !each) this.#use(each, variables);
      else this.#shown(each, variables, landing);
    }
  }

  #shown(ast: ng.AST, variables: Variables, landing: Landing): void {
    if (ast instanceof ng.BindingPipe && CASE_PIPE.test(ast.name))
      return this.#shown(ast.exp, variables, landing);
    const path = this.#alias(ast, variables);
    if (!path) return;
    // An entity in an attribute shifts the parser's offsets.
    const { start, end } = ast.sourceSpan;
    const isInPlace =
      /^[\w$].*[\w$)\]!]$|^\w$/s.test(this.text.slice(start, end)) &&
      /^\s*(\||}}|["'])/.test(this.text.slice(end, end + 200));
    this.reads.push({
      kind: 'shown',
      path,
      end: landing === 'screen' && isInPlace ? end : undefined,
    });
  }

  /** A message shows its params, apart from one that chooses a case. */
  #params(key: string | undefined, ast: ng.AST | undefined, variables: Variables): void {
    if (!key || !(ast instanceof ng.LiteralMap)) return this.#use(ast, variables);
    const choices = Array.from(this.messageOf(key)?.matchAll(CHOICE) ?? [], ([, name]) => name);
    ast.keys.forEach((each, index) => {
      if ('key' in each && !choices.includes(each.key)) this.#param(ast.values[index], variables);
      else this.#use(ast.values[index], variables);
    });
  }

  /** `wrap` writes a param as `$any(value) ?? ''`. */
  #param(ast: ng.AST | undefined, variables: Variables): void {
    if (ast instanceof ng.Binary && ast.operation === '??')
      for (const each of [ast.left, ast.right]) this.#param(each, variables);
    else if (ast instanceof ng.Call && (ast.receiver as ng.PropertyRead).name === '$any')
      this.#param(ast.args[0], variables);
    else if (ast && /^_?Parenthesized/.test(ast.constructor.name))
      this.#param((ast as ng.NonNullAssert).expression, variables);
    else if (ast) this.#shown(ast, variables, 'fixed');
  }

  /** The path of an expression that is no more than one. Whatever another reads counts as used. */
  #alias(ast: ng.AST | undefined, variables: Variables): Path | undefined {
    if (ast instanceof ng.NonNullAssert) return this.#alias(ast.expression, variables);
    if (ast instanceof ng.PropertyRead || ast instanceof ng.SafePropertyRead) {
      const { receiver, name } = ast;
      if (receiver instanceof ng.ThisReceiver) return [name];
      if (receiver instanceof ng.ImplicitReceiver)
        return variables.has(name) ? variables.get(name) : [name];
      const owner = this.#alias(receiver, variables);
      return owner && [...owner, name];
    }
    if (ast instanceof ng.KeyedRead || ast instanceof ng.SafeKeyedRead) {
      this.#use(ast.key, variables);
      const owner = this.#alias(ast.receiver, variables);
      return owner && [...owner, ANY];
    }
    if (ast instanceof ng.Call || ast instanceof ng.SafeCall) return this.#call(ast, variables);
    this.#within(ast, variables);
    return undefined;
  }

  #call({ receiver, args }: ng.Call | ng.SafeCall, variables: Variables): Path | undefined {
    const callee = this.#alias(receiver, variables);
    const method = callee?.length === 1 ? callee[0] : undefined;
    args.forEach((each, index) => {
      const path = this.#alias(each, variables);
      if (path)
        this.reads.push(
          method ? { kind: 'argument', path, method, index } : { kind: 'other', path },
        );
    });
    if (method) return [method, CALL];
    if (callee) this.reads.push({ kind: 'other', path: callee.slice(0, -1) });
    return undefined;
  }

  /** It goes through every property, so it covers new syntax too. */
  #within(ast: ng.AST | undefined, variables: Variables): void {
    if (ast instanceof ng.ThisReceiver) this.reads.push({ kind: 'other', path: [] });
    else if (ast instanceof ng.PrefixNot) this.#alias(ast.expression, variables);
    else if (ast instanceof ng.Conditional) {
      this.#alias(ast.condition, variables);
      this.#use([ast.trueExp, ast.falseExp], variables);
    } else if (ast instanceof ng.BindingPipe && ast.name === 'translate') {
      const path = this.#alias(ast.exp, variables);
      if (path) this.reads.push({ kind: 'translated', path });
      const key = ast.exp instanceof ng.LiteralPrimitive ? String(ast.exp.value) : undefined;
      for (const each of ast.args) this.#params(key, each, variables);
    } else if (ast) {
      // Before Angular 20, an assignment has the name of its target, and no read of it.
      if (/^_?PropertyWrite/.test(ast.constructor.name))
        this.reads.push({ kind: 'other', path: [(ast as ng.PropertyRead).name] });
      this.#use(Object.values(ast), variables);
    }
  }

  #use(node: unknown, variables: Variables): void {
    if (Array.isArray(node)) return node.forEach((each) => this.#use(each, variables));
    const path = node instanceof ng.AST && this.#alias(node, variables);
    if (path) this.reads.push({ kind: 'other', path });
  }
}

/** What a template does with its component's values. Gives nothing if it does not parse. */
export function readsOf(text: string, file: string, messageOf: MessageOf): Read[] | undefined {
  const reader = new Reader(text, messageOf);
  reader.read(file);
  return reader.isBroken ? undefined : reader.reads;
}
