import type * as ng from '@angular/compiler';
import { type Splice, applySplices, eolOf } from '@phrasebook/tooling';
import { quoteAttribute } from './attributes';
import { assertNotCode } from './code-like';
import { attributeOf, isVoid, localName } from './elements';
import { Expression } from './expressions';
import type { Format } from './formats';
import { messageText } from './message-text';
import type { Nullabilities } from './nullability';
import {
  type Draft,
  type Part,
  type Range,
  type Tag,
  Unsafe,
  flatten,
  rangeOf,
  wordsOf,
} from './parts';
import { asPlural } from './plurals';
import { assertWholeWords } from './sentences';
import type { StyleGuard } from './style-guard';
import type { KeyFor, Message, Nullability, TemplateImport, WrappedTemplate } from './types';

/** Gives other names for the params that @angular/localize has named in a message. */
export type ParamNames = (draft: Draft) => ReadonlyMap<string | undefined, string> | undefined;

export interface WriterContext {
  readonly code: string;
  readonly allMessages: boolean;
  readonly styles: StyleGuard;
  readonly nullabilities: Nullabilities;
  isText(words: string): boolean;
  formatsIn(expression: Expression): Format[];
  /** The splices so far. A tag that moves takes those within it along. */
  readonly splices: readonly Splice[];
  readonly paramNames?: ParamNames;
}

/** Stands for a key until the whole place has proved safe, so that a listed one uses up no key. */
const KEY_MARK = /\uFFFF(\d+)\uFFFF/g;

/** Bound, as a strict content security policy refuses a `style` attribute. */
const NO_BOX = ` [style.display]="'contents'"`;

function freeName(base: string, isTaken: (name: string) => boolean, first: number): string {
  let name = base;
  for (let count = first; isTaken(name); count++) name = base + count;
  return name;
}

/** Angular shows nothing for null, where a message would show its placeholder. */
function paramValue(code: string, nullability: Nullability, isOperand = false): string {
  if (nullability === 'never') return /(?<!\|)\|(?!\|)/.test(code) ? `(${code})` : code;
  const operand = /^(?:[\w$.()]|\?\.)+$/.test(code) ? code : `(${code})`;
  if (isOperand) return `'' + ${operand}`;
  // Without `$any`, Angular warns of a `??` that the types do not need.
  return `${nullability === 'maybe' ? operand : `$any(${code})`} ?? ''`;
}

/** A marked message keeps its wording, as its translations have the same params. */
function worded(draft: Draft): Draft {
  if (draft.id !== undefined) return draft;
  const parts = asPlural(draft.parts) ?? draft.parts;
  assertWholeWords(parts);
  return { ...draft, parts };
}

/** Writes the template code for one place, and notes what that takes. */
export class Writer {
  readonly #messages: Message[] = [];
  readonly imports = new Set<TemplateImport>();
  needsIcu = false;
  formats = 0;

  constructor(private readonly context: WriterContext) {}

  /** Asks for the keys, and puts them into what was written. */
  withKeys(
    splices: readonly Splice[],
    keyFor: KeyFor,
  ): Pick<WrappedTemplate, 'splices' | 'messages'> {
    const messages = this.#messages.map((message) => {
      const key = keyFor(message);
      if (key === undefined) throw new Unsafe('its key already holds another text');
      if (/['"\\&<{}]|\s\s/.test(key))
        throw new Unsafe(`the key ${key} would need escaping; give it another id`);
      return { ...message, key };
    });
    const fill = (text: string): string =>
      text.replace(KEY_MARK, (_, index) => messages[Number(index)].key);
    return {
      messages,
      splices: splices.map(({ start, end, text }) => ({ start, end, text: fill(text) })),
    };
  }

  /** Throws if what stands by itself in an element is likely no text, but a code or an icon. */
  assertText(texts: readonly string[], parent: ng.Element | undefined): void {
    this.context.styles.assertNoIcons(texts, parent);
    assertNotCode(texts, parent && attributeOf(parent, 'value')?.value);
  }

  /** An expression that gives the message. */
  pipe(draft: Draft): string {
    const { key, params } = this.#message(worded(draft));
    this.imports.add('TranslatePipe');
    return `'${key}' | translate${params && `: ${params}`}`;
  }

  /** What stands for the message among an element's children. */
  content(written: Draft): string {
    const draft = worded(written);
    const tags = flatten(draft.parts).filter((part) => part.kind === 'tag');
    if (!tags.length) return `{{ ${this.pipe(draft)} }}`;
    const { code, styles } = this.context;
    const elements = tags.map(({ element }) => element);
    styles.assertSameMatches(elements);
    const { key, params, names } = this.#message(draft);
    this.imports.add('TranslateRich');
    const indent = /^[ \t]*/.exec(
      code.slice(code.lastIndexOf('\n', draft.offset) + 1, draft.offset),
    )?.[0];
    const line = code.includes('\n') ? `${eolOf(code)}${indent}` : '';
    const templates = [...new Set(names.values())].flatMap((name) => {
      const uses = tags.filter((tag) => names.get(tag) === name);
      const isBuiltIn = name === 'br' && !uses[0]?.element.attrs.length;
      return uses.length && !isBuiltIn ? (line && `${line}  `) + this.#template(name, uses) : [];
    });
    const inputs = `key=${quoteAttribute(key)}${params && ` [params]=${quoteAttribute(params)}`}${styles.areItems(elements) ? NO_BOX : ''}`;
    return templates.length
      ? `<translate-rich ${inputs}>${templates.join('')}${line}</translate-rich>`
      : `<translate-rich ${inputs} />`;
  }

