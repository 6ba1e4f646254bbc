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
import { type TaggedMessage, taggedMessages } from './tagged-messages';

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
      return void this.#convert(message);
    } catch (error) {
      if (error instanceof Unsafe) return `It cannot be a key: ${error.message}.`;
      throw error;
    }
  }

  #convert(message: TaggedMessage): void {
    const { node, ids, offset, description, meaning, values } = message;
    const { sources, options } = this.app;
    const parts = partsOf(message);
    const params = this.keys.paramNames({ id: ids[0], parts, offset });
    const text = catalogText({ parts, params }, !!options.allMessages);
    const named = { id: ids[0], text, words: wordsOf(parts), description, meaning };
    const fields = values.map(([name, value]) => [params.get(name) ?? name, value] as const);
    const isRepeated = new Set(fields.map(([name]) => name)).size < fields.length;
    if (isRepeated && values.some(([, value]) => value.getText().includes('$localize')))
      throw new Unsafe('it has another message in a repeated placeholder');
    const key = this.keys.keyFor(this.groups.of(node), named) as string;

    const place = sources.placeOf(node);
    const quote = node.getSourceFile().text.includes('from "') ? '"' : "'";
    const service = serviceAt(node, sources.evaluator) ?? this.injections.serviceAt(node);
    const call = `${service}.instant(${quote}${key}${quote}`;
    sources.edit(place.file, this.#splices(node, call, [...new Map(fields)]));
    this.keys.keep(key, named);
    this.converted.push({ place, key, text });
  }

  /** The values stay where they are, as one may hold another message. */
  #splices(node: TS.Node, call: string, fields: (readonly [string, TS.Expression])[]): Splice[] {
    const splices: Splice[] = [];
    let start = node.getStart();
    let lead = `${call}, { `;
    let closing = '';
    for (const [name, value] of fields.sort(([, a], [, b]) => a.pos - b.pos)) {
      // `$localize` shows `undefined` as a word, where a param would leave its placeholder.
      const isOptional = ts.isOptionalChain(value);
      const label = value.getText() === name ? '' : `${name}: `;
      splices.push({
        start,
        end: value.getStart(),
        text: lead + label + (isOptional ? 'String(' : ''),
      });
      closing = isOptional ? ')' : '';
      lead = `${closing}, `;
      start = value.end;
    }
    return [
      ...splices,
      { start, end: node.end, text: fields.length ? `${closing} })` : `${call})` },
    ];
  }
}
