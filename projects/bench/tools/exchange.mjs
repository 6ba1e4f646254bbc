// Times `phrasebook export` and `import` at 10,000 and 100,000 keys.
import assert from 'node:assert/strict';
import { tmpdir } from 'node:os';
import { writeFiles } from '../../../scripts/lib/scratch-app.mjs';
import { readJson, scratchFolder } from '../../../scripts/lib/workspace.mjs';
import { CLI, machine, timeScript } from '../lib/measure.mjs';

function catalog(keys, word) {
  const group = (id) =>
    Object.fromEntries(
      Array.from({ length: 50 }, (_, n) => [
        `key${n}`,
        `${word} ${id}.${n}${n % 5 ? '' : ' {{name}}'}`,
      ]),
    );
  return Object.fromEntries(
    Array.from({ length: keys / 50 }, (_, id) => [`group${id}`, group(id)]),
  );
}

const IMPORT_MEGABYTES = 500;

const rows = {};
const over = [];
for (const format of ['xliff', 'xliff2', 'po', 'csv', 'xmb']) {
  for (const keys of [10_000, 100_000]) {
    const folder = scratchFolder('bench', tmpdir());
    const de = catalog(keys, 'Ein übersetzter Satz');
    const time = (...args) => {
      const { seconds, megabytes } = timeScript(CLI, [...args, '--dir', '.'], folder);
      if (args[0] === 'import' && megabytes > IMPORT_MEGABYTES) over.push(`${format} ${keys}`);
      return `${seconds.toFixed(1)} s, ${Math.round(megabytes)} MB`;
    };
    writeFiles(folder, { 'en.json': catalog(keys, 'A sentence to translate'), 'de.json': de });
    const exported = time('export', '--lang', 'de', '--format', format, '--out', 'out');
    writeFiles(folder, { 'de.json': {} });
    rows[`${format} ${keys}`] = {
      export: exported,
      import: time('import', format === 'xmb' ? 'out.xtb' : 'out'),
    };
    assert.deepEqual(readJson(folder, 'de.json'), de);
  }
}
console.log(machine());
console.table(rows);
assert.deepEqual(over, [], `An import took over ${IMPORT_MEGABYTES} MB.`);
