import { readSyntax } from '@phrasebook/tooling';
import { type SourceEdits, partsOf, textsOf } from '@phrasebook/tooling/sources';
import { placeOf } from '../catalogs/catalogs';
import type { Loaded } from '../project/load';
import { type Left, type Rename, refuse } from './rename';
import type { Trace } from './trace';

const PLACEHOLDER = /({{\s*)([^{}\s]+)(?=\s*}})/g;
/** After a selector, as in `other {name}`, the braces hold a text. */
const ICU_ARGUMENT =
  /((?<!(?:(?:plural|select|selectordinal)\s*,(?:\s*offset:\s*\d+)?|})\s*[\w=-]+\s*){\s*)([^{}\s,]+)(?=\s*})/g;

/** The placeholders of messages that `withKeyReferences` fills from a renamed key. */
export class References {
  readonly #isOn: boolean;

  constructor(
    private readonly rename: Rename,
    private readonly moved: ReadonlySet<string>,
    private readonly loaded: Loaded,
    private readonly trace: Trace,
    private readonly files: SourceEdits,
  ) {
    this.#isOn = loaded.usage.features.has('withKeyReferences');
  }

  /** The text of a key afterwards. */
  readonly rewrite = (key: string, text: string): string => {
    const names = this.#namesIn(text).filter((name) => !this.#mayBeParam(key, name));
    if (!names.length) return text;
    const swap = (all: string, open: string, name: string): string =>
      names.includes(name) ? open + this.rename.apply(name) : all;
    const plain = text.replace(PLACEHOLDER, swap);
    const isDone = !this.#namesIn(plain).some((name) => names.includes(name));
    const result = isDone ? plain : plain.replace(ICU_ARGUMENT, swap);
    // With a blank in it, for one, the placeholder would be shown as it is written.
    const { printed } = readSyntax(result, this.loaded.catalogs.icu);
    const lost = names.find((name) => !printed.has(name) && !printed.has(this.rename.apply(name)));
    if (lost)
      refuse(
        `"${key}" refers to "${lost}", and its placeholder cannot become "${this.rename.apply(lost)}". Choose another name.`,
      );
    return result;
  };

  /** Rewrites the texts beside the code, or `extract` would bring the old references back. */
  rewriteDefinitions(): void {
    for (const [key, values] of this.trace.texts) {
      for (const { span } of textsOf(values).flatMap(partsOf)) {
        if (!span) continue;
        const written = this.files.slice(span);
        const text = this.rewrite(key, written);
        if (text !== written) this.files.replace(span, text);
      }
    }
  }

  *left(): Generator<Left> {
    const { catalogs } = this.loaded;
    for (const message of catalogs.langs.flatMap((lang) => [...catalogs.messages(lang).values()])) {
      for (const name of this.#namesIn(message.entry.text ?? ''))
        if (message.isForeign || this.#mayBeParam(message.key, name))
          yield {
            kind: 'string',
            place: placeOf(message),
            message: `The placeholder "${name}" may be a param, or refer to the key.`,
          };
    }
  }

  #namesIn(text: string): string[] {
    if (!this.#isOn || !text.includes(this.rename.from)) return [];
    return [...readSyntax(text, this.loaded.catalogs.icu).printed].filter((name) =>
      this.moved.has(name),
    );
  }

  /** A param comes before a key of its name, so look for one in an object near each use of the message. */
  #mayBeParam(key: string, name: string): boolean {
    if (this.trace.texts.has(key)) return false;
    const [param] = name.split('.');
    return (this.loaded.usage.keys.get(key) ?? []).some(({ file, line }) => {
      const near = this.files
        .read(file)
        .text.split('\n')
        .slice(line - 1, line + 4)
        .join('\n');
      const fields = near.matchAll(/(?:(?<!{){|,)\s*['"]?([\w$]+)['"]?\s*(?=[:,}])/g);
      return [...fields].some(([, field]) => field === param);
    });
  }
}
