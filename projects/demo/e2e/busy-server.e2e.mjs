import assert from 'node:assert/strict';
import { test } from 'node:test';
import { serveDemo } from './serve.mjs';
import { expectBurst } from './support.mjs';

test('a server that starts into 200 requests gets each page right, and asks itself for nothing', async (t) => {
  const demo = await serveDemo({ ssr: true });
  t.after(() => demo.close());
  await expectBurst(demo.url);
  assert.equal(demo.catalogRequests, 0);
});
