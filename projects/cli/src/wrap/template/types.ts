import type * as ng from '@angular/compiler';
import type { Splice } from '@phrasebook/tooling';
import type { ParseError } from './parse-error';
import type { Styles } from './styles';

/** One template. Every offset, given or returned, counts from the start of `text`. */
export interface TemplateSource {
  readonly file: string;
  /** As Angular reads it: for an inline template, the string's value. */
  readonly text: string;
  /** The component's `preserveWhitespaces`. */
  readonly preserveWhitespaces?: boolean;
  /** The styles that reach it. */
  readonly styles?: () => Styles;
  readonly types?: TemplateTypes;
  /** The component's fields that hold `injectLanguageDiffersFromServer()`. */
  readonly switches?: readonly string[];
}

/** `unknown`: the value may be null, though its type may deny that. */
export type Nullability = 'never' | 'maybe' | 'unknown';

/** The type of a value. A step gives nothing where the types do not tell. */
export interface ValueType {
  readonly nullability: Nullability;
  member(name: string): ValueType | undefined;
  /** What a call gives. */
  result(): ValueType | undefined;
  /** What a loop gives. */
  item(): ValueType | undefined;
  /** What the `async` pipe gives. */
  awaited(): ValueType | undefined;
  /** The same, where it is known not to be null. */
  present(): ValueType;
}

/** A component or directive, of the app or of a library. */
export interface Directive {
  readonly selector?: string;
  /** For a component: the selectors by which it projects content. `*` if they are not known. */
  readonly slots?: readonly string[];
  /** It looks for directives in its content. */
  readonly hasQueries: boolean;
  /** Whether it has that input, and whether any text fits its type. */
  input(name: string): 'text' | 'other' | 'none' | 'unknown';
}

/** They decide how a text is converted, and never whether it is found. */
export interface TemplateTypes {
  component(): ValueType | undefined;
  directivesOn(element: ng.Element): Directive[];
}

export interface TemplateOptions {
  /** Attributes that hold text, besides the usual ones. */
  readonly attributes?: readonly string[];
  /** Attributes that hold none. Both lists take `name` and `element[name]`. */
  readonly ignoreAttributes?: readonly string[];
  /** Why no locale pipe would show the same as Angular's, if so. */
  readonly formatObstacle?: string;
  /** The app's own pipes that have the name of one of Angular's. */
  readonly ownPipes?: readonly string[];
  /** Texts to leave alone, each matched whole. A `*` stands for anything. */
  readonly ignore?: readonly string[];
  /** The app has `withIcu({ allMessages: true })`. */
  readonly allMessages?: boolean;
}

export interface Message {
  /** As it goes into the source catalog. */
  readonly text: string;
  /** Its words without params, tags or ICU syntax, to name a key after. */
  readonly words: string;
  readonly offset: number;
  /** For `i18n`: the custom id, or else the one that Angular computes. It has to be the key. */
  readonly id?: string;
  /** The computed id in XLIFF 1.2 under `enableI18nLegacyMessageIdFormat`. Use it if the catalog has it. */
  readonly legacyId?: string;
  /** The same for XLIFF 2 and XMB. */
  readonly legacyDecimalId?: string;
  readonly description?: string;
  readonly meaning?: string;
}

/** Gives a message's key, or `undefined` to have its place left alone and listed. */
export type KeyFor = (message: Message) => string | undefined;

export type TemplateImport =
  | 'TranslatePipe'
  | 'TranslateRich'
  | 'TranslateTagDirective'
  | 'NgTemplateOutlet'
  | `Locale${'Currency' | 'Date' | 'Number' | 'Percent' | 'Time'}Pipe`;

/** A text that a reader would see and that is not translated. */
export interface HardCodedText {
  readonly offset: number;
  /** On one line, for a report. */
  readonly text: string;
  /** Why it cannot be converted, if so. */
  readonly reason?: string;
  /** Set if it may be no text: its attribute, as the config would name it. */
  readonly attribute?: string;
}

export interface Listed extends HardCodedText {
  readonly reason: string;
}

export interface WrappedTemplate {
  /** They do not overlap. */
  readonly splices: Splice[];
  /** One for each use, in the order of the source. */
  readonly messages: (Message & { readonly key: string })[];
  readonly imports: TemplateImport[];
  readonly needsIcu: boolean;
  /** How many of Angular's pipes became locale pipes. */
  readonly formats: number;
  readonly listed: Listed[];
  /** Set if the template does not parse, before or after. There are then no splices. */
  readonly error?: ParseError;
}
