import { Injectable, NgModule } from '@angular/core';
import { RouterModule, type Routes, type UrlSegment } from '@angular/router';
import { of } from 'rxjs';
import { collectErrors } from '../test/running-app';
import { openSite, page } from '../test/site';

const urls = { unprefixed: 'en', paths: { fi: { new: 'uusi', about: 'tietoa', shop: 'kauppa' } } };

@NgModule({ imports: [RouterModule.forChild([page('new'), page('tags/:id')])] })
class BlogModule {}

@Injectable({ providedIn: 'root' })
class NoUser {
  canMatch() {
    return of(false);
  }
}

describe('a translated path', () => {
  const home = { path: '', pathMatch: 'full' as const, loadChildren: async () => [page('')] };
  const byTag = (segments: UrlSegment[]) =>
    segments[0].path === 'tags' ? { consumed: segments, posParams: { id: segments[1] } } : null;
  const withParam: Record<string, [prefix: string, Routes]> = {
    'beside a lazy home page': ['', [home, page('tags/:id')]],
    'in a lazy NgModule': ['/blog', [{ path: 'blog', loadChildren: async () => BlogModule }]],
    'of a matcher': ['', [{ ...page('tags'), path: undefined, matcher: byTag }, page('tags/new')]],
    'whose canMatch accepts it': [
      '',
      [page('tags/:id', { canMatch: [() => true] }), page('tags/new')],
    ],
  };
  for (const [where, [prefix, routes]] of Object.entries(withParam)) {
    for (const id of ['uusi', 'new']) {
      it(`leaves the param "${id}" ${where} alone`, async () => {
        const { params, now, use } = await openSite(`/fi${prefix}/tags/${id}`, routes, { urls });
        expect([params()['id'], await now()]).toEqual([
          id,
          jasmine.stringContaining(`/tags/${id} `),
        ]);
        await use('en');
        expect(await use('fi')).toContain(`/fi${prefix}/tags/${id} `);
        expect(params()['id']).toBe(id);
      });
    }
  }

  it('opens in a lazy NgModule', async () => {
    const routes = [{ path: 'shop', loadChildren: async () => BlogModule }];
    expect(await (await openSite('/fi/kauppa/uusi', routes, { urls })).now()).toBe(
      '/fi/kauppa/uusi [new]',
    );
  });

  const refusals = { false: () => false, 'a promise': async () => false, 'a class': NoUser };
  for (const path of [':user', '**']) {
    for (const [kind, guard] of Object.entries(refusals)) {
      it(`opens after a ${path} that canMatch turns down with ${kind}`, async () => {
        const routes = [page(path, { canMatch: [guard] }), page('about')];
        const shell = '<a routerLink="/about"></a>';
        const { now, use, hrefs } = await openSite('/fi/tietoa', routes, { urls, shell });
        expect([await now(), hrefs()]).toEqual(['/fi/tietoa [about]', ['/fi/tietoa']]);
        expect([await use('en'), await use('fi')]).toEqual([
          '/about [about]',
          '/fi/tietoa [about]',
        ]);
      });
    }
  }

  for (const [kind, redirectTo] of Object.entries({ string: 'shop', function: () => 'shop' })) {
    it(`opens after the redirect of a section by a ${kind}`, async () => {
      const routes = [
        { path: 'store', redirectTo },
        { path: 'shop', loadChildren: async () => [page('new')] },
      ];
      const { now } = await openSite('/fi/store/uusi', routes, { urls });
      expect(await now()).toBe('/fi/kauppa/uusi [new]');
    });
  }

  it("keeps a param after a section's redirect", async () => {
    const routes = [{ path: 'store', redirectTo: 'shop' }, page('shop/:id')];
    const { params } = await openSite('/fi/store/uusi', routes, { urls });
    expect(params()['id']).toBe('uusi');
  });
});

for (const options of [{ urls: null }, { urls: {} }, { urls }]) {
  describe(`with the options ${JSON.stringify(options.urls)}`, () => {
    it('a named outlet opens beside the home page', async () => {
      const routes = [page(''), page('help', { outlet: 'side' })];
      const { now, use } = await openSite('/(side:help)', routes, options);
      expect(await now()).toContain('(side:help) [][help]');
      expect(await use('fi')).toBe('/fi(side:help) [][help]');
    });

    for (const target of ['/:lang/', '/']) {
      it(`two redirects to ${target}… that name each other end`, async () => {
        collectErrors();
        const routes = [
          page(''),
          ...[
            ['a', 'b'],
            ['b', 'a'],
          ].map(([path, to]) => ({ path, redirectTo: target + to })),
        ];
        const { router, visit } = await openSite('/fi', routes, options);
        // The router leaves the error of a navigation that a guard has redirected unhandled.
        await jasmine.spyOnGlobalErrorsAsync(async () => {
          await expectAsync(router.navigateByUrl('/fi/a')).toBeRejectedWithError(/redirect/);
          expect(await visit('/sv')).toBe('/sv []');
        });
      });
    }
  });
}
