import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { globSync } from 'tinyglobby';
import { run } from '../lib/commands.mjs';
import { writeFiles } from '../lib/scratch-app.mjs';
import { startDevServer } from '../lib/start-server.mjs';
import { readJson } from '../lib/workspace.mjs';
import { openForm, until } from './live-page.mjs';

/** Edits the texts of the matrix's site under `ng serve`. It has a server, is optimized and built. */
export async function checkLive(cwd, node) {
  const read = (path) => readFileSync(join(cwd, path), 'utf8');
  const save = (more) =>
    writeFiles(cwd, { 'src/i18n/en.json': { ...readJson(cwd, 'src/i18n/en.json'), ...more } });
  const bundles = globSync('dist/**/*.{js,mjs}', { cwd });
  assert.ok(bundles.length);
  for (const path of bundles)
    assert.ok(!/@phrasebook\/|PhrasebookLive|phrasebookLive/.test(read(path)), path);

  const [template] = globSync('src/app/app{,.component}.html', { cwd });
  writeFiles(cwd, {
    [template]: `<input />${read(template)}`,
    // Typed keys refuse a key that is built.
    'src/app/shop.ts': read('src/app/shop.ts').replace(`'shop.notes.n' + note`, '$any($&)'),
  });
  run(node, ['node_modules/ngx-phrasebook-cli/main.js', 'types'], { cwd, quiet: true });

  const server = await startDevServer(cwd, node);
  let form;
  try {
    form = await openForm(server.url);
    await form.shows('page en');
    save({ page: { title: 'saved' } });
    await form.shows('saved');
    assert.match(await (await fetch(server.url)).text(), />\s*saved\s*</);

    save({ fresh: 'new key' });
    await until(() => server.log().split('generation complete').length > 2, server.log);
    assert.match(read('src/translation-keys.d.ts'), /"fresh": void/);
    save({ page: { title: 'saved again' } });
    await form.shows('saved again');
    assert.doesNotMatch(server.log(), /Page reload/);
    assert.doesNotMatch(form.messages.join('\n'), /NG0/);
  } finally {
    await Promise.all([form?.close(), server.close()]);
  }
}
