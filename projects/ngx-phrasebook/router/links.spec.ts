import { withInMemoryScrolling } from '@angular/router';
import { withAlternateLinks, withLanguageInUrl, withTranslatedTitles } from 'ngx-phrasebook/router';
import { type SiteOptions, openSite, page } from '../test/site';

const SITE = 'https://shop.example';
const HEAD = 'link[rel=canonical], link[hreflang]';
const SWITCHER = ['en', 'fi', 'sv']
  .map((lang) => `<a [routerLink]="router.url | languageLink: '${lang}'"></a>`)
  .join('');

const TEA = { en: { slug: 'green-tea' }, fi: { slug: 'vihrea-tee' } };
const ROUTES = [
  page(''),
  page('gate'),
  page('tags/:id'),
  page('products/:slug', { resolve: { alternates: async () => TEA } }),
  page('local', { data: { alternates: { fi: {} } } }),
  page('sizes', { data: { alternates: ['small', 'large'] } }),
  page('item/:id', { title: 'title', resolve: { name: () => 'Teapot' } }),
];

function open(url: string, options: SiteOptions = {}, canonical?: string[] | false) {
  const urls = { unprefixed: 'en', paths: { fi: { products: 'tuotteet' } } };
  const features = [withAlternateLinks({ origin: SITE, canonical }), withTranslatedTitles()];
  return openSite(url, ROUTES, { urls, features, outside: [page('signin')], ...options });
}

function head(): string[] {
  return Array.from(
    document.querySelectorAll<HTMLLinkElement>(HEAD),
    (link) => `${link.hreflang || link.rel} ${link.href.replace(SITE, '')}`,
  );
}

