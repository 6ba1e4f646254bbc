// Parts are named by content and good for ever. `<lang>.json` is not: an old tab recovers through it.
import type { Rule } from '@angular-devkit/schematics';
import { JSONFile } from '@schematics/angular/utility/json-file';
import { SERVED } from './build-target';

const WHOLE = `/${SERVED}/*.json`;

interface Group {
  name: string;
  resources?: { files?: string[] };
}

/** Has a service worker keep the parts and languages that a visitor has used, and no other file of ours. */
export function cacheParts(path: string): Rule {
  return (tree) => {
    if (!tree.exists(path)) return;
    const file = new JSONFile(tree, path);
    const groups = (file.get(['assetGroups']) ?? []) as Group[];
    if (groups.some(({ name }) => name === SERVED)) return;
    groups.forEach(({ resources: { files = [] } = {} }, index) => {
      if (files.some((glob) => /^\/?(\*\*|phrasebook)/.test(glob) && /(\*|json.*)$/.test(glob)))
        file.modify(
          ['assetGroups', index, 'resources', 'files', files.length],
          `!/${SERVED}/**`,
          false,
        );
    });
    const resources = { files: [`/${SERVED}/*/*.json`] };
    const group = { name: SERVED, installMode: 'lazy', updateMode: 'lazy', resources };
    file.modify(['assetGroups', groups.length], group, false);
  };
}

const CONDITION = `/\\/${SERVED}\\/[^/]+$/.test(res.req.path)`;
const LINES = [
  `// Unlike its parts, a whole language keeps its name when its texts change.`,
  `if (${CONDITION}) res.setHeader('Cache-Control', 'no-cache');`,
];

/** Angular's server.ts lets browsers keep every file for a year. */
export function revalidateWholeLanguages(files: readonly string[]): Rule {
  return (tree, { logger }) => {
    const server = files.find((file) => /express\.static\(/.test(String(tree.read(file))));
    const text = server ? tree.readText(server) : '';
    if (text.includes(CONDITION)) return;
    const handler = /^([ \t]*)setHeaders: \(res\b[^)]*\) => \{(?=\r?$)/m.exec(text);
    const maxAge = text.includes('setHeaders') ? null : /^([ \t]*)maxAge: '1y',/m.exec(text);
    const place = handler ?? maxAge;
    if (!server || !place)
      return logger.info(
        `Serve ${WHOLE} with "Cache-Control: no-cache". The folders beside them can be cached for ever.`,
      );
    const body = LINES.map((line) => `  ${line}`);
    const lines = handler ? body : ['setHeaders: (res) => {', ...body, '},'];
    const eol = text.includes('\r\n') ? '\r\n' : '\n';
    const at = place.index + place[0].length;
    const added = lines.map((line) => eol + place[1] + line).join('');
    tree.overwrite(server, text.slice(0, at) + added + text.slice(at));
  };
}
