import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { app, snapshot, uses } from './support.mjs';

/** Nests each key down to its own depth, so that a file is flat, nested or mixed. */
function catalogOf(keys, depths) {
  const root = {};
  keys.forEach((key, index) => {
    const names = key.split('.');
    const depth = Math.min(depths[index], names.length - 1);
    const group = names.slice(0, depth).reduce((owner, name) => (owner[name] ??= {}), root);
    group[names.slice(depth).join('.')] = `Text of ${key}`;
  });
  return root;
}

function flatten(value, key) {
  if (typeof value === 'string') return { [key]: value };
  return Object.assign(
    {},
    ...Object.entries(value).map(([name, each]) => flatten(each, key ? `${key}.${name}` : name)),
  );
}

test('a rename keeps every text, and renaming back restores the project', () => {
  const groups = fc.array(fc.constantFrom('a', 'b'), { maxLength: 2 });
  const key = fc
    .tuple(groups, fc.constantFrom('x', 'y', 'z'))
    .map((names) => names.flat().join('.'));
  const depths = fc.array(fc.nat(2), { minLength: 8, maxLength: 8 });
  const keys = fc.uniqueArray(key, { minLength: 4, maxLength: 8 });
  const roundTrip = (all, depthsByLang, length, parent) => {
    const names = all[0].split('.').slice(0, length);
    const [from, to] = [names.join('.'), [...(parent ?? names.slice(0, -1)), 'fresh'].join('.')];
    const [en, de] = depthsByLang.map((each) => catalogOf(all, each));
    const project = app(uses(...all), { en, de });
    const moved = (each) =>
      `${each}.`.startsWith(`${from}.`) ? to + each.slice(from.length) : each;
    const expectKeys = (nameOf) => {
      const texts = Object.fromEntries(all.map((each) => [nameOf(each), `Text of ${each}`]));
      for (const lang of ['en', 'de']) assert.deepEqual(flatten(project.catalog(lang)), texts);
      assert.equal(project.read('src/a.html'), uses(...all.map(nameOf))['src/a.html']);
    };
    const before = snapshot(project);
    project.json('rename', from, to);
    expectKeys(moved);
    project.json('rename', to, from);
    expectKeys((each) => each);
    if (!parent) assert.deepEqual(snapshot(project), before);
  };
  const parent = fc.option(groups, { freq: 3, nil: undefined });
  fc.assert(
    fc.property(keys, fc.tuple(depths, depths), fc.integer({ min: 1, max: 3 }), parent, roundTrip),
    {
      seed: 29,
      numRuns: 25,
      endOnFailure: true,
    },
  );
});
