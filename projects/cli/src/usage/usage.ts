import type { Place } from '@phrasebook/tooling';
import { type Pattern, type Values, openGaps, patternsOf } from '@phrasebook/tooling/sources';
import { MATERIAL_LABELS } from './material-labels';
import type { Tracer } from './tracer';
import { type StringListener, Strings, detach } from './strings';

/** A text from `defineTranslations`. */
export interface Definition {
  readonly text: string;
  readonly description?: string;
  readonly meaning?: string;
  readonly place: Place;
}

export interface Problem {
  readonly rule: 'syntax' | 'inner-html' | 'duplicate';
  readonly place: Place;
  readonly message: string;
}

/** A call of the HTTP loader. What cannot be told from the code is absent. */
export interface HttpLoader {
  readonly place: Place;
  readonly prefix?: string;
  readonly suffix?: string;
  /** It may have a parser other than `JSON.parse`. */
  readonly mayParse: boolean;
}

/** How the app sets up its translations. */
export interface Setup {
  /** The languages that it names, each where it first does. */
  readonly langs: Map<string, Place>;
  readonly httpLoaders: HttpLoader[];
  hasOtherLoader: boolean;
  /** Where it provides the root service. */
  root?: Place;
  /** It has `withIcu`, a compiler or a parser, or a set-up that cannot be seen in full. */
  mayReadIcu?: boolean;
}

/** Hears which file each string and mention comes from. */
export interface Listener {
  readonly onString: StringListener;
  onMention(pattern: Pattern, file: string): void;
}

/** What a command needs of the sources, besides their keys. Each takes time. */
export interface Needs {
  /** What only the search for unused keys needs. */
  readonly findsUnused?: boolean;
  /** Syntax errors, also in a template without keys. */
  readonly findsErrors?: boolean;
  readonly listener?: Listener;
  /** With one, the specs are read too. */
  readonly tracer?: Tracer;
}

/** What the source code does with keys. */
export class Usage {
  /** The keys that are spelt out, in the order found. */
  readonly keys = new Map<string, Place[]>();
  /** The keys that are built at run time from a known part. */
  readonly built: { pattern: Pattern; place: Place }[] = [];
  /** The places where nothing is known of a key. */
  readonly opaque: Place[] = [];
  /** Keys that are only asked about or set: not to be added, and not to be removed. */
  readonly mentioned: Pattern[] = [];
  /** The keys that code supplies through `set`. */
  readonly supplied = new Set<string>();
  readonly strings: Strings;
  /** The data files and pages that may name keys, and are yet to be read. */
  readonly assets = new Set<string>();
  /** The imports into the workspace that lead nowhere. */
  readonly unresolved: { specifier: string; place: Place }[] = [];
  readonly definitions = new Map<string, Definition>();
  /** The scopes that use the app's loader, each with the name that its keys begin with. */
  readonly scopes = new Map<string, string>();
  /** How the keys begin of scopes that bring their own loader. */
  readonly external = new Set<string>();
  /** The features and options that the app turns on. */
  readonly features = new Set<string>();
  /** The app's fallback language, which is as a rule the one that texts are written in. */
  fallbackLang?: string;
  readonly setup: Setup = { langs: new Map(), httpLoaders: [], hasOtherLoader: false };
  readonly problems: Problem[] = [];
  /** The files that were read. */
  readonly files = new Set<string>();
  readonly findsUnused: boolean;
  readonly findsErrors: boolean;
  readonly tracer?: Tracer;
  private readonly listener?: Listener;

  constructor(
    { findsUnused = false, findsErrors = false, listener, tracer }: Needs = {},
    readonly root = '.',
  ) {
    this.findsUnused = findsUnused;
    this.findsErrors = findsErrors;
    this.listener = listener;
    this.tracer = tracer;
    this.strings = new Strings(listener?.onString);
  }

  use(values: Values, place: Place): void {
    this.tracer?.onKey(values, place);
    for (const pattern of patternsOf(openGaps(values))) {
      if (pattern.length > 1) {
        if (pattern.some((piece) => /[^.\s_-]/.test(piece)))
          this.built.push({ pattern: pattern.map(detach), place });
        else this.opaque.push(place);
      } else if (pattern[0]) {
        const places = this.keys.get(pattern[0]);
        if (places) places.push(place);
        else this.keys.set(detach(pattern[0]), [place]);
      }
    }
  }

  mention(values: Values, file: string): void {
    for (const pattern of patternsOf(values))
      if (pattern.some(Boolean)) this.#mention(pattern, file);
  }

  /** A key that the code only asks about or sets. */
  touch(values: Values, place: Place): void {
    this.tracer?.onKey(values, place);
    this.mention(values, place.file);
  }

  /** A string that is put together anywhere may be a key, if a known end of it looks like part of one. */
  mentionBuilt(patterns: Pattern[], file: string): void {
    for (const pattern of patterns) {
      if (pattern.length === 1) this.strings.addWhole(pattern[0], file);
      else if (/^\S*\w[._-]\w*$/.test(pattern[0]) || /^\.\w\S*$/.test(pattern.at(-1) ?? ''))
        this.#mention(pattern, file);
    }
  }

  /** A text or attribute of a template, and the strings within it. Code is no string itself. */
  noteTemplate(source: string, file: string, isCode: boolean): void {
    if (!this.findsUnused) return;
    this.strings.addQuoted(source, file);
    if (!isCode) for (const piece of source.split(/{{[^]*?}}/)) this.strings.add(piece, file);
    const starts = source.matchAll(/([\w.-]+)(?:['"]\s*\+|\$?{{?)/g);
    const ends = source.matchAll(/(?:\+\s*['"]|})(\.[\w.-]+)/g);
    this.mentionBuilt(
      [
        ...Array.from(starts, ([, start]) => [start, '']),
        ...Array.from(ends, ([, end]) => ['', end]),
      ],
      file,
    );
  }

  define(key: string, spelt: Values, definition: Definition): void {
    const other = this.definitions.get(key);
    if (!other) this.definitions.set(key, definition);
    else if (other.text !== definition.text) {
      const message = `"${key}" is also defined as ${JSON.stringify(other.text)}. If this file is a copy, change its prefix.`;
      this.problems.push({ rule: 'duplicate', place: definition.place, message });
    }
    this.use(spelt, definition.place);
  }

  declareScope(name: string, alias = name): void {
    if (!this.scopes.has(name) || alias !== name) this.scopes.set(name, alias);
  }

  #mention(pattern: Pattern, file: string): void {
    this.mentioned.push(pattern);
    this.listener?.onMention(pattern, file);
  }

  /** Whether Material's providers have a text for the key. An app without them may have a key of that name. */
  isLabel(key: string): boolean {
    return MATERIAL_LABELS.has(key) && (this.features.has('material') || !this.keys.has(key));
  }

  isExternal(key: string): boolean {
    return this.supplied.has(key) || [...this.external].some((prefix) => key.startsWith(prefix));
  }
}
