import { type TranslationObject, assertCatalog } from 'ngx-phrasebook';

const PREFIX = 'catalog:';

export function readSaved(name: string): TranslationObject | undefined {
  try {
    const catalog: unknown = JSON.parse(localStorage.getItem(PREFIX + name) ?? 'null');
    assertCatalog(catalog);
    return catalog;
  } catch {
    // Absent, damaged or blocked: the server's copy will do.
    return undefined;
  }
}

export function save(name: string, catalog: TranslationObject): void {
  try {
    localStorage.setItem(PREFIX + name, JSON.stringify(catalog));
  } catch {
    // Full or blocked storage only costs the next visit its head start.
  }
}
