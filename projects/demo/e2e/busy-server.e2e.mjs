import assert from 'node:assert/strict';
import { test } from 'node:test';
import { serveDemo } from './serve.mjs';
import { fetchPage, readCatalog } from './support.mjs';

test('a server that starts into 200 requests gets each page right, and asks itself for nothing', async (t) => {
  const demo = await serveDemo({ ssr: true });
  t.after(() => demo.close());
  const langs = Array.from({ length: 200 }, (_, index) => ['en', 'de', 'ar'][index % 3]);

  const answers = await Promise.all(langs.map((lang) => fetchPage(`${demo.url}${lang}/bag`)));

  assert.equal(demo.catalogRequests, 0);
  assert.deepEqual(
    answers.map(({ page }) => page),
    langs.map((lang) => ({
      path: `/${lang}/bag`,
      lang,
      heading: readCatalog(`bag/${lang}`).title,
    })),
  );
});
