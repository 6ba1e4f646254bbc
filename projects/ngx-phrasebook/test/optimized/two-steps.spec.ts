import { TestBed } from '@angular/core/testing';
import { PreloadAllModules, PreloadingStrategy, RouterPreloader } from '@angular/router';
import {
  TranslateCompiler,
  TranslateService,
  TranslationLoadError,
  provideChildTranslateService,
  withDebug,
  withLoadInterceptor,
} from 'ngx-phrasebook';
import { withIcu } from 'ngx-phrasebook/icu';
import { NEVER, map } from 'rxjs';
import { component, lazy, record, useClock } from '../harness';
import { watch } from '../running-app';
import { type Answer, Deployment, catalogOf, isPart, isWhole } from './deployment';
import { type ShopOptions, openShop, pass } from './shop';

function serverThat(answer: (name: string) => Answer) {
  return Object.assign(new Deployment(), { answer });
}

/** Opens the shop between the two steps. `complete` lets the whole languages arrive. */
async function openStarted(options?: ShopOptions) {
  const server = serverThat((name) => (isWhole(name) ? 'wait' : 'file'));
  const shop = await openShop({ server, ...options });
  const complete = () => {
    server.answer = () => 'file';
    return shop.after(() => server.review());
  };
  return { ...shop, complete };
}

