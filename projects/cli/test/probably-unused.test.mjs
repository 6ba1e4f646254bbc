import assert from 'node:assert/strict';
import { test } from 'node:test';
import { app, uses } from './support.mjs';

const DEAD = ['cart.old-title', 'cart.gone', 'shop.retired'];
const LIVE = [
  'cart.total',
  'cart.named',
  'cart.half',
  'cart.kept',
  'cart.referred',
  'status.open',
  'menu.design.colors',
  'order.sent',
  'form.name-hint',
];

function shop(config = {}) {
  const en = {};
  for (const key of [...DEAD, ...LIVE]) {
    const names = key.split('.');
    const group = names.slice(0, -1).reduce((owner, name) => (owner[name] ??= {}), en);
    group[names.at(-1)] = key === 'cart.named' ? 'See {{cart.referred}}' : 'x';
  }
  return app(
    {
      ...uses('cart.total'),
      'src/b.html': '<a href="/shop/all">{{ fromData | translate }}</a>',
      'src/main.ts': `import { withKeyReferences } from 'ngx-phrasebook';
        withKeyReferences();
        export const routes = [{ path: 'cart', children: [] }];
        export const parts = ['cart.named', 'half', 'status.', 'menu', 'order', 'form.name'];
        export const state = (sent) => (sent ? 'SENT' : '').toLowerCase();`,
      'public/menu.json': [{ name: 'design', children: [{ name: 'colors' }] }],
      'phrasebook.config.json': { keep: ['cart.kept'], ...config },
    },
    { en, de: en },
  );
}

test('check warns of the keys that only a bare word keeps, and says which word', () => {
  const { status, findings } = shop().json('check', '--rule', 'probably-unused,unused');
  assert.equal(status, 0);
  assert.deepEqual(
    findings.map(({ rule, key }) => [rule, key]),
    DEAD.map((key) => ['probably-unused', key]),
  );
  assert.match(findings[0].message, /"cart" in src\/main\.ts/);
});

test('only the explicit flag prunes them', () => {
  const { json, run, catalog } = shop();
  assert.deepEqual(json('extract', '--prune').removed, []);
  assert.match(run('extract', '--prune').stdout, /Only a bare word keeps 3 of them/);
  const { removed, kept } = json('extract', '--prune-probably-unused');
  assert.deepEqual(removed, DEAD);
  assert.ok(kept.every(({ key }) => LIVE.includes(key)));
  assert.deepEqual(Object.keys(catalog('de').cart), ['total', 'named', 'half', 'kept', 'referred']);
  assert.equal(run('extract', '--prune-probably-unused', '--watch').status, 2);
});

test('it is no error where unused is one, and is off where that is', () => {
  const check = (unused) => shop({ rules: { unused } }).json('check', '--rule', 'probably-unused');
  assert.equal(check('error').status, 0);
  assert.deepEqual(check('ignore').findings, []);
});
