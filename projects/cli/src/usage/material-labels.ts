import { ENGLISH_LABELS } from '@phrasebook/syntax';
import { readSyntax } from '@phrasebook/tooling';

/** The keys that the providers of `ngx-phrasebook/material` read, with their English texts. */
export const MATERIAL_LABELS: ReadonlyMap<string, string> = new Map(Object.entries(ENGLISH_LABELS));

/** The params that a label is given. A range also has `count`, a number, for plurals. */
export function labelParams(key: string): Set<string> {
  const { params } = readSyntax(MATERIAL_LABELS.get(key) ?? '', {});
  return new Set(params.has('length') ? [...params, 'count'] : params);
}

/** The labels, if the app imports the providers. */
export function providedLabels(usage: { features: ReadonlySet<string> }): typeof MATERIAL_LABELS {
  return usage.features.has('material') ? MATERIAL_LABELS : new Map();
}
