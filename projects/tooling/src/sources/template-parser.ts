import * as ng from '@angular/compiler';

/** The source of an expression, which is parsed only if it is asked for. That is most of the cost. */
export interface Binding {
  readonly source: string;
  readonly offset: number;
  /** `undefined` for a plain text. */
  parse(): ng.AST | undefined;
}

/** The words before the expression in a block's parameter. */
const KEYWORDS = /^\s*(?:track\s|(?:(?:prefetch|hydrate)\s+)?when\s|[\w$]+\s+of\s)?/;

export class TemplateParser {
  readonly #parser = new ng.Parser(new ng.Lexer());

  constructor(private readonly report: (offset: number, message: string) => void) {}

  nodes(text: string, file: string, range?: ng.LexerRange): ng.Node[] {
    const { rootNodes, errors } = new ng.HtmlParser().parse(text, file, {
      range,
      escapedString: !!range,
      tokenizeExpansionForms: true,
      tokenizeBlocks: true,
      tokenizeLet: true,
      // Anything else would shift the offsets.
      preserveLineEndings: true,
      leadingTriviaChars: [],
    });
    if (errors.length) this.report(errors[0].span.start.offset, errors[0].msg);
    return rootNodes;
  }

  expression(source: string, span: ng.ParseSourceSpan, offset = span.start.offset): Binding {
    return this.#binding(source, offset, () => this.#parser.parseBinding(source, span, offset));
  }

  parameter({ expression, sourceSpan }: ng.BlockParameter): Binding {
    const skipped = KEYWORDS.exec(expression)?.[0].length ?? 0;
    return this.expression(
      expression.slice(skipped),
      sourceSpan,
      sourceSpan.start.offset + skipped,
    );
  }

  text({ value, sourceSpan, tokens }: ng.Text): Binding {
    const { offset } = sourceSpan.start;
    return this.#binding(value, offset, () =>
      this.#parser.parseInterpolation(value, sourceSpan, offset, tokens),
    );
  }

  attribute({
    name,
    value,
    sourceSpan,
    valueSpan = sourceSpan,
    valueTokens,
  }: ng.Attribute): Binding {
    const { offset } = valueSpan.start;
    if (/^(\[|bind(on)?-)/.test(name)) return this.expression(value, valueSpan);
    return this.#binding(value, offset, () =>
      /^(\(|on-)/.test(name)
        ? this.#parser.parseAction(value, valueSpan, offset)
        : this.#parser.parseInterpolation(value, valueSpan, offset, valueTokens ?? null),
    );
  }

  /** What `*directive="…"` stands for: its inputs by name, and the variables that it declares. */
  microsyntax({ name, value, sourceSpan, valueSpan = sourceSpan }: ng.Attribute): {
    inputs: Map<string, ng.AST>;
    variables: string[];
  } {
    const { offset } = valueSpan.start;
    const { templateBindings, errors } = this.#parser.parseTemplateBindings(
      name.slice(1),
      value,
      valueSpan,
      sourceSpan.start.offset + 1,
      offset,
    );
    this.#check(errors, offset);
    const inputs = new Map<string, ng.AST>();
    const variables: string[] = [];
    for (const each of templateBindings) {
      if (each instanceof ng.VariableBinding) variables.push(each.key.source);
      else if (each.value) inputs.set(each.key.source, each.value.ast);
    }
    return { inputs, variables };
  }

  #binding(source: string, offset: number, parse: () => ng.ASTWithSource | null): Binding {
    let parsed: ng.ASTWithSource | null | undefined;
    return {
      source,
      offset,
      parse: () => {
        if (parsed === undefined) this.#check((parsed = parse())?.errors ?? [], offset);
        return parsed?.ast;
      },
    };
  }

  /** Before Angular 20, an error of an expression has a `message`. */
  #check([error]: { msg?: string; message?: string }[], offset: number): void {
    if (error) this.report(offset, error.msg ?? error.message ?? '');
  }
}
