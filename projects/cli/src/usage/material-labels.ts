import { ENGLISH_LABELS } from '@phrasebook/syntax';

/** The keys that the providers of `ngx-phrasebook/material` read, with their English texts. */
export const MATERIAL_LABELS: ReadonlyMap<string, string> = new Map(Object.entries(ENGLISH_LABELS));

/** Those labels, if the app imports the providers. */
export function providedLabels(usage: { features: ReadonlySet<string> }): typeof MATERIAL_LABELS {
  return usage.features.has('material') ? MATERIAL_LABELS : new Map();
}
