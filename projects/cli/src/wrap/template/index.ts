import type { HardCodedText, KeyFor, TemplateOptions, TemplateSource, WrappedTemplate } from './types';

export type * from './types';

/** For `check`. A template that does not parse has none. `<!-- phrasebook-ignore -->` silences the next node. */
export declare function findHardCoded(source: TemplateSource, options?: TemplateOptions): HardCodedText[];

/** For `wrap`. It parses its own result. */
export declare function wrapTemplate(source: TemplateSource, keyFor: KeyFor, options?: TemplateOptions): WrappedTemplate;
