import { NgIf } from '@angular/common';
import { type Component, signal } from '@angular/core';
import { component, countWrites, render, setup, setupManual } from '../../test/harness';

const card = (open = signal(true)) =>
  component('[@if (open()) {<ng-content />}]', { open }, { selector: 'app-card' });

async function show(template: string, fields: object = {}, metadata: Component = {}) {
  const i18n = setup({ lang: 'en' });
  return { i18n, ...(await render(template, fields, { imports: [NgIf, card()], ...metadata })) };
}

describe('the translate directive on an <ng-container>', () => {
  const containers = {
    '<ng-container translate>hi</ng-container>': 'Hello',
    '<ng-container translate="hi" />': 'Hello',
    '<ng-container translate="hi">draft</ng-container>': 'Hello',
    '<ng-container translate="hi"><i>*</i></ng-container>': '*Hello',
    '<ng-container translate>hi<i>bye</i>hi</ng-container>': 'HellobyeHello',
    '<ng-container translate>{{ "h" + "i" }}</ng-container>': 'Hello',
    '<ng-container translate>@if (true) {hi}</ng-container>': 'Hello',
    '<ng-container *ngIf="true" translate>hi</ng-container>': 'Hello',
    '<ng-container *ngIf="true" translate="hi" />': 'Hello',
    [`<ng-container [translate]="'greet'" [translateParams]="{ name: 'Ada' }" />`]: 'Hello Ada',
    '<ng-container translate />': '',
    '<ng-container [translate]="null" />': '',
    '<ng-container translate="no">hi</ng-container>': 'hi',
    '<ng-template translate="hi">hi</ng-template>': '',
    '<ng-template [ngIf]="true" translate="hi">hi</ng-template>': 'hi',
  };
  // The neighbours are keys too, so they would show it if they were taken for content.
  const places = {
    'bye%bye': 'bye%bye',
    '<p>bye%bye</p>': 'bye%bye',
    'bye@if (true) {%}bye': 'bye%bye',
    '<p>@if (true) {bye%bye}</p>': 'bye%bye',
    '@for (n of [1, 2]; track n) {bye%}': 'bye%bye%',
    '<app-card>bye%bye</app-card>': '[bye%bye]',
    '%%': '%%',
  };
  for (const [container, text] of Object.entries(containers)) {
    for (const [place, around] of Object.entries(places)) {
      it(`shows "${text}" for ${container} in ${place}`, async () => {
        const view = await show(place.replaceAll('%', container));
        const english = around.replaceAll('%', text);
        expect(await view.text()).toBe(english);
        view.i18n.use('de');
        expect(await view.text()).toBe(english.replaceAll('Hello', 'Hallo'));
      });
    }
  }

  it('follows a bound key, params and content, and adds no element', async () => {
    const [key, name] = [signal<string | null>(null), signal('Ada')];
    const view = await show(
      `<ng-container [translate]="key()" [translateParams]="{ name: name() }" />|<ng-container translate>{{ key() }}</ng-container>`,
      { key, name },
    );
    key.set('hi');
    expect(await view.text()).toBe('Hello|Hello');
    key.set('greet');
    name.set('Bo');
    expect(await view.text()).toBe('Hello Bo|Hello {{name}}');
    key.set(null);
    expect([await view.text(), view.element.childElementCount]).toEqual(['|', 0]);
  });

  it('moves and leaves with its row', async () => {
    const keys = signal(['hi', 'bye', 'form.title']);
    const view = await show(
      '@for (key of keys(); track key) {<ng-container [translate]="key" />}',
      {
        keys,
      },
    );
    keys.set(['form.title', 'hi']);
    expect(await view.text()).toBe('Sign inHello');
  });

  it('comes and goes with the slot that it is projected into', async () => {
    const open = signal(false);
    const view = await show(
      '<app-card>bye<ng-container translate>hi</ng-container><ng-container translate="hi" /></app-card>',
      {},
      { imports: [card(open)] },
    );
    open.set(true);
    expect(await view.text()).toBe('[byeHelloHello]');
    open.set(false);
    expect(await view.text()).toBe('[]');
    view.i18n.use('de');
    open.set(true);
    expect(await view.text()).toBe('[byeHalloHallo]');
  });

  it('shows nothing until the catalog is there', async () => {
    const { loader } = setupManual({ lang: 'en' });
    const view = await render(
      '<ng-container translate>hi</ng-container>|<ng-container translate="hi" />',
    );
    expect(await view.text()).toBe('|');
    loader.give('en');
    expect(await view.text()).toBe('Hello|Hello');
  });

  it('writes nothing on a check without a change', async () => {
    const tick = signal(0);
    const view = await show('<ng-container translate="hi" />{{ tick() < 0 }}', { tick });
    tick.set(1);
    expect(countWrites(view.element, () => view.fixture.detectChanges())).toBe(0);
  });
});
