import type { ENGLISH_LABELS } from './english-labels';

export type LabelKey = keyof typeof ENGLISH_LABELS;

export type Labels = Readonly<Record<LabelKey, string>>;

export type LabelParams = Readonly<Record<string, string | number>>;
