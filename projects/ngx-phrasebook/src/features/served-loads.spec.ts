import { PLATFORM_ID, TransferState, makeStateKey } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { withLoadInterceptor } from 'ngx-phrasebook';
import { withServerRendering } from 'ngx-phrasebook/ssr';
import { catchError, of } from 'rxjs';
import { record, useClock } from '../../test/harness';
import { Deployment, isWhole } from '../../test/optimized/deployment';
import { type ShopOptions, openShop, pass } from '../../test/optimized/shop';

const PAGE = 'hi-de gap-en|shop-de shopgap-en';

/** Renders `/de/shop` as a server, and opens it in a browser whose requests get this status. */
async function hydrate(status: number, options: ShopOptions) {
  const shared = { url: '/de/shop', langInUrl: true };
  TestBed.configureTestingModule({ providers: [{ provide: PLATFORM_ID, useValue: 'server' }] });
  await openShop({ ...shared, optimized: false, features: [withServerRendering()] });
  const state = new TransferState();
  for (const [key, value] of Object.entries(JSON.parse(TestBed.inject(TransferState).toJson())))
    state.set(makeStateKey<unknown>(key), value);
  TestBed.resetTestingModule();

  TestBed.configureTestingModule({ providers: [{ provide: TransferState, useValue: state }] });
  const server = Object.assign(new Deployment(), { answer: () => status }) as Deployment;
  return openShop({ ...shared, server, features: [withServerRendering()], ...options });
}

describe("a server's page whose catalogs fail in the browser", () => {
  const tick = useClock();
  beforeEach(() => {
    spyOn(console, 'warn');
    spyOn(window, 'fetch');
  });

  for (const optimized of [false, true]) {
    describe(optimized ? 'in an optimized app' : 'in a plain app', () => {
      for (const status of [503, 404]) {
        it(`stays after a ${status}, and gets its catalogs later`, async () => {
          const { i18n, router, server, text } = await hydrate(status, { optimized });
          await pass(60_000);
          expect([text(), router.url, i18n.lang()]).toEqual([PAGE, '/de/shop', 'de']);
          expect(i18n.loadError()).not.toBeNull();
          const unshown = record(i18n.get('cart.title'));

          server.answer = () => 'file';
          await pass(30_000);
          expect([text(), unshown.values, i18n.loadError()]).toEqual([PAGE, ['cart-de'], null]);
          expect(i18n.isLoading()).toBeFalse();
        });
      }

      it('pauses longer after each attempt, up to 30 seconds', async () => {
        const { server } = await hydrate(503, { optimized });
        const isGerman = (name: string) =>
          name === 'plain/de.json' || (isWhole(name) && name.startsWith('de'));
        const seconds: number[] = [];
        for (let second = 1; second <= 100; second++) {
          server.requests.length = 0;
          await tick(1000);
          await tick(0);
          if (server.requests.some(isGerman)) seconds.push(second);
        }
        expect(seconds).toEqual([1, 3, 7, 15, 31, 61, 91]);
      });

      it('lets a switch succeed though the fallback is down, and then tries no more', async () => {
        const { server, use } = await hydrate(503, { optimized });
        server.answer = (name) => (name.includes('sv') ? 'file' : 503);
        expect(await use('sv')).toContain('hi-sv');
        await pass(60_000);
        server.requests.length = 0;
        await pass(60_000);
        expect(server.requests.filter((name) => /\bde\b/.test(name))).toEqual([]);
      });

      it('reports a switch that fails, and stays', async () => {
        const { i18n, text } = await hydrate(503, { optimized });
        const outcome = record(i18n.use('sv'));
        await pass();
        expect([outcome.error !== undefined, text()]).toEqual([true, PAGE]);
      });
    });
  }

  it("lets the app's own interceptor mend the failure", async () => {
    const offline = withLoadInterceptor(
      () => (_, next) => next().pipe(catchError(() => of({ hi: 'saved' }))),
    );
    const features = [offline, withServerRendering()];
    const { text } = await hydrate(503, { optimized: false, features });
    expect(text()).toContain('saved');
  });
});
