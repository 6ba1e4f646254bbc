import { existsSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import type TS from 'typescript';
import type { Place } from '@phrasebook/tooling';
import {
  type Evaluator,
  type Values,
  exactText,
  findMember,
  nameOf,
  readSource,
  textsOf,
  ts,
} from '@phrasebook/tooling/sources';
import type { Template } from './scan-template';

/** A template, before it is known whose it is. */
type Source = Omit<Template, 'component'>;

export interface DeclaredTemplates {
  readonly templates: Template[];
  /** The string that holds one of them, if one does. */
  readonly literal?: TS.StringLiteralLike;
}

function valueOf(metadata: TS.ObjectLiteralExpression, name: string): TS.Expression | undefined {
  return (findMember(metadata, name) as TS.PropertyAssignment | undefined)?.initializer;
}

/** Finds the templates of one file's components and directives. A host binding counts as one. */
export class ComponentTemplates {
  readonly #path: string;

  constructor(
    private readonly file: TS.SourceFile,
    private readonly evaluator: Evaluator,
    private readonly locate: (offset: number) => Place,
    private readonly encoding?: string,
  ) {
    this.#path = resolve(file.fileName);
  }

  of(owner: TS.Node, metadata: TS.ObjectLiteralExpression): DeclaredTemplates {
    const component: Values = [{ kind: 'instance', of: { kind: 'node', node: owner } }];
    const host = valueOf(metadata, 'host');
    const bindings = host && ts.isObjectLiteralExpression(host) ? host.properties : [];
    const url = exactText(this.evaluator.of(findMember(metadata, 'templateUrl')));
    const inline = url ? undefined : valueOf(metadata, 'template');
    const sources = bindings.flatMap((each) => this.#hostBinding(each) ?? []);
    if (url) sources.push(...this.#external(url));
    if (inline) sources.push(this.#inline(inline));
    return {
      templates: sources.map((source) => ({ ...source, component })),
      literal: inline && ts.isStringLiteralLike(inline) ? inline : undefined,
    };
  }

  #hostBinding(binding: TS.ObjectLiteralElementLike): Source | undefined {
    const source = /^[[(]/.test(nameOf(binding) ?? '') && exactText(this.evaluator.of(binding));
    if (!source) return undefined;
    const quote = source.includes("'") ? '"' : "'";
    const before = `${this.#linesBefore(binding)}<i (host)=${quote}`;
    const [{ span }] = textsOf(this.evaluator.of(binding));
    return {
      file: this.#path,
      text: `${before}${source.replaceAll(quote, '&quot;')}${quote}></i>`,
      shift: span?.file === this.#path ? span.start - before.length : 'unknown',
    };
  }

  #external(url: string): Source[] {
    const file = resolve(dirname(this.#path), url);
    return existsSync(file) ? [{ file, text: readSource(file, this.encoding) }] : [];
  }

  #inline(node: TS.Expression): Source {
    if (!ts.isStringLiteralLike(node)) {
      // Put together from constants, so places within it are only near the mark.
      const joined = exactText(this.evaluator.of(node)) ?? '';
      return { file: this.#path, text: this.#linesBefore(node) + joined, shift: 'unknown' };
    }
    const startPos = node.getStart(this.file) + 1;
    const { line, column } = this.locate(startPos);
    const range = { startPos, startLine: line - 1, startCol: column - 1, endPos: node.end - 1 };
    return { file: this.#path, text: this.file.text, range };
  }

  #linesBefore(node: TS.Node): string {
    return '\n'.repeat(this.locate(node.getStart(this.file)).line - 1);
  }
}
