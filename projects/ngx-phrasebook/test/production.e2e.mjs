// Karma runs development builds. These are the paths that only a production build takes.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { computed, enableProdMode } from '@angular/core';
import { Subject } from 'rxjs';
import { createInjector } from '../../../scripts/lib/node-app.mjs';

enableProdMode();
const library = await import('../../../dist/ngx-phrasebook/fesm2022/ngx-phrasebook.mjs');

function service(config) {
  const loader = library.provideTranslateCatalogLoader({
    en: { hi: 'Hello' },
    de: { hi: 'Hallo' },
  });
  const providers = library.provideTranslateService({ lang: 'en', loader, ...config });
  return createInjector(providers).get(library.TranslateService);
}

test('a reactive reader follows its text, however many plain reads come before and between', () => {
  const i18n = service();
  for (const plainReads of [0, 1, 998, 999, 1000, 1001, 10_000]) {
    i18n.use('en');
    for (let read = 0; read < plainReads; read++) i18n.instant('hi');
    let runs = 0;
    const text = computed(() => (runs++, i18n.instant('hi')));
    assert.equal(text(), 'Hello');
    i18n.set('other', `${plainReads}`);
    assert.deepEqual([text(), runs], ['Hello', 1]);
    i18n.use('de');
    assert.equal(text(), 'Hallo');
  }
});

test("a handler's late answer arrives", () => {
  const answer = new Subject();
  const useValue = { handle: () => answer };
  const i18n = service({
    missingTranslationHandler: { provide: library.MissingTranslationHandler, useValue },
  });
  const text = i18n.translate('x');
  assert.equal(text(), '');
  answer.next('late');
  assert.equal(text(), 'late');
});

test('a missing key is shown without a warning', (t) => {
  const warn = t.mock.method(console, 'warn');
  assert.deepEqual([service().instant('ho'), warn.mock.callCount()], ['ho', 0]);
});
