import { computed } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { defineTranslations, injectTranslations, provideMissingKeyReporter } from 'ngx-phrasebook';
import { withIcu } from 'ngx-phrasebook/icu';
import { render, setupManual } from '../../test/harness';

const texts = defineTranslations('orders.list', {
  title: 'Orders',
  count: { text: '{n, plural, one {# order} other {# orders}}', description: 'Above the list' },
});

describe('injectTranslations', () => {
  function start() {
    const missingTranslationHandler = provideMissingKeyReporter({ missing: 'throw' });
    const started = setupManual({ lang: 'en', missingTranslationHandler }, withIcu());
    return { ...started, x: TestBed.runInInjectionContext(() => injectTranslations(texts)) };
  }

  it('shows the source text at once, as a message like any other', () => {
    const { x, loader } = start();
    expect([x('title'), x('count', { n: 1 })]).toEqual(['Orders', '1 order']);
    loader.give('en', { orders: { list: { title: null } } });
    expect(x('title')).toBe('Orders');
  });

  it('lets a catalog override it, in a template and in a computed', async () => {
    const { x, i18n, loader } = start();
    const title = computed(() => x('title'));
    const { text } = await render(`{{ x('title') }}/{{ x('count', { n: 2 }) }}`, { x });
    expect([title(), await text()]).toEqual(['Orders', 'Orders/2 orders']);
    i18n.use('de');
    loader.give('de', { 'orders.list.title': 'Bestellungen' });
    expect([title(), await text()]).toEqual(['Bestellungen', 'Bestellungen/2 orders']);
  });
});
