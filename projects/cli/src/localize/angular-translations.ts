import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { Failure, readBytes, shownPath } from '@phrasebook/tooling';
import { readDelivery } from '../exchange/read-delivery';
import type { Returned } from '../exchange/units';

type Status = Pick<Returned, 'state' | 'needsReview'>;

export interface Translation extends Status {
  readonly id: string;
  /** In the syntax of a `MarkedMessage`. */
  readonly text: string;
}

interface Parsed {
  readonly messageParts: readonly string[];
  readonly placeholderNames: readonly string[];
}

/** What we use of a parser of `@angular/localize/tools`. */
interface Parser {
  analyze(path: string, contents: string): { canParse: boolean; hint?: unknown };
  parse(
    path: string,
    contents: string,
    hint: unknown,
  ): {
    translations: Record<string, Parsed>;
    diagnostics: { messages: { type: string; message: string }[] };
  };
}

const FORMATS = ['Arb', 'SimpleJson', 'Xliff1', 'Xliff2', 'Xtb'];

async function loadParsers(root: string): Promise<Parser[]> {
  let path: string;
  try {
    path = createRequire(join(root, 'package.json')).resolve('@angular/localize/tools');
  } catch {
    throw new Failure('@angular/localize is not installed. Install the dependencies first.');
  }
  const tools = (await import(pathToFileURL(path).href)) as Record<string, new () => Parser>;
  return FORMATS.map((format) => new tools[`${format}TranslationParser`]());
}

function parse(path: string, parsers: readonly Parser[]): ReturnType<Parser['parse']> {
  const contents = readBytes(path).toString();
  for (const parser of parsers) {
    const { canParse, hint } = parser.analyze(path, contents);
    if (canParse) return parser.parse(path, contents, hint);
  }
  throw new Failure(`${shownPath(path)} is damaged, or in no format of @angular/localize.`);
}

/** Angular ships a unit in any state, so its parsers do not tell them. */
function statesIn(path: string): Map<string, Status> {
  try {
    const context = { path, sourceLang: '', isAngular: true, sourceOf: () => undefined };
    return new Map(
      readDelivery(context).units.map(({ key, state, needsReview }) => [
        key,
        { state, needsReview },
      ]),
    );
  } catch (error) {
    // Such as ARB, which has no states.
    if (error instanceof Failure) return new Map();
    throw error;
  }
}

function problemOf(path: string, message: string): string {
  const line = Number(/@(\d+):\d+/.exec(message)?.[1] ?? 0) + 1;
  return `${shownPath(path)}:${line}: Angular cannot read this unit either.`;
}

function textOf({ messageParts: [head, ...rest], placeholderNames }: Parsed): string {
  return head + rest.map((part, index) => `{$${placeholderNames[index]}}${part}`).join('');
}

/** An app's translation files, read by its own @angular/localize so that they mean what they do in its builds. */
export class AngularTranslations {
  /** The units that Angular cannot read. Its build passes over that without a word. */
  readonly problems = new Set<string>();
  readonly #byLang = new Map<string, Map<string, Translation>>();

  /** @param files Each is `lang=path`. Of several files of a language, the last one wins. */
  static async read(root: string, files: readonly string[]): Promise<AngularTranslations> {
    const parsers = await loadParsers(root);
    const all = new AngularTranslations();
    for (const file of files) {
      const [lang, ...path] = file.split('=');
      all.#add(lang, resolve(root, path.join('=')), parsers);
    }
    return all;
  }

  get langs(): string[] {
    return [...this.#byLang.keys()];
  }

  find(lang: string, ids: readonly string[]): Translation | undefined {
    return ids.map((id) => this.#byLang.get(lang)?.get(id)).find(Boolean);
  }

  /** Equal for two messages only if they have the same translations. */
  fingerprintOf(ids: readonly string[]): string {
    return JSON.stringify(this.langs.map((lang) => this.find(lang, ids)?.text));
  }

  /** Which of a message's ids the files use. */
  idOf(ids: readonly string[]): string | undefined {
    return ids.find((id) => this.langs.some((lang) => this.find(lang, [id])));
  }

  #add(lang: string, path: string, parsers: readonly Parser[]): void {
    const translations = this.#byLang.get(lang) ?? new Map<string, Translation>();
    this.#byLang.set(lang, translations);
    const { translations: parsed, diagnostics } = parse(path, parsers);
    // Of two units with one id, Angular takes the first, so that nothing is lost.
    const errors = diagnostics.messages.filter(
      ({ type, message }) => type === 'error' && !message.startsWith('Duplicate'),
    );
    for (const { message } of errors) this.problems.add(problemOf(path, message));
    const states = statesIn(path);
    for (const [id, each] of Object.entries(parsed))
      translations.set(id, { id, text: textOf(each), ...states.get(id) });
  }
}
