import { PLATFORM_ID, TransferState, makeStateKey } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { provideChildTranslateService, ɵwithServedTexts as withServedTexts } from 'ngx-phrasebook';
import { withServerRendering } from 'ngx-phrasebook/ssr';
import { ManualLoader, lazy, render, setupManual } from '../../test/harness';

const config = { langs: ['en', 'de'], lang: 'en' };

function onServer() {
  TestBed.configureTestingModule({ providers: [{ provide: PLATFORM_ID, useValue: 'server' }] });
  return setupManual(config, withServedTexts());
}

/** Ends the server's app, and starts the browser's with what the page would carry. */
function handOver() {
  const json = TestBed.inject(TransferState).toJson();
  const state = new TransferState();
  for (const [key, value] of Object.entries(JSON.parse(json)))
    state.set(makeStateKey<unknown>(key), value);
  TestBed.resetTestingModule();
  TestBed.configureTestingModule({ providers: [{ provide: TransferState, useValue: state }] });
  return { json, ...setupManual(config, withServedTexts()) };
}

function child(id?: string, title?: string) {
  const loader = new ManualLoader();
  const { i18n } = lazy(provideChildTranslateService({ id, loader: loader.provider }));
  if (title) loader.give('en', { title });
  return i18n.translate('title');
}

describe('withServedTexts', () => {
  it('serves an isolated child that has withServerRendering', () => {
    const isolated = () => {
      const loader = new ManualLoader();
      const own = { id: 'widget', isolate: true, lang: 'de', loader: loader.provider };
      return { loader, ...lazy(provideChildTranslateService(own, withServerRendering())) };
    };
    onServer().loader.give('en');
    const server = isolated();
    server.loader.give('de', { title: 'Wetter' });
    server.i18n.translate('title')();

    handOver();
    expect(isolated().i18n.translate('title')()).toBe('Wetter');
  });

  it("shows the server's message with any params, until the browser has its own", () => {
    const server = onServer();
    server.loader.give('en', { hi: 'Hi {{name}}', bye: 'Bye' });
    server.i18n.translate('hi', { name: 'Ann' })();

    const { i18n, loader } = handOver();
    const hi = i18n.translate('hi', { name: 'Bob' });
    expect([hi(), i18n.translate('bye')(), i18n.translate('hi', {}, 'de')()]).toEqual([
      'Hi Bob',
      '',
      '',
    ]);
    loader.give('en', { hi: 'Hello {{name}}' });
    expect(hi()).toBe('Hello Bob');
  });

  it('matches a function message by its params, and keeps those out of the page', () => {
    const server = onServer();
    const circular: Record<string, unknown> = { n: 3 };
    circular['self'] = circular;
    server.loader.give('en', { items: (params: { n: number }) => `${params.n} items` });
    server.i18n.translate('items', { n: 1, token: 'private' })();
    expect(server.i18n.translate('items', circular)()).toBe('3 items');

    const { i18n, json } = handOver();
    const texts = [{ n: 1, token: 'private' }, { n: 2 }, circular].map((params) =>
      i18n.translate('items', params)(),
    );
    expect(texts).toEqual(['1 items', '', '']);
    expect(json).not.toContain('private');
  });

  it('hands over only those entries of a group that the page shows', async () => {
    const card = {
      title: 'Hi {{name}}',
      hint: 'A <b>tip</b>',
      alt: 'Photo',
      age: '{{age}}',
      pin: 'PIN {{pin}}',
    };
    const user = { name: 'Ann', age: 4, pin: 4711 };
    onServer().loader.give('en', { card });
    await render(
      `@let card = 'card' | translate: user;
      {{ card.title.toUpperCase() }}, room 41 <i [innerHTML]="card.hint" [title]="card.alt"></i>`,
      { user },
    );

    expect(handOver().i18n.translate<object>('card', user)()).toEqual({
      title: 'Hi Ann',
      hint: 'A <b>tip</b>',
      alt: 'Photo',
      age: '',
      pin: '',
    });
  });

  it('hands over a message that a template reads, even if the page does not show it', async () => {
    onServer().loader.give('en', { hint: 'Hi {{name}}', unread: 'Unread' });
    const { element } = await render(`{{ ('hint' | translate: { name: 'Ann' }).length }}`);
    expect(element.textContent).toBe('6');

    const { json } = handOver();
    expect(json).toContain('Hi {{name}}');
    expect(json).not.toMatch(/Ann|Unread/);
  });

  it('hands over what instant gave, if the page shows it', async () => {
    const server = onServer();
    server.loader.give('en', { shown: 'On the page', logged: 'For the log' });
    server.i18n.instant('logged');
    await render(`{{ i18n.instant('shown') }}`);

    const { i18n } = handOver();
    expect([i18n.instant('shown'), i18n.instant('logged')]).toEqual(['On the page', 'logged']);
  });

  it("never shows one child's text in another", () => {
    onServer().loader.give('en');
    for (const [id, title] of [
      ['a', 'A'],
      ['b', 'B'],
      [undefined, 'C'],
      [undefined, 'D'],
    ])
      child(id, title)();

    handOver();
    expect([child('a')(), child('b')(), child()()]).toEqual(['A', 'B', '']);
  });

  it('hands over the language that the server ended in', () => {
    const server = onServer();
    const hi = server.i18n.translate('hi');
    server.loader.give('en', { hi: 'Hi' });
    hi();
    server.i18n.use('de');
    server.loader.give('de', { hi: 'Hallo' });
    hi();

    expect(handOver().i18n.translate('hi')()).toBe('Hallo');
  });

  it("does not return to the server's text on a later visit", () => {
    onServer().loader.give('en');
    child('a', 'Served')();

    handOver().loader.give('en');
    expect([child('a')(), child('a', 'Loaded')(), child('a')()]).toEqual(['Served', 'Loaded', '']);
  });
});
