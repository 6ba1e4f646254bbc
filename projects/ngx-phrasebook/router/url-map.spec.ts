import fc from 'fast-check';
import { checkPaths } from './check-urls';
import type { PathNode } from './match-path';
import { toPublicPath, untranslatePath } from './url-map';

describe('public paths', () => {
  const words = ['about', 'gift', 'de', 'en', 'о-нас', '製品', 'constructor', 'a b'];
  const langs = ['en', 'de', 'fi'];
  const word = fc.constantFrom(...words);
  // A permutation, so that one segment's name is another's spelling in code.
  const names = fc
    .shuffledSubarray(words, { minLength: words.length })
    .map((shuffled) => Object.fromEntries(words.map((each, at) => [each, shuffled[at]])));

  it('lead back to their language and page, and keep params as they are', () => {
    const property = fc.property(
      fc.record({ en: names, de: names }),
      fc.constantFrom('en', 'de', undefined),
      fc.constantFrom(...langs),
      fc.array(fc.tuple(word, fc.boolean()), { maxLength: 4 }),
      fc.boolean(),
      (paths, unprefixed, lang, parts, isLoaded) => {
        const page = parts.map(([segment]) => segment);
        const tree = parts.reduceRight<PathNode[]>(
          (children, [segment, isParam]) => [{ path: isParam ? ':id' : segment, children }],
          [],
        );
        const site = { paths, unprefixed, langs, routes: isLoaded ? tree : undefined };
        const path = toPublicPath(site, lang, page);
        const isPrefixed = langs.includes(path[0]);
        expect(isPrefixed ? path[0] : unprefixed).toBe(lang);
        expect(untranslatePath(site, lang, path.slice(isPrefixed ? 1 : 0))).toEqual(page);
        parts.forEach(([segment, isParam], at) => {
          if (isParam && isLoaded) expect(path.at(at - parts.length)).toBe(segment);
        });
      },
    );
    fc.assert(property, { seed: 15, numRuns: 500 });
  });

  it('may not collide', () => {
    expect(() => checkPaths({ paths: { de: { a: 'x', b: 'x' } } })).toThrowError(/"a" and "b"/);
    const routes = [{ path: 'shop', children: [{ path: 'a' }, { path: 'x' }] }];
    expect(() => checkPaths({ paths: { de: { a: 'x' } } }, routes)).toThrowError(
      /"shop\/a" and "shop\/x"/,
    );
  });

  it('collide whatever their params are called', () => {
    const routes = [{ path: 'a/:id' }, { path: 'x/:slug' }];
    expect(() => checkPaths({ paths: { de: { a: 'x' } } }, routes)).toThrowError(
      /"a\/:id" and "x\/:slug"/,
    );
    const twins = [{ path: 'a/:id' }, { path: 'a/:slug' }];
    expect(() => checkPaths({ paths: { de: { a: 'x' } } }, twins)).not.toThrow();
  });

  it('are named one literal segment at a time', () => {
    for (const name of ['', 'a/b', ':id', '**', '..'])
      expect(() => checkPaths({ paths: { de: { a: name } } })).toThrowError(/one literal segment/);
  });
});
