import { signal } from '@angular/core';
import type { TranslateService } from 'ngx-phrasebook';
import { FileServer } from '../../test/file-server';
import { handler, record, render, setup, setupManual } from '../../test/harness';
import { idle, watch } from '../../test/running-app';

function start(config: object = { lang: 'en' }) {
  const server = new FileServer({ en: { hi: 'Hello' }, de: { hi: 'Hallo' } });
  return { server, i18n: setup({ loader: server.provider, ...config }) };
}

const READS: Record<string, (i18n: TranslateService) => unknown> = {
  'a text': (i18n) => i18n.instant('hi'),
  'a missing key': (i18n) => i18n.instant('nope'),
  'a text in that language': (i18n) => i18n.instant('hi', undefined, 'xx'),
  currentLang: (i18n) => i18n.currentLang,
  revision: (i18n) => i18n.revision(),
  isLoading: (i18n) => i18n.isLoading(),
  loadError: (i18n) => i18n.loadError(),
};

for (const method of ['use', 'load', 'setFallbackLang'] as const) {
  describe(`an effect that calls ${method}`, () => {
    beforeEach(() => void spyOn(console, 'warn'));

    for (const [name, read] of Object.entries(READS)) {
      for (const [moment, config] of Object.entries({ later: { lang: 'en' }, 'at start': {} })) {
        it(`${moment} and reads ${name} asks once for an absent file`, async () => {
          const { i18n, server } = start(config);
          await idle();
          watch(() => (i18n[method]('xx'), read(i18n)));
          await idle();
          expect([server.count('xx'), i18n.isLoading()]).toEqual([1, false]);
        });

        it(`${moment} and reads ${name} comes to rest after a 503`, async () => {
          const { i18n, server } = start(config);
          server.files['xx'] = 503;
          await idle();
          const runs = watch(() => (i18n[method]('xx'), read(i18n)));
          await idle();
          await idle();
          const before = [server.count('xx'), runs.length];
          await idle();
          expect([server.count('xx'), runs.length]).toEqual(before);
          expect(server.count('xx')).toBeLessThanOrEqual(3);
        });
      }
    }

    it('is told of the failure each time, and leaves a plain call free to try again', async () => {
      const { i18n, server } = start();
      const turn = signal(0);
      const calls = watch(() => (turn(), record(i18n[method]('xx'))));
      await idle();
      turn.set(1);
      await idle();
      const failure = jasmine.objectContaining({ lang: 'xx' });
      expect([server.count('xx'), calls.map(({ error }) => error)]).toEqual([
        1,
        [failure, failure],
      ]);
      server.files['xx'] = { hi: 'Hi' };
      const plain = record(i18n[method]('xx'));
      await idle();
      expect(plain.values).toEqual([{ hi: 'Hi' }]);
    });
  });
}

describe('an effect that follows a language picker', () => {
  beforeEach(() => void spyOn(console, 'warn'));

  for (const status of [404, 503]) {
    it(`tries a language again that got a ${status} when it is picked anew`, async () => {
      const { i18n, server } = start();
      server.files['xx'] = status;
      await idle();
      const wanted = signal('xx');
      const seen = watch(() => (i18n.use(wanted()), i18n.instant('hi')));
      await idle();
      wanted.set('de');
      await idle();
      server.files['xx'] = { hi: 'Hi' };
      wanted.set('xx');
      await idle();
      expect([i18n.lang(), seen.at(-1), server.count('xx')]).toEqual(['xx', 'Hi', 2]);
    });
  }

  it('leaves the failure in loadError', async () => {
    const { i18n } = start();
    watch(() => (i18n.use('xx'), i18n.instant('hi'), i18n.isLoading()));
    await idle();
    expect([i18n.lang(), i18n.loadError()?.lang]).toEqual(['en', 'xx']);
  });

  it('settles on the fallback when the first language is absent', async () => {
    const { i18n, server } = start({ fallbackLang: 'en' });
    const seen = watch(() => (i18n.use('xx'), i18n.instant('hi')));
    await idle();
    expect([i18n.lang(), seen.at(-1), server.count('xx')]).toEqual(['en', 'Hello', 1]);
  });
});

describe('a view, while a failed catalog is tried again', () => {
  beforeEach(() => void spyOn(console, 'warn'));

  const attempts: Record<string, (i18n: TranslateService) => unknown> = {
    load: (i18n) => i18n.load('de'),
    reloadLang: (i18n) => i18n.reloadLang('de'),
    'load and then reloadLang': (i18n) => (i18n.load('de'), i18n.reloadLang('de')),
  };
  for (const [name, tryAgain] of Object.entries(attempts)) {
    it(`by ${name}, keeps the fallback's text and the handler's answer`, async () => {
      const { i18n, loader } = setupManual({
        lang: 'en',
        fallbackLang: 'en',
        ...handler(() => '?'),
      });
      loader.give('en');
      const { text } = await render(
        `{{ 'hi' | translate: null : 'de' }}|{{ 'nope' | translate: null : 'de' }}`,
      );
      loader.fail('de', { status: 503 });
      const failed = await text();
      tryAgain(i18n);
      i18n.set('other', 'Other');
      const trying = await text();
      loader.give('de');
      expect([failed, trying, await text()]).toEqual(['Hello|?', 'Hello|?', 'Hallo|?']);
    });
  }
});

describe('an effect that loads a language from a server that is down', () => {
  beforeEach(() => void spyOn(console, 'warn'));

  it('does not try again for the failure, however long that took, but does for a click', async () => {
    const { i18n, loader } = setupManual();
    const clicks = signal(0);
    const now = spyOn(Date, 'now').and.returnValue(0);
    watch(() => (clicks(), i18n.load('de'), i18n.isLoading()));
    for (const attempts of [1, 2, 3, 4]) {
      loader.fail('de', { status: 503 });
      now.and.returnValue(attempts * 60_000);
      await idle();
      expect(loader.requests.length).toBe(attempts);
      clicks.set(attempts);
      await idle();
      expect(loader.requests.length).toBe(attempts + 1);
    }
  });

  it('comes to rest when each failure reaches it only later', async () => {
    const { i18n, server } = start();
    server.files['de'] = 503;
    const failures = signal(0);
    const later = () => setTimeout(() => setTimeout(() => failures.update((n) => n + 1)));
    i18n.events$.subscribe(({ type }) => type === 'loadFailed' && later());
    watch(() => (failures(), i18n.load('de')));
    for (let turn = 0; turn < 12; turn++) await idle();
    expect(server.count('de')).toBe(6);
  });

  it('comes to rest when two catalogs fail in turn', async () => {
    const { i18n, loader } = setupManual();
    watch(() => (i18n.setFallbackLangs(['de', 'sv']), i18n.loadError()));
    for (const lang of ['de', 'sv']) {
      loader.fail(lang, { status: 503 });
      await idle();
    }
    expect(loader.requests).toEqual(['de', 'sv']);
  });
});
