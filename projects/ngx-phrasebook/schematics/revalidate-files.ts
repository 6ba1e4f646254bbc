import type { Rule } from '@angular-devkit/schematics';
import { eolOf } from '@phrasebook/tooling';

interface ChangingFiles {
  /** The code that tells, from `res`, whether one of these files is being sent. */
  condition: string;
  /** The comment above that code. */
  reason: string;
  /** What to say where the server cannot be edited. */
  advice: string;
}

/** Angular's server.ts lets browsers keep every file for a year, also one whose name has no hash. */
export function revalidateFiles(
  files: readonly string[],
  { condition, reason, advice }: ChangingFiles,
): Rule {
  return (tree, { logger }) => {
    const server = files.find((file) => /express\.static\(/.test(String(tree.read(file))));
    const text = server ? tree.readText(server) : '';
    if (text.includes(condition)) return;
    const handler = /^([ \t]*)setHeaders: \(res\b[^)]*\) => \{(?=\r?$)/m.exec(text);
    const maxAge = text.includes('setHeaders') ? null : /^([ \t]*)maxAge: '1y',/m.exec(text);
    const place = handler ?? maxAge;
    if (!server || !place) return logger.info(advice);
    const body = [
      `  // ${reason}`,
      `  if (${condition}) res.setHeader('Cache-Control', 'no-cache');`,
    ];
    const lines = handler ? body : ['setHeaders: (res) => {', ...body, '},'];
    const eol = eolOf(text);
    const at = place.index + place[0].length;
    const added = lines.map((line) => eol + place[1] + line).join('');
    tree.overwrite(server, text.slice(0, at) + added + text.slice(at));
  };
}
