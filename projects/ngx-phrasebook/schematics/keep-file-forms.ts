import { type Rule, type Tree, chain } from '@angular-devkit/schematics';

// Files are read as Latin-1 here, which leaves every other byte as it is.
const BOM = '\xEF\xBB\xBF';
const BARE_LF = /(?<!\r)\n/g;

function inFormOf(old: string, edited: string): string {
  const isCrlf = old.includes('\r\n') && !old.match(BARE_LF);
  const text = isCrlf ? edited.replace(BARE_LF, '\r\n') : edited;
  return old.startsWith(BOM) && !text.startsWith(BOM) ? BOM + text : text;
}

function restoreForms(before: Tree, after: Tree): void {
  for (const path of new Set(after.actions.map((action) => action.path))) {
    const [old, edited] = [before, after].map((tree) => tree.read(path)?.toString('latin1'));
    if (!old || !edited) continue;
    const text = inFormOf(old, edited);
    if (text !== edited) after.overwrite(path, Buffer.from(text, 'latin1'));
  }
}

/**
 * Lets each edited file keep its byte order mark and its Windows line ends. Angular's helpers and
 * `readText` know of neither, so this is done once, after all of a schematic's edits.
 */
export function keepFileForms(rule: Rule): Rule {
  return (tree) => {
    const before = tree.branch();
    return chain([rule, (after) => restoreForms(before, after)]);
  };
}
