import assert from 'node:assert/strict';
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, lstatSync, readdirSync, statSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { CLI, app, uses } from './support.mjs';

/** Runs `extract`, with `code` run in its process just before the nth call of a function of `fs`. */
function extractWith({ cwd, write }, name, nth, code) {
  write({
    'fault.cjs': `const fs = require('fs'), real = fs.${name}; let calls = 0;
      fs.${name} = (...args) => { if (++calls === ${nth}) { ${code} } return real(...args); };
      require('module').syncBuiltinESMExports();`,
  });
  return spawnSync(process.execPath, ['-r', './fault.cjs', CLI, 'extract'], {
    cwd,
    encoding: 'utf8',
  });
}

test('of imports at once, each is kept or fails', async () => {
  const keys = ['a', 'b', 'c'];
  const files = Object.fromEntries(keys.map((key) => [`${key}.csv`, `key,de\n${key},Text\n`]));
  const { cwd, catalog } = app(files, { en: { a: 'A', b: 'B', c: 'C' } });
  const exits = await Promise.all(
    keys.map((key) =>
      once(spawn(process.execPath, [CLI, 'import', `${key}.csv`], { cwd }), 'exit'),
    ),
  );
  assert.deepEqual(
    Object.keys(catalog('de')).sort(),
    keys.filter((_, at) => exits[at][0] === 0),
  );
});

test('overwrites no catalog or lock that changed since it was read', () => {
  for (const path of ['public/i18n/de.json', 'phrasebook.lock']) {
    const project = app(uses('a', 'b'), { en: { a: 'A' }, de: { a: 'Ah' } });
    const run = extractWith(project, 'mkdtempSync', 1, `fs.writeFileSync('${path}', 'theirs')`);
    assert.match(run.stderr, /has changed since it was read/);
    assert.equal(project.read(path), 'theirs');
    assert.deepEqual(project.catalog('en'), { a: 'A' });
  }
});

test('undoes a run that fails half way, and recovers from one that is killed', () => {
  const project = app(uses('a'), { en: {}, de: {} });
  assert.equal(extractWith(project, 'renameSync', 2, `throw new Error('disk')`).status, 2);
  assert.deepEqual([project.catalog('en'), project.catalog('de')], [{}, {}]);
  const killed = extractWith(project, 'renameSync', 2, `process.kill(process.pid, 'SIGKILL')`);
  assert.equal(killed.signal, 'SIGKILL');
  assert.deepEqual(readdirSync(join(project.cwd, 'public/i18n')), ['de.json', 'en.json']);
  assert.deepEqual(project.json('extract').files, ['public/i18n/de.json']);
  assert.doesNotMatch(readdirSync(project.cwd).join(), /\.phrasebook-/);
});

test('writes nothing if the disk does not take a file', () => {
  const project = app(uses('a'), { en: {}, de: {} });
  const run = extractWith(project, 'fsync', 2, `return args[1](new Error('disk full'))`);
  assert.deepEqual([run.status, run.stdout], [2, '']);
  assert.deepEqual([project.catalog('en'), project.catalog('de')], [{}, {}]);
  assert.doesNotMatch(readdirSync(project.cwd).join(), /\.phrasebook-/);
});

test('finishes the files before it obeys Ctrl+C', () => {
  for (const step of ['writeFileSync', 'fsync', 'renameSync']) {
    const project = app(uses('a'), { en: {}, de: {} });
    const run = extractWith(project, step, 2, `process.kill(process.pid, 'SIGINT')`);
    assert.equal(run.signal, 'SIGINT');
    assert.deepEqual([project.catalog('en'), project.catalog('de')], [{ a: null }, { a: null }]);
    assert.doesNotMatch(readdirSync(project.cwd).join(), /\.phrasebook-/);
  }
});

test('refuses a read-only catalog, and keeps links and modes', () => {
  const { cwd, run, catalog } = app({ ...uses('a'), 'shared/de.json': {} });
  const [real, link] = [join(cwd, 'shared/de.json'), join(cwd, 'public/i18n/de.json')];
  symlinkSync(real, link);
  chmodSync(real, 0o444);
  assert.match(run('extract').stderr, /de.json is read-only/);
  assert.deepEqual(catalog('en'), {});
  chmodSync(real, 0o660);
  run('extract');
  assert.deepEqual(catalog('de'), { a: null });
  assert.ok(lstatSync(link).isSymbolicLink());
  assert.equal(statSync(real).mode & 0o777, 0o660);
});
