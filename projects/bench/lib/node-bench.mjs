import assert from 'node:assert/strict';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import MessageFormat from '@messageformat/core';
import { IntlMessageFormat } from 'intl-messageformat';
import { createInjector } from '../../../scripts/lib/node-app.mjs';
import { median } from './measure.mjs';

const {
  TranslateService,
  provideMissingKeyReporter,
  provideTranslateCatalogLoader,
  provideTranslateService,
} = await import('ngx-phrasebook');
const { withIcu } = await import('ngx-phrasebook/icu');

const PLURAL = '{count, plural, =0 {No devices} one {# device} other {# devices}} selected';

function service(catalogs, config, ...features) {
  return createInjector(
    provideTranslateService(
      { loader: provideTranslateCatalogLoader(catalogs), ...config },
      ...features,
    ),
  ).get(TranslateService);
}

function nanoseconds(times, run) {
  const start = performance.now();
  for (let turn = 0; turn < times; turn++) run(turn);
  return ((performance.now() - start) * 1e6) / times;
}

/** Nanoseconds per plural. Ours includes the lookup of the key. Counts over 1,000 are not remembered. */
export function measureIcu() {
  const i18n = service({ en: { key: PLURAL } }, { lang: 'en' }, withIcu());
  const peer = new IntlMessageFormat(PLURAL, 'en');
  const formats = {
    phrasebook: (params) => i18n.instant('key', params),
    '@messageformat/core': new MessageFormat('en').compile(PLURAL),
    'intl-messageformat': (params) => peer.format(params),
  };
  const rows = Object.fromEntries(Object.keys(formats).map((name) => [name, {}]));
  for (const [label, first] of Object.entries({ 'counts 0 to 99': 0, 'counts over 1,000': 5000 })) {
    const params = Array.from({ length: 100 }, (_, n) => ({ count: first + n }));
    for (const format of Object.values(formats))
      assert.deepEqual(params.map(format), params.map(formats['intl-messageformat']));
    const rounds = Array.from({ length: 9 }, () =>
      Object.values(formats).map((format) =>
        nanoseconds(50_000, (turn) => format(params[turn % 100]).charCodeAt(1)),
      ),
    );
    Object.keys(formats).forEach(
      (name, index) =>
        (rows[name][label] = Math.round(median(rounds.map((round) => round[index])))),
    );
  }
  return rows;
}

/** Microseconds to load a flat catalog and to set one key in it, by its number of keys. */
export function measureScale() {
  const rows = {};
  for (const keys of [1000, 100_000, 1000]) {
    const en = Object.fromEntries(
      Array.from({ length: keys }, (_, n) => [`group.key${n}`, `Text ${n}`]),
    );
    const services = Array.from({ length: 2000 }, () => service({ en }));
    const load = nanoseconds(2000, (turn) => services[turn].use('en'));
    const [i18n] = services;
    const set = nanoseconds(
      20_000,
      (turn) => (
        i18n.set('group.key1', `Text ${turn}`),
        assert.equal(i18n.instant('group.key1'), `Text ${turn}`)
      ),
    );
    rows[`${keys} keys`] = {
      'load, µs': +(load / 1000).toFixed(1),
      'set and read, µs': +(set / 1000).toFixed(1),
    };
  }
  return rows;
}

/** Kilobytes that stay on the heap after each million of distinct missing keys. */
export function measureMisses() {
  setFlagsFromString('--expose-gc');
  const collect = runInNewContext('gc');
  const heap = () => (collect(), process.memoryUsage().heapUsed);
  const i18n = service(
    { en: {} },
    { lang: 'en', missingTranslationHandler: provideMissingKeyReporter({ missing: 'ignore' }) },
  );
  const before = heap();
  return [0, 1, 2].map((million) => {
    for (let n = 0; n < 1e6; n++) i18n.instant(`missing.${million}.${n}`);
    return Math.round((heap() - before) / 1024);
  });
}
