import {
  type SourceEdits,
  type Span,
  type TextValue,
  matches,
  partsOf,
} from '@phrasebook/tooling/sources';
import { type Left, type Rename, SPECIAL, isWithin } from './rename';
import { idOf } from './span-id';
import type { KeyUse, Trace } from './trace';

/** Stands for what is known only at run time. */
const GAP = '\0';

/** New texts of literals, by their ids. */
type Rewrites = ReadonlyMap<string, string>;

/** The content of an element is a key without the blanks around it. */
function tidy(text: string): string {
  return text.replace(/[ \t\r\n]{2,}/g, ' ').trim();
}

function spell(value: TextValue, rewrites: Rewrites): string {
  const texts = partsOf(value).map(
    ({ span, pattern }) => (span && rewrites.get(idOf(span))) ?? pattern.join(GAP),
  );
  return tidy(texts.join(''));
}

/** Rewrites the literals that keys are made of, where that changes those keys and nothing else. */
export class CodeRename {
  readonly left: Left[] = [];
  readonly #rewrites = new Map<string, string>();
  /** The keys that each literal is a part of. */
  readonly #keysOf = new Map<string, TextValue[]>();

  /** @param moved The keys of the catalogs that get a new name. */
  constructor(
    private readonly rename: Rename,
    private readonly moved: readonly string[],
    private readonly trace: Trace,
    private readonly files: SourceEdits,
  ) {
    for (const { value } of trace.uses) {
      for (const id of partsOf(value).flatMap(({ span }) => (span ? idOf(span) : []))) {
        if (!this.#keysOf.has(id)) this.#keysOf.set(id, []);
        this.#keysOf.get(id)?.push(value);
      }
    }
  }

  get count(): number {
    return this.#rewrites.size;
  }

  follow({ value, place }: KeyUse): void {
    const key = value.pattern.join(GAP);
    const shown = value.pattern.join('*');
    if (this.rename.covers(key)) {
      const obstacle = this.#rewrite(value);
      const kind = value.pattern.length > 1 ? 'built' : 'use';
      if (obstacle) this.left.push({ kind, place, message: `"${shown}" stays: ${obstacle}.` });
    } else if (value.pattern.length === 1) {
      // The caller reads the members of the result by their names.
      if (isWithin(this.rename.from, key))
        this.left.push({ kind: 'use', place, message: `The whole group "${key}" is read here.` });
    } else if (value.pattern.some((piece) => /[^.\s_-]/.test(piece))) {
      const match = this.moved.find((each) => matches(value.pattern, each));
      if (match)
        this.left.push({
          kind: 'built',
          place,
          message: `The built key "${shown}" may be "${match}".`,
        });
    }
  }

  /** Lists a use of the old name that has to stay. */
  spare({ value, place }: KeyUse, reason: string): void {
    const shown = value.pattern.join('*');
    if (this.rename.covers(shown))
      this.left.push({ kind: 'use', place, message: `"${shown}" stays: ${reason}.` });
  }

  #wanted({ pattern }: TextValue): string {
    return tidy(this.rename.apply(pattern.join(GAP)));
  }

  /** Gives what stands in the way, if anything does. */
  #rewrite(value: TextValue): string | undefined {
    if (spell(value, this.#rewrites) === this.#wanted(value)) return undefined;
    const parts = partsOf(value);
    let obstacle: string | undefined;
    // A later part is shared by fewer keys than a prefix is.
    for (let index = parts.length - 1; index >= 0; index--) {
      const { span } = parts[index];
      const text = this.#textFor(value, index);
      if (!span || !text) continue;
      const reason = this.#obstacle(parts[index], span, text, value);
      obstacle ??= reason;
      if (reason) continue;
      const [, before, , after] = /^(\s*)([^]*?)(\s*)$/.exec(this.files.slice(span)) ?? [];
      this.files.replace(span, before + text + after);
      this.trace.readers.rename(span, text, this.files);
      this.#rewrites.set(idOf(span), text);
      return undefined;
    }
    return obstacle ?? 'it is put together, and no one of its strings can take the new name';
  }

  /** What a part must be for the key to have its new name, while the other parts stay. */
  #textFor(value: TextValue, index: number): string | undefined {
    const texts = partsOf(value).map(({ pattern }) => pattern.join(GAP));
    const before = texts.slice(0, index).join('').trimStart();
    const after = texts
      .slice(index + 1)
      .join('')
      .trimEnd();
    const wanted = this.#wanted(value);
    if (!texts[index].trim() || !wanted.startsWith(before) || !wanted.endsWith(after))
      return undefined;
    const text = wanted.slice(before.length, wanted.length - after.length);
    return text.includes(GAP) ? undefined : text;
  }

  #obstacle(part: TextValue, span: Span, text: string, key: TextValue): string | undefined {
    const [old] = part.pattern;
    const written = this.files.slice(span);
    const isPlain =
      written === old || (written.replace(/\\(['"`])/g, '$1') === old && !SPECIAL.test(text));
    if (!isPlain) return 'it is written with an escape or an entity, or after one';
    if (!this.files.canHold(span.file, text))
      return 'the file is not Unicode, and may lack the new letters';
    if (/\s/.test(text) && this.files.read(span.file).text[span.start - 1] === '=')
      return 'an attribute without quotes cannot hold a blank';
    if (!this.trace.readers.canTake(span, text))
      return `"${text}" cannot be the name of a property`;
    const rewrites = new Map(this.#rewrites).set(idOf(span), text);
    const harmed = this.#keysOf
      .get(idOf(span))
      ?.find((each) => spell(each, rewrites) !== this.#wanted(each));
    if (harmed) return `"${old}" is also a part of "${harmed.pattern.join('*')}"`;
    return this.trace.otherJobOf(part, key);
  }
}
