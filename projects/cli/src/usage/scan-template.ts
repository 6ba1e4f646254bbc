import * as ng from '@angular/compiler';
import { type Place, locator } from '@phrasebook/tooling';
import {
  type Binding,
  type Evaluator,
  TemplateParser,
  type TemplateScope,
  UNKNOWN,
  type Values,
  evaluate,
  exactText,
  openGaps,
  text,
  textsOf,
  writtenAt,
} from '@phrasebook/tooling/sources';
import { scanExpression } from './scan-expression';
import { METHODS } from './service-calls';
import type { Usage } from './usage';
import type { Wrappers } from './wrappers';

// Every signal has a `set`, so that counts only before a string.
const MAY_HAVE_KEYS = new RegExp(
  `translate|\\.\\s*(?!set\\(\\s*[^'"\`\\s])(${[...METHODS].join('|')})\\b`,
);

/** An entity or an escape may spell anything. */
const ENCODED = /&[#\w]|\\/;

/** Attributes whose value is code, a whole key, or for the browser alone. */
const NO_STRING = /^([[(]|(class|style|translate)$)/;

export interface Template {
  readonly file: string;
  /** The whole file. */
  readonly text: string;
  /** Where in it an inline template stands. */
  readonly range?: ng.LexerRange;
  readonly component: Values;
  /** Where `text` is made up for the parser: what to add to its offsets to get those of the file. */
  readonly shift?: number | 'unknown';
}

function trim(values: Values): Values {
  return textsOf(openGaps(values)).map((value) => {
    const pieces = value.pattern.map((piece) => piece.replace(/[ \t\r\n]{2,}/g, ' '));
    pieces[0] = pieces[0].trimStart();
    const pattern = [...pieces.slice(0, -1), pieces[pieces.length - 1].trimEnd()];
    const parts = value.parts ?? [value];
    return { kind: 'text', pattern, parts };
  });
}

function nested(scope: TemplateScope): TemplateScope {
  return { ...scope, variables: new Map(scope.variables) };
}

function valueOf(binding: Binding, scope: TemplateScope): Values {
  const ast = binding.parse();
  return ast ? evaluate(ast, scope) : writtenAt(binding.source, binding.offset, scope);
}

function findInput({ attrs }: ng.Element, name: string): ng.Attribute | undefined {
  const bound = `[${name}]`;
  return attrs.find((each) => each.name === name || each.name === bound);
}

class TemplateScanner {
  constructor(
    private readonly parser: TemplateParser,
    private readonly usage: Usage,
    private readonly wrappers: Wrappers,
    private readonly file: string,
    private readonly locate: (offset: number) => Place,
  ) {}

  visit(nodes: readonly ng.Node[], scope: TemplateScope): void {
    for (const node of nodes) {
      if (node instanceof ng.Text) {
        if (this.#mayHaveKeys(node.value, scope, false))
          this.#scan(this.parser.text(node).parse(), scope);
      } else if (node instanceof ng.Element) this.#element(node, scope);
      else if (node instanceof ng.Block) this.#block(node, scope);
      else if (node instanceof ng.LetDeclaration) {
        const value = this.parser.expression(node.value, node.valueSpan);
        this.#binding(value, scope);
        const before = nested(scope);
        scope.variables.set(node.name, () => valueOf(value, before));
      } else if (node instanceof ng.Expansion) {
        this.#binding(this.parser.expression(node.switchValue, node.switchValueSourceSpan), scope);
        for (const branch of node.cases) this.visit(branch.expression, scope);
      }
    }
  }

  #mayHaveKeys(source: string, scope: TemplateScope, isCode = true, isUrl = false): boolean {
    this.usage.strings.inUrl(isUrl, () => this.usage.noteTemplate(source, this.file, isCode));
    return (
      !!this.usage.tracer ||
      MAY_HAVE_KEYS.test(source) ||
      this.wrappers.isNamedIn(source) ||
      (!!scope.inBlock && source.includes('('))
    );
  }

  #binding(binding: Binding, scope: TemplateScope): void {
    if (this.#mayHaveKeys(binding.source, scope)) this.#scan(binding.parse(), scope);
  }

  #scan(ast: ng.AST | undefined, scope: TemplateScope, isHtml?: boolean): void {
    scanExpression(ast, {
      scope,
      usage: this.usage,
      wrappers: this.wrappers,
      locate: this.locate,
      isHtml,
    });
  }

  #block({ name, parameters, children }: ng.Block, outer: TemplateScope): void {
    const scope = nested(outer);
    const head = (): Values => valueOf(this.parser.parameter(parameters[0]), outer);
    for (const parameter of parameters) {
      const alias = /^as\s+([\w$]+)/.exec(parameter.expression)?.[1];
      if (alias) scope.variables.set(alias, head);
      else if (
        !/^(let|on|minimum|after|(prefetch|hydrate)\s+(on|never))\b/.test(parameter.expression)
      )
        this.#binding(this.parser.parameter(parameter), outer);
    }
    const item = name === 'for' && /^[\w$]+/.exec(parameters.at(0)?.expression ?? '')?.[0];
    if (item) scope.variables.set(item, () => outer.evaluator.element(head(), UNKNOWN));
    this.visit(children, scope);
  }

  #element(element: ng.Element, outer: TemplateScope): void {
    const { name, attrs, children } = element;
    if (
      /^(:\w+:)?(script|style)$/.test(name) ||
      attrs.some((each) => each.name === 'ngNonBindable')
    )
      return;
    const star = attrs.find((each) => each.name.startsWith('*'));
    const scope = star ? this.#structural(star, outer) : outer;
    for (const each of attrs) {
      if (this.wrappers.names.size) this.#wrapperInput(element, each, scope);
      const isUrl = /^\[?(routerLink|href|src)]?$/.test(each.name);
      if (each === star || !this.#mayHaveKeys(each.value, scope, NO_STRING.test(each.name), isUrl))
        continue;
      const binding = this.parser.attribute(each);
      this.usage.tracer?.onAttribute(each.name, binding, scope, this.locate);
      this.#scan(binding.parse(), scope, /^\[?(inner|outer)html]?$/i.test(each.name));
    }
    this.#directive(element, scope);
    if (name !== 'ng-template') return this.visit(children, scope);

    const variables = attrs
      .filter((each) => each.name.startsWith('let-'))
      .map((each) => each.name.slice(4));
    const input = (inputName: string): Values | undefined => {
      const found = findInput(element, inputName);
      return found && valueOf(this.parser.attribute(found), scope);
    };
    this.visit(
      children,
      this.#template(variables, !!findInput(element, 'translateBlock'), input, scope),
    );
  }

  /** An input of the user's own directive or component. */
  #wrapperInput(element: ng.Element, attribute: ng.Attribute, scope: TemplateScope): void {
    const bare = ({ name }: ng.Attribute): string => name.replace(/^\[(.*)]$/, '$1');
    if (!attribute.value || !this.wrappers.names.has(bare(attribute))) return;
    const selectors = [element.name, ...element.attrs.map((each) => `[${bare(each)}]`)];
    const key = this.parser.attribute(attribute);
    const keys = this.wrappers.ofInput(selectors, bare(attribute), () => valueOf(key, scope));
    this.wrappers.use(keys, this.locate(key.offset));
  }

  #structural(attribute: ng.Attribute, outer: TemplateScope): TemplateScope {
    const { inputs, variables } = this.parser.microsyntax(attribute);
    this.usage.noteTemplate(attribute.value, this.file, true);
    for (const ast of inputs.values()) this.#scan(ast, outer);
    const input = (name: string): Values | undefined =>
      inputs.get(name) && evaluate(inputs.get(name) as ng.AST, outer);
    return this.#template(variables, attribute.name === '*translateBlock', input, outer);
  }

  /** The scope within an `<ng-template>`, spelt out or not. */
  #template(
    variables: string[],
    isBlock: boolean,
    input: (name: string) => Values | undefined,
    outer: TemplateScope,
  ): TemplateScope {
    const scope = { ...nested(outer), inBlock: isBlock || outer.inBlock };
    const values: Values = isBlock
      ? [{ kind: 'block', prefix: input('translateBlockPrefix') ?? text('') }]
      : UNKNOWN;
    for (const name of variables) scope.variables.set(name, () => values);
    const scopeName = isBlock && exactText(input('translateBlockScope') ?? []);
    if (scopeName) this.usage.declareScope(scopeName);
    return scope;
  }

  #directive(element: ng.Element, scope: TemplateScope): void {
    const attribute = findInput(element, element.name === 'translate-rich' ? 'key' : 'translate');
    if (!attribute) return;
    const hasContent = element.children.some(
      (child) => !(child instanceof ng.Text) || child.value.trim(),
    );
    if (attribute.name === 'translate' && /^(yes|no)$/i.test(attribute.value) && hasContent) return;
    const key = this.parser.attribute(attribute);
    if (attribute.value) return this.usage.use(valueOf(key, scope), this.locate(key.offset));

    for (const child of element.children.filter((each) => each instanceof ng.Text)) {
      const content = this.parser.text(child);
      const ast = content.parse();
      // Blanks around a lone expression join nothing to it.
      const isLone =
        ast instanceof ng.Interpolation &&
        ast.expressions.length === 1 &&
        !ast.strings.join('').trim();
      this.usage.use(
        trim(isLone ? evaluate(ast.expressions[0], scope) : valueOf(content, scope)),
        this.locate(content.offset + child.value.search(/\S|$/)),
      );
    }
  }
}

function isKeyless({ text, range }: Template, wrappers: Wrappers): boolean {
  const source = text.slice(range?.startPos, range?.endPos);
  return !MAY_HAVE_KEYS.test(source) && !ENCODED.test(source) && !wrappers.isNamedIn(source);
}

export function scanTemplate(
  template: Template,
  evaluator: Evaluator,
  usage: Usage,
  wrappers: Wrappers,
): void {
  if (!usage.findsUnused && !usage.findsErrors && isKeyless(template, wrappers)) return;
  const { file, text, range, component, shift = 0 } = template;
  const locate = locator(file, text);
  const parser = new TemplateParser((offset, message) =>
    usage.problems.push({ rule: 'syntax', place: locate(offset), message: message.split('\n')[0] }),
  );
  new TemplateScanner(parser, usage, wrappers, file, locate).visit(
    parser.nodes(text, file, range),
    {
      evaluator,
      component,
      variables: new Map(),
      source: shift === 'unknown' ? undefined : { file, shift, escaped: range && text },
    },
  );
}
