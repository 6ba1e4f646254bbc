import { signal } from '@angular/core';
import type { Route } from '@angular/router';
import {
  type TranslateChildConfig,
  type TranslateFeature,
  provideChildTranslateService,
  withFormatLocale,
  withLoadInterceptor,
} from 'ngx-phrasebook';
import { withIcu } from 'ngx-phrasebook/icu';
import { LocaleNumberPipe } from 'ngx-phrasebook/locale';
import { map } from 'rxjs';
import { FileServer } from '../../test/file-server';
import { component } from '../../test/harness';
import { openApp, showing } from '../../test/running-app';

const append = (mark: string) =>
  withLoadInterceptor(
    () => (_, next) =>
      next().pipe(
        map((texts) =>
          Object.fromEntries(Object.entries(texts).map(([key, text]) => [key, text + mark])),
        ),
      ),
  );

for (const place of ['route', 'component']) {
  /** The page `/child`, with the child in the route's or the component's providers. */
  function page(template: string, config: TranslateChildConfig, feature: TranslateFeature): Route {
    const providers = provideChildTranslateService(config, feature);
    const inner = component(
      `{{ 'help.title' | translate }}`,
      {},
      { selector: 'x-help', providers: provideChildTranslateService({ scope: 'help' }) },
    );
    const imports = [LocaleNumberPipe, inner];
    return place === 'route'
      ? { path: 'child', providers, component: component(template, {}, { imports }) }
      : { path: 'child', component: component(template, {}, { imports, providers }) };
  }

  describe(`withLoadInterceptor on a ${place}'s child`, () => {
    const title = `{{ 'cart.title' | translate }}`;

    it("wraps its loads inside the root's, and no others", async () => {
      const routes = [
        page(`${title}|{{ 'hi' | translate }}`, { scope: 'cart' }, append(' child')),
        { path: 'help', component: showing('help.title', { scope: 'help' }) },
      ];
      const { visit, use } = await openApp(routes, { features: [append(' root')] });
      expect(await visit('/child')).toBe('Cart child root|Hello root');
      expect(await use('de')).toBe('Korb child root|Hallo root');
      expect(await visit('/help')).toBe('Hilfe root');
    });

    it('wraps the loads of its own loader, when the root has no interceptor', async () => {
      const loader = new FileServer({ en: { tip: 'Tip' } }).provider;
      const { visit } = await openApp([page(`{{ 'tip' | translate }}`, { loader }, append('!'))]);
      expect(await visit('/child')).toBe('Tip!');
    });

    it("wraps its descendants' loads", async () => {
      const routes = [page(`<x-help />`, {}, append(' child'))];
      const { visit } = await openApp(routes, { features: [append(' root')] });
      expect(await visit('/child')).toBe('Help child root');
    });
  });

  describe(`withFormatLocale on a ${place}'s child`, () => {
    const template = `{{ 1.5 | localeNumber }}|{{ 'size' | translate: { n: 1.5 } }}`;
    const open = (feature: TranslateFeature) =>
      openApp(
        [
          page(template, {}, feature),
          { path: 'other', component: component(template, {}, { imports: [LocaleNumberPipe] }) },
        ],
        {
          server: new FileServer({ en: { hi: 'Hello', size: '{n, number} kg' } }),
          features: [withIcu()],
        },
      );

    it('changes locale pipes and ICU there, and nowhere else', async () => {
      const { visit } = await open(withFormatLocale({ en: 'de' }));
      expect([await visit('/other'), await visit('/child'), await visit('/other')]).toEqual([
        '1.5|1.5 kg',
        '1,5|1,5 kg',
        '1.5|1.5 kg',
      ]);
    });

    it('follows a signal', async () => {
      const locale = signal('de');
      const { visit, text } = await open(withFormatLocale(() => locale()));
      const before = await visit('/child');
      locale.set('en-GB');
      expect([before, await text()]).toEqual(['1,5|1,5 kg', '1.5|1.5 kg']);
    });
  });
}
