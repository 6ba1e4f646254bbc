import type { TranslateFeature } from 'ngx-phrasebook';

// The build configuration "phrasebook" replaces this file with what `phrasebook build` writes.
export const builtCatalogs: TranslateFeature = { providers: [] };
