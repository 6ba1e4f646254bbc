import { globSync } from 'tinyglobby';

const FILE = /^(.*?)((?<![a-z])[a-z]{2,3}(?:[-_][A-Z][A-Za-z]{1,3})*)(\.json5?)$/;

/** Groups the files below a folder into sets that differ only in the language: `<prefix><lang><suffix>`. */
export function findSets(folder) {
  const sets = new Map();
  for (const file of globSync('**/*.{json,json5}', { cwd: folder }).sort()) {
    const [, prefix, lang, suffix] = FILE.exec(file) ?? [];
    if (!lang) continue;
    const id = `${prefix}*${suffix}`;
    if (!sets.has(id)) sets.set(id, { id, prefix, suffix, langs: [] });
    sets.get(id).langs.push(lang);
  }
  return [...sets.values()];
}