describe('an optimized app', () => {
  useClock();
  beforeEach(() => {
    spyOn(console, 'warn');
    spyOn(window, 'fetch');
  });

  describe('when it starts', () => {
    it("shows a deep link with one language's parts, and then asks for the whole", async () => {
      const { server, text } = await openStarted({ url: '/shop/7' });
      expect(text()).toBe('hi-de gap-en|item-de shop-de');
      expect(server.requests).toEqual([
        ...['de/0.json', 'de/1.json', 'de/2.json'],
        ...['en/all.json', 'de/all.json'],
      ]);
    });

    it("asks for the first page's code and part together, also past a redirect", async () => {
      const loadChildren = jasmine.createSpy().and.resolveTo([]);
      const routes = [
        { path: '', pathMatch: 'full' as const, redirectTo: 'shop' },
        { path: 'shop', loadChildren },
      ];
      const { server } = await openShop({ routes, server: serverThat(() => 'wait') });
      expect([loadChildren.calls.count(), server.requests]).toEqual([
        1,
        ['de/0.json', 'de/1.json'],
      ]);
    });

    for (const guard of ['canLoad', 'canMatch', 'canActivate']) {
      it(`loads no code that ${guard} refuses`, async () => {
        const load = jasmine.createSpy().and.resolveTo([]);
        const loader = guard === 'canActivate' ? 'loadComponent' : 'loadChildren';
        await openShop({
          url: '/cart',
          routes: [{ path: 'cart', [guard]: [() => false], [loader]: load }],
        });
        expect(load).not.toHaveBeenCalled();
      });
    }

    it('lets a guard get a key that the start lacks', async () => {
      const seen: string[] = [];
      const guard = async () =>
        seen.push(await TestBed.inject(TranslateService).getAsync('rare.one')) > 0;
      const routes = [{ path: 'x', canActivate: [guard], component: component('x') }];
      const { text } = await openShop({ url: '/x', routes });
      expect([seen, text()]).toEqual([['rare-de'], 'hi-de gap-en|x']);
    });

    for (const [fault, answer, wait] of [
      ['fails', 503, 0],
      ['never answers', 'wait', 3000],
    ] as const) {
      it(`takes the whole language when a part ${fault}`, async () => {
        const server = serverThat((name) => (name === 'de/1.json' ? answer : 'file'));
        const { i18n, text, use } = await openShop({ url: '/shop', server });
        await pass(wait);
        expect([text(), i18n.loadError()]).toEqual(['hi-de gap-en|shop-de shopgap-en', null]);
        expect(await use('sv')).toContain('hi-sv');
      });
    }

    it('comes up in the fallback when the first language fails', async () => {
      const server = serverThat((name) => (name.startsWith('de') ? 503 : 'file'));
      const { i18n, text } = await openShop({ url: '/shop', server });
      expect([i18n.lang(), text()]).toEqual(['en', 'hi-en gap-en|shop-en shopgap-en']);
    });

    it('gives an interceptor each language once, and whole', async () => {
      const seen: object[] = [];
      const note = (texts: object) => (seen.push(texts), texts);
      await openShop({
        features: [withLoadInterceptor(() => (_, next) => next().pipe(map(note)))],
      });
      expect(seen).toEqual([catalogOf('en'), catalogOf('de')]);
    });
  });

  describe('between the start and the whole language', () => {
    it('answers at once for a text, a gap or a group that is there', async () => {
      const { i18n } = await openStarted();
      expect(record(i18n.get(['hi', 'gap', 'days'])).values).toEqual([
        { hi: 'hi-de', gap: 'gap-en', days: { mon: 'mon-de', tue: 'tue-de' } as never },
      ]);
      expect(i18n.isLoading()).toBe(false);
    });

    it('compiles the start, again when a route adds to it, and then the whole', async () => {
      const seen: string[][] = [];
      const compileTranslations = (texts: object, lang: string) => {
        if (lang === 'de') seen.push(Object.keys(texts));
        return texts;
      };
      const compiler = { provide: TranslateCompiler, useValue: { compileTranslations } };
      const { visit, complete } = await openStarted({ config: { compiler } });
      await visit('/cart');
      await complete();
      expect(seen.map((keys) => keys.filter((key) => /^(hi|cart|rare)$/.test(key)).sort())).toEqual(
        [['hi'], ['cart', 'hi'], ['cart', 'hi', 'rare']],
      );
    });

    it("keeps a gap's own language", async () => {
      const { i18n } = await openStarted({ features: [withIcu(), withDebug()] });
      expect(i18n.instant('files', { n: 3 })).toBe('[en] 3 files');
    });

    it('waits for a key that it lacks, a group, another language and the catalog', async () => {
      const { i18n, complete } = await openStarted({ url: '/shop' });
      const callers = [
        record<unknown>(i18n.get('rare.one')),
        record(i18n.get<object>('shop')),
        record(i18n.get('hi', {}, 'sv')),
        record(i18n.get('hi', {}, 'en')),
        record(i18n.getTranslation('de')),
      ];
      const [shown, tracked] = [i18n.translate('rare.one'), watch(() => i18n.instant('rare.one'))];
      await pass();
      expect([shown(), callers.flatMap(({ values }) => values)]).toEqual(['', []]);
      await complete();
      expect(callers.flatMap(({ values }) => values)).toEqual([
        ...['rare-de', { title: 'shop-de' }, 'hi-sv', 'hi-en'],
        catalogOf('de'),
      ]);
      expect([shown(), tracked]).toEqual(['rare-de', ['rare.one', 'rare-de']]);
    });

    it('blanks a view for 10 seconds at most', async () => {
      const { i18n } = await openStarted();
      const shown = i18n.translate('nope');
      await pass(9999);
      expect(shown()).toBe('');
      await pass(1);
      expect(shown()).toBe('nope');
    });

    it('opens another route with its part, also one whose code is there', async () => {
      const { visit, use } = await openStarted();
      expect(await visit('/cart')).toBe('hi-de gap-en|cart-de cart-de');
      await visit('/');
      await use('sv');
      expect(await visit('/cart')).toBe('hi-sv gap-en|cart-sv cart-sv');
    });

    it("asks for another route's code without waiting for its part", async () => {
      const loadComponent = jasmine.createSpy().and.resolveTo(component('cart'));
      const { server, visit } = await openStarted({ routes: [{ path: 'cart', loadComponent }] });
      server.answer = () => 'wait';
      expect(await visit('/cart')).toContain('home');
      expect([loadComponent.calls.count(), server.requests.at(-1)]).toEqual([1, 'de/3.json']);
    });

    it('holds a route for 10 seconds at most, and heals it later', async () => {
      const { server, visit, text, complete } = await openStarted();
      server.answer = () => 'wait';
      await visit('/shop/7');
      await pass(9999);
      expect(text()).toContain('home');
      await pass(1);
      expect(text()).not.toContain('home');
      expect(await complete()).toContain('shop-de');
    });

    it('switches with the parts of the page that is shown, and no others', async () => {
      const { i18n, server, visit, use } = await openStarted({ url: '/shop' });
      await visit('/cart');
      server.requests.length = 0;
      const seen: string[] = [];
      i18n.onLangChange.subscribe(() => seen.push(i18n.instant('cart.title'), i18n.instant('gap')));
      await use('sv');
      await use('en');
      expect(seen).toEqual(['cart-sv', 'gap-en', 'cart-en', 'gap-en']);
      expect(server.requests.filter(isPart)).toEqual([
        ...['sv/0.json', 'sv/3.json'],
        ...['en/0.json', 'en/3.json'],
      ]);
    });

    it('asks for no parts of the routes that are preloaded', async () => {
      TestBed.configureTestingModule({
        providers: [{ provide: PreloadingStrategy, useClass: PreloadAllModules }],
      });
      const { server, after } = await openStarted();
      await after(() => TestBed.inject(RouterPreloader).preload().subscribe());
      expect(server.requests.filter(isPart)).toEqual(['de/0.json']);
    });

    it("leaves scopes, and languages that were not built, to the app's loader", async () => {
      const { server, use } = await openStarted();
      Object.assign(server.files, {
        'plain/help/de.json': { title: 'Hilfe' },
        'plain/fr.json': { hi: 'Salut' },
      });
      const { i18n } = lazy(provideChildTranslateService({ scope: 'help' }));
      await pass();
      expect(record(i18n.get('help.title')).values).toEqual(['Hilfe']);
      expect(await use('fr')).toContain('Salut');
    });
  });

  describe('when the whole language comes', () => {
    it('keeps edits, and tells nobody', async () => {
      const { i18n, complete } = await openStarted();
      i18n.set('hi', 'Servus');
      const events = [record<unknown>(i18n.events$), record(i18n.onTranslationChange)];
      const runs = watch(() => i18n.instant(['hi', 'gap', 'days.mon']));
      expect(await complete()).toContain('Servus');
      expect([runs.length, ...events.map(({ values }) => values)]).toEqual([1, [], []]);
    });

    it('needs the network no more', async () => {
      const { server, visit, use } = await openShop();
      server.requests.length = 0;
      expect(await visit('/shop')).toBe('hi-de gap-en|shop-de shopgap-en');
      expect([await use('en'), server.requests]).toEqual(['hi-en gap-en|shop-de shopgap-en', []]);
    });

    it('tries again by itself after a failure', async () => {
      const server = serverThat((name) => (isWhole(name) ? 503 : 'file'));
      const { i18n } = await openShop({ server });
      const caller = record(i18n.getTranslation('de'));
      await pass();
      expect([caller.error, i18n.loadError()]).toEqual([jasmine.any(TranslationLoadError), null]);
      server.answer = () => 'file';
      await pass(10_000);
      expect(i18n.instant('rare.one')).toBe('rare-de');
    });
  });

  describe('on a switch', () => {
    it('changes nothing if the texts fail, and succeeds the next time', async () => {
      const { i18n, server, after, use } = await openShop();
      server.answer = () => 503;
      const caller = record(i18n.use('sv'));
      expect([await after(() => undefined), i18n.lang()]).toEqual(['hi-de gap-en|home', 'de']);
      expect(caller.error).toEqual(jasmine.any(TranslationLoadError));
      server.answer = () => 'file';
      expect(await use('sv')).toBe('hi-sv gap-en|home');
    });

    it('goes back to the first language with Back, and with a link', async () => {
      const { location, use, visit, after } = await openStarted({ langInUrl: true, url: '/en' });
      await use('de');
      await visit('/de/shop');
      await after(() => location.back());
      expect([await after(() => location.back()), location.path()]).toEqual([
        'hi-en gap-en|home',
        '/en',
      ]);
      await use('de');
      expect(await visit('/en/cart')).toBe('hi-en gap-en|cart-en cart-en');
    });

    it('reports a fallback that has only filled gaps, and whose own texts fail', async () => {
      const { i18n, server, use, after } = await openStarted();
      server.answer = (name) => (name.startsWith('en') ? 503 : 'wait');
      await use('en');
      await after(() => server.review());
      expect([i18n.lang(), i18n.loadError()?.lang]).toEqual(['de', 'en']);
    });

    it('ends although the app sets another loader meanwhile', async () => {
      const { i18n, after } = await openShop();
      const loader = { getTranslation: () => NEVER };
      expect(await after(() => (i18n.use('sv'), (i18n.currentLoader = loader)))).toContain('hi-sv');
    });

    it('works in a tab that has outlived its deployment', async () => {
      const { server, use } = await openShop();
      server.files = { 'sv.json': { format: 1, texts: { sv: { hi: 'Ny' } } } };
      expect(await use('sv')).toBe('Ny gap-en|home');
    });

    it('refuses the files of a newer format', async () => {
      const { i18n, server, use } = await openShop();
      server.files = { 'sv.json': { format: 2, texts: { sv: { hi: 'Ny' } } } };
      expect(await use('sv')).toContain('hi-de');
      expect(i18n.loadError()?.message).toContain('newer version of the app');
    });
  });
});