describe('on a site with the language in its URLs,', () => {
  afterEach(() => document.querySelectorAll(HEAD).forEach((tag) => tag.remove()));

  describe('a link', () => {
    for (const options of [{}, { urls: null }]) {
      it(`leads to the shown page in another language, with ${JSON.stringify(options)}`, async () => {
        const { hrefs, visit } = await open('/fi/gate', { shell: SWITCHER, ...options });
        expect(hrefs().slice(1)).toEqual(['/fi/gate', '/sv/gate']);
        await visit('/fi/tags/a%20b;m=1?q=2#f');
        expect(hrefs()[2]).toBe('/sv/tags/a%20b;m=1?q=2#f');
        await visit('/signin?next=1');
        expect(hrefs()[2]).toBe('/signin?next=1');
      });
    }

    for (const url of ['/products?q=2#f', '/fi/tuotteet?q=2#f']) {
      it(`leads to ${url} in another language while the code of that page loads`, async () => {
        const routes = [{ path: 'products', loadComponent: () => new Promise<never>(() => {}) }];
        const urls = { unprefixed: 'en', paths: { fi: { products: 'tuotteet' } } };
        const { hrefs } = await openSite(url, routes, { urls, shell: SWITCHER });
        expect(hrefs()).toEqual(['/products?q=2#f', '/fi/tuotteet?q=2#f', '/sv/products?q=2#f']);
      });
    }

    it('gives a route without a language none, and replaces one that it has', async () => {
      const links = [`'/signin'`, `['/', 'signin']`, `'/en/gate'`, `['/sv/tags', 7]`];
      const shell = links.map(
        (link) => `<a [routerLink]="${link} | languageLink" [queryParams]="{ a: 1 }"></a>`,
      );
      const { hrefs } = await open('/fi', { shell: shell.join('') });
      expect(hrefs()).toEqual(['/signin?a=1', '/signin?a=1', '/fi/gate?a=1', '/fi/tags/7?a=1']);
    });

    it('follows a switch on a page without a language', async () => {
      const { hrefs, use } = await open('/signin', { shell: '<a routerLink="/gate"></a>' });
      await use('fi');
      expect(hrefs()).toEqual(['/fi/gate']);
    });

    it('is active without its language', async () => {
      const { router } = await open('/fi/gate');
      const options = {
        paths: 'exact',
        queryParams: 'exact',
        fragment: 'ignored',
        matrixParams: 'ignored',
      } as const;
      const states = ['/gate', '/fi/gate', '/sv/gate'].map((url) => router.isActive(url, options));
      expect(states).toEqual([true, true, false]);
    });
  });

  describe('a prefix', () => {
    const options = {
      langs: ['en', 'pt-BR', 'ru'],
      urls: {
        unprefixed: 'en',
        prefixes: { 'pt-BR': 'br', ru: 'рус' },
        paths: { 'pt-BR': { gate: 'porta' } },
      },
      shell: '<a routerLink="/gate"></a><a routerLink="/br/gate"></a>',
    };

    for (const url of ['/br/porta', '/BR/gate', '/pt-BR/porta']) {
      it(`is the public name of the language of ${url}`, async () => {
        const { i18n, now, hrefs } = await open(url, options);
        expect([await now(), i18n.lang()]).toEqual(['/br/porta [gate]', 'pt-BR']);
        expect(hrefs()).toEqual(['/br/porta', '/br/porta']);
        expect(head()).toContain('pt-BR /br/porta');
      });
    }

    it('follows a switch, and Back', async () => {
      const { i18n, location, use, after } = await open(encodeURI('/рус/gate'), options);
      expect(await use('pt-BR')).toBe('/br/porta [gate]');
      expect([await after(() => location.back()), i18n.lang()]).toEqual(['/рус/gate [gate]', 'ru']);
    });

    it('may not name two languages', async () => {
      expect(() => withLanguageInUrl({ prefixes: { fi: 'x', sv: 'X' } })).toThrowError(
        /also names/,
      );
      expect(() => withLanguageInUrl({ prefixes: { fi: 'a/b' } })).toThrowError(
        /one literal segment/,
      );
      await expectAsync(open('/', { urls: { prefixes: { fi: 'sv' } } })).toBeRejectedWithError(
        /"sv"/,
      );
    });
  });

  describe('a page with alternates', () => {
    it('is switched to with its own params, or gives way to the home page', async () => {
      const { use, after, location } = await open('/products/green-tea?a=1');
      expect(await use('fi')).toBe('/fi/tuotteet/vihrea-tee?a=1 [products/:slug]');
      expect(await use('sv')).toBe('/sv []');
      expect(await after(() => location.back())).toContain('/fi/tuotteet/vihrea-tee');
    });

    it('is linked to only in the languages that it has', async () => {
      const shell = `${SWITCHER}<a [routerLink]="['/products', 'green-tea'] | languageLink: 'fi'"></a>`;
      const { hrefs } = await open('/products/green-tea', { shell });
      const finnish = '/fi/tuotteet/vihrea-tee';
      expect(hrefs()).toEqual(['/products/green-tea', finnish, '/sv', finnish]);
      expect(head()).toEqual([
        'canonical /products/green-tea',
        'en /products/green-tea',
        `fi ${finnish}`,
        'x-default /products/green-tea',
      ]);
    });

    it('has a canonical link to where it exists', async () => {
      await open('/sv/local');
      expect(head()).toEqual(['canonical /fi/local', 'fi /fi/local', 'x-default /fi/local']);
    });

    it('is not one whose data has something else of that name', async () => {
      expect(await (await open('/sizes')).use('sv')).toBe('/sv/sizes [sizes]');
    });
  });

  describe('the head', () => {
    it('keeps the query params that belong to a page', async () => {
      await open('/fi/gate?ad=1&sort=a%26b&page=2', { langs: ['en', 'fi'] }, ['page', 'sort']);
      const query = '?page=2&sort=a%26b';
      expect(head()).toEqual([
        `canonical /fi/gate${query}`,
        `en /gate${query}`,
        `fi /fi/gate${query}`,
        `x-default /gate${query}`,
      ]);
    });

    it("can leave the app's canonical link alone", async () => {
      document.head.insertAdjacentHTML('beforeend', `<link rel="canonical" href="${SITE}/own">`);
      await open('/gate', { langs: ['en'] }, false);
      expect(head()).toEqual(['canonical /own', 'en /gate', 'x-default /gate']);
    });

    it('names no language that some code has merely loaded', async () => {
      const { i18n, visit } = await open('/', { langs: ['en'] });
      await i18n.getAsync('title', {}, 'la');
      await visit('/gate');
      expect(head()).toEqual(['canonical /gate', 'en /gate', 'x-default /gate']);
    });

    const codes = [
      [
        ['es-419', 'tl', 'sr@latin', 'yue'],
        ['es /es-419', 'tl /tl', 'sr-Latn /sr@latin'],
      ],
      [
        ['es-419', 'es', 'fil', 'en_GB'],
        ['es /es', 'tl /fil', 'en-GB /en_GB'],
      ],
    ];
    for (const [langs, expected] of codes) {
      it(`has codes that Google reads for ${langs}`, async () => {
        await open('/es-419', { langs, urls: {} });
        expect(head().slice(1, -1)).toEqual(expected);
      });
    }

    it('has a title that the URL cannot write', async () => {
      await open('/item/7;name=Closed');
      expect(document.title).toBe('Teapot en');
    });
  });

  describe('the scroll position', () => {
    const shell = `<div id="top" style="height: 9000px"></div>${SWITCHER}`;
    const router = [
      withInMemoryScrolling({ scrollPositionRestoration: 'enabled', anchorScrolling: 'enabled' }),
    ];
    afterEach(() => {
      scrollTo(0, 0);
      history.scrollRestoration = 'auto';
    });

    for (const url of ['/gate', '/gate#top', '/products/green-tea']) {
      it(`stays when ${url} is switched by a call or a link, and not on another page`, async () => {
        const { element, use, after, visit } = await open(url, { shell, router });
        scrollTo(0, 700);
        await use('fi');
        const afterCall = scrollY;
        await after(() => element.querySelector('a')?.click());
        expect([afterCall, scrollY]).toEqual([700, 700]);
        await visit('/fi/tags/1');
        expect(scrollY).toBe(0);
      });
    }
  });
});
