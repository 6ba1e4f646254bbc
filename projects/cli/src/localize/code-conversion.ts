import type TS from 'typescript';
import type { Splice } from '@phrasebook/tooling';
import { ts } from '@phrasebook/tooling/sources';
import type { AppTexts } from '../wrap/app-texts';
import type { Injections } from '../wrap/code/injections';
import type { Groups } from '../wrap/groups';
import { serviceAt } from '../wrap/service-at-hand';
import { type Part, Unsafe, wordsOf } from '../wrap/template/parts';
import type { Converted, Left } from '../wrap/outcomes';
import { catalogText } from './carry-over';
import type { InjectionSites } from './injection-sites';
import type { LocalizeKeys } from './localize-keys';
import { isPrintable } from './printable';
import { type TaggedMessage, taggedMessages } from './tagged-messages';

/** A param, and the value in the `$localize` that becomes its own. */
interface Field {
  readonly name: string;
  readonly value: TS.Expression;
  readonly needsString: boolean;
}

function partsOf({ text, values }: TaggedMessage): Part[] {
  let rest = text;
  const parts = values.flatMap(([name, value]): Part[] => {
    const [before, ...after] = rest.split(`{$${name}}`);
    rest = after.join(`{$${name}}`);
    return [
      { kind: 'text', text: before },
      { kind: 'param', name, expression: value.getText() },
    ];
  });
  return [...parts, { kind: 'text', text: rest }];
}

/** Throws `Unsafe` for values that an object of params cannot stand for. */
function assertFitParams({ values }: TaggedMessage): void {
  const byName = new Map(values);
  if (values.some(([name, value]) => byName.get(name)?.getText() !== value.getText()))
    throw new Unsafe('two of its values have one placeholder name');
  if (values.some(([, value]) => ts.isBinaryExpression(value) && isComma(value.operatorToken)))
    throw new Unsafe('one of its values has a comma operator');
}

function isComma({ kind }: TS.Node): boolean {
  return kind === ts.SyntaxKind.CommaToken;
}

/** Replaces what is around the values. They stay where they are, as one may hold another message. */
function callSplices(node: TS.Node, callStart: string, fields: readonly Field[]): Splice[] {
  const splices: Splice[] = [];
  let start = node.getStart();
  let text = callStart;
  for (const { name, value, needsString } of fields) {
    text += splices.length ? ', ' : ', { ';
    if (needsString) text += `${name}: String(`;
    else if (value.getText() !== name) text += `${name}: `;
    splices.push({ start, end: value.getStart(), text });
    start = value.end;
    text = needsString ? ')' : '';
  }
  return [...splices, { start, end: node.end, text: text + (fields.length ? ' })' : ')') }];
}

/** Turns each `$localize` that it safely can into a call of the service. */
export class CodeConversion {
  readonly converted: Converted[] = [];
  readonly left: Left[] = [];

  constructor(
    private readonly app: AppTexts,
    private readonly keys: LocalizeKeys,
    private readonly groups: Groups,
    private readonly sites: InjectionSites,
    readonly injections: Injections,
  ) {}

  run(code: readonly string[]): void {
    const { sources } = this.app;
    for (const path of code.filter((each) => sources.read(each).text.includes('$localize')))
      for (const message of taggedMessages(sources.get(path))) {
        const place = sources.placeOf(message.node);
        const reason =
          sources.obstacle(path) ?? this.sites.obstacle(message.node) ?? this.#attempt(message);
        if (reason) this.left.push({ place, text: message.text, reason });
      }
  }

  #attempt(message: TaggedMessage): string | undefined {
    try {
      this.#convert(message);
      return undefined;
    } catch (error) {
      if (error instanceof Unsafe) return `It cannot be a key: ${error.message}.`;
      throw error;
    }
  }

  #convert(message: TaggedMessage): void {
    assertFitParams(message);
    const { node, ids, offset, description, meaning } = message;
    const { sources, options } = this.app;
    const parts = partsOf(message);
    const params = this.keys.paramNames({ id: ids[0], parts, offset });
    const text = catalogText({ parts, params }, !!options.allMessages);
    const fields = this.#fieldsOf(message, params);
    const named = { id: ids[0], text, words: wordsOf(parts), description, meaning };
    const key = this.keys.keyFor(this.groups.of(node), named) as string;

    const place = sources.placeOf(node);
    const quote = node.getSourceFile().text.includes('from "') ? '"' : "'";
    const callStart = `${this.#serviceAt(node)}.instant(${quote}${key}${quote}`;
    sources.edit(place.file, callSplices(node, callStart, fields));
    this.keys.keep(key, named);
    this.converted.push({ place, key, text });
  }

  /** Of the values that share a param, the first stays. */
  #fieldsOf({ values }: TaggedMessage, params: ReadonlyMap<string, string>): Field[] {
    const fields = new Map<string, Field>();
    for (const [given, value] of values) {
      const name = params.get(given) ?? given;
      if (!fields.has(name))
        fields.set(name, { name, value, needsString: !isPrintable(value, this.app.types) });
      else if (value.getText().includes('$localize'))
        throw new Unsafe('it has another message in a repeated placeholder');
    }
    return [...fields.values()];
  }

  #serviceAt(node: TS.Node): string {
    const own = serviceAt(node, this.app.sources.evaluator);
    return own && !this.sites.mayPrecede(node, own) ? own : this.injections.serviceAt(node);
  }
}