  /** The expression, with a key for each text that it may give, and with locale pipes. */
  expression(expression: Expression, offset: number): string {
    const { source } = expression;
    const plural = asPlural([{ kind: 'param', expression: source }]);
    if (plural && this.context.isText(wordsOf(plural))) return this.pipe({ parts: plural, offset });
    const texts = expression
      .literals()
      .filter(({ parts }) => this.context.isText(wordsOf(parts)))
      .map(({ start, end, parts }) => {
        const pipe = this.pipe({ parts, offset });
        return { start, end, text: end - start === source.length ? pipe : `(${pipe})` };
      });
    return applySplices(source, [...texts, ...this.#formats(expression, texts)]);
  }

  /** Those within a text have become its params. */
  #formats(expression: Expression, texts: readonly Range[]): Splice[] {
    return this.context.formatsIn(expression).flatMap(({ start, end, outcome }) => {
      const isParam = texts.some((text) => text.start <= start && end <= text.end);
      if (typeof outcome === 'string' || isParam) return [];
      this.imports.add(outcome.symbol);
      this.formats++;
      return { start, end, text: outcome.code };
    });
  }

  #message({ parts, ...meta }: Draft): { key: string; params: string; names: Map<Part, string> } {
    const names = new Map<Part, string>();
    const values = new Map<string, string>();
    const tags = new Map<string, string>();
    const renamed = this.context.paramNames?.({ parts, ...meta });
    for (const part of flatten(parts)) {
      // Each case of a derived plural has the same params.
      if (part.kind === 'text' || names.has(part)) continue;
      const known = part.kind === 'tag' ? tags : values;
      const [base, value] = this.#describe(part, meta.offset);
      const isTaken = (name: string): boolean => (known.get(name) ?? value) !== value;
      const name =
        renamed?.get(part.name) ??
        part.name ??
        freeName(base, isTaken, part.kind === 'tag' ? 1 : 2);
      known.set(name, value);
      names.set(part, name);
    }
    const text = messageText(parts, names, this.context.allMessages);
    const key = `\uFFFF${this.#messages.length}\uFFFF`;
    this.#messages.push({ text, words: wordsOf(parts), ...meta });
    const entries = Array.from(
      values,
      ([name, value]) => `${/^\d/.test(name) ? `'${name}'` : name}: ${value}`,
    );
    return { key, names, params: entries.length ? `{ ${entries.join(', ')} }` : '' };
  }

  /** A name for the part, and the code that tells it from others of that name. */
  #describe(part: Exclude<Part, { kind: 'text' }>, offset: number): [string, string] {
    if (part.kind === 'message') return [part.name, `(${this.pipe(part.draft)})`];
    if (part.kind === 'tag') {
      const { element, children } = part;
      const { start, end } = rangeOf(children ? { sourceSpan: element.startSourceSpan } : element);
      return [localName(element), this.context.code.slice(start, end)];
    }
    const expression = new Expression(part.expression);
    const { nullabilities } = this.context;
    if (part.kind === 'param') {
      const code = this.expression(expression, offset);
      const nullability = nullabilities.of(new Expression(code), offset);
      return [expression.name(), paramValue(code, nullability, part.isOperand)];
    }
    this.needsIcu = true;
    // Its strings name cases, and are no texts.
    const nullability = part.baseName ? 'never' : nullabilities.of(expression, offset);
    return [part.baseName ?? expression.name(), paramValue(expression.source, nullability)];
  }

  /** Even a plain `<b>` gets one, as the component's styles reach only its own elements. */
  #template(name: string, uses: readonly Tag[]): string {
    this.imports.add('TranslateTagDirective');
    const { element, children } = uses[0];
    const start = element.startSourceSpan;
    const written = this.#moved(rangeOf(children ? { sourceSpan: start } : element));
    const withDirective = (variable: string): string =>
      written.replace(/^<[^\s/>]+/, (open) => `${open} *translateTag="'${name}'${variable}"`);
    if (!children || start.toString().endsWith('/>') || isVoid(element)) return withDirective('');
    const end = element.endSourceSpan?.toString();
    const isNested = uses.some((tag) =>
      flatten(tag.children ?? []).some(({ kind }) => kind === 'tag'),
    );
    const isTaken = (variable: string): boolean =>
      new RegExp(`\\b${variable}\\b(?!-)`).test(written);
    const variable = freeName(isNested ? 'content' : 'text', isTaken, 2);
    if (!isNested) return `${withDirective(`; let ${variable}`)}{{ ${variable} }}${end}`;
    this.imports.add('NgTemplateOutlet');
    return `${withDirective(`; let ${variable} = content`)}<ng-container *ngTemplateOutlet="${variable}" />${end}`;
  }

  #moved({ start, end }: Range): string {
    const within = this.context.splices
      .filter((each) => each.start >= start && each.end <= end)
      .map((each) => ({ ...each, start: each.start - start, end: each.end - start }));
    return applySplices(this.context.code.slice(start, end), within);
  }
}
