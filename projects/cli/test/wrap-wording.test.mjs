import assert from 'node:assert/strict';
import { test } from 'node:test';
import { findHardCoded, render, wrap } from './template-page.mjs';

/** Angular and `Intl` differ in the kind of space before "PM". */
const shown = async (...args) => (await render(...args)).replaceAll('\u202f', ' ').trim();

async function assertSamePage(template, states) {
  const result = wrap(template);
  assert.deepEqual([result.error, result.listed], [undefined, []]);
  for (const state of states)
    assert.equal(
      await shown(result.output, state, result),
      await shown(template, state),
      `${result.output} for ${JSON.stringify(state)}`,
    );
  assert.deepEqual(findHardCoded({ file: 'a.html', text: result.output }), []);
  return result;
}

function reasonsOf(template, options, source) {
  const { listed } = wrap(template, options, source);
  return listed.map(({ reason }) => reason).join('\n');
}

const COUNTS = [0, 1, 2, 0.5, -1, 1200].map((n, index) => ({
  n,
  list: { length: index % 3 },
  ok: true,
}));
const BOXES = '{n, plural, =1 {{{n}} box sent} other {{{n}} boxes sent}}';

for (const [template, message] of [
  [`{{ n }} {{ n === 1 ? 'box' : 'boxes' }} sent`, BOXES],
  [`{{ n }} {{ n !== 1 ? 'boxes' : 'box' }} sent`, BOXES],
  [`{{ n }} box{{ 1 == n ? '' : 'es' }} sent`, BOXES],
  [`<p>{{ n }} @if (n === 1) {box} @else {boxes} sent</p>`, BOXES],
  [`<p>{{ n }} @if (n === 1) { box } @else { boxes } sent</p>`, BOXES],
  [`<p>{{ n }} box<ng-container *ngIf="n !== 1">es</ng-container> sent</p>`, BOXES],
  [`<p>{{ n }} box@if (n !== 1) {es} sent</p>`, BOXES],
  [
    `<div>\n @if (n === 1) {\n {{ n }} box sent\n } @else {\n {{ n }} boxes sent\n }\n</div>`,
    BOXES,
  ],
  [`<u><hr>@if (n === 1) { {{ n }} box sent } @else { {{ n }} boxes sent }<hr></u>`, BOXES],
  [`<u><hr> @if (n === 1) {{{ n }} box sent} @else {{{ n }} boxes sent} <hr></u>`, BOXES],
  [`<p title="{{ n }} {{ n === 1 ? 'box' : 'boxes' }} sent"></p>`, BOXES],
  [`{{ n === 1 ? 'entry' : 'entries' }}`, '{n, plural, =1 {entry} other {entries}}'],
  [
    `<p [title]="list.length + (list.length === 1 ? ' box' : ' boxes')"></p>`,
    '{count, plural, =1 {{{count}} box} other {{{count}} boxes}}',
  ],
  [
    `{{ list.length }} file{{ list.length > 1 ? 's' : '' }}`,
    '{count, plural, =0 {{{count}} file} =1 {{{count}} file} other {{{count}} files}}',
  ],
  [
    `{{ n }} file{{ n > 1 ? 's' : '' }}`,
    '{pluralCount, plural, =0 {{{n}} file} =1 {{{n}} file} other {{{n}} files}}',
  ],
  [
    `There {{ n === 1 ? 'is' : 'are' }} <b>{{ n }}</b> {{ n === 1 ? "day's #" : 'days' }}`,
    "{n, plural, =1 {There is <b>{{n}}</b> day's '#'} other {There are <b>{{n}}</b> days}}",
  ],
  [
    `{{ n === 0 ? 'No files' : n === 1 ? 'One file' : 'Many files' }}`,
    '{n, plural, =0 {No files} =1 {One file} other {Many files}}',
  ],
  [
    `{{ n }} row{{ n === 1 ? '' : 's' }} in list{{ list.length === 1 ? '' : 's' }}`,
    '{n, plural, =1 {{count, plural, =1 {{{n}} row in list} other {{{n}} row in lists}}} other {{count, plural, =1 {{{n}} rows in list} other {{{n}} rows in lists}}}}',
  ],
]) {
  test(`makes a plural of ${JSON.stringify(template)}`, async () => {
    const { catalog } = await assertSamePage(template, [...COUNTS, { ...COUNTS[0], n: null }]);
    assert.deepEqual(Object.values(catalog), [message]);
  });
}

test('makes no plural of a condition on a number that is no count', () => {
  for (const [template, messages] of [
    [`{{ step === 1 ? 'Next' : 'Finish' }}`, ['Next', 'Finish']],
    ['@if (page > 1) {Back to {{ page }}}', ['Back to {{page}}']],
    [`{{ n }} {{ (n === 1 ? 'box' : 'boxes') | translate }}`, []],
  ])
    assert.deepEqual(Object.values(wrap(template).catalog), messages);
});

const NUMBERS = [0, 1.005, 2.5, -1234.5678, 1e9, '12.5', null].map((n) => ({ n }));
const DATES = [new Date(2024, 2, 1, 14, 5, 9), 86_400_000, '2024-03-01', null].map((n) => ({ n }));

function rows(pipes) {
  return pipes.map((pipe) => `<p>{{ n | ${pipe} }}</p>`).join('');
}

test('converts the number pipes that a locale pipe equals', async () => {
  const codes = 'AUD BRL CAD CNY EUR GBP HKD ILS INR JPY KRW MXN NZD USD VND'.split(' ');
  const pipes = [
    ...['', `: '1.0-0'`, `: '1.2-2'`, `: '.1'`, `: '4.4'`].flatMap((digits) => [
      `number${digits}`,
      `percent${digits}`,
      `currency${digits && `: 'EUR' : 'symbol'${digits}`}`,
    ]),
    ...codes.map((code) => `currency: '${code}'`),
  ];
  const { output, formats } = await assertSamePage(rows(pipes), NUMBERS);
  assert.equal(formats, pipes.length);
  assert.ok(output.includes('{{ n | localeNumber: { maximumFractionDigits: 0 } }}'));
});

test('converts the date pipes that a locale pipe equals', async () => {
  const formats = `short|medium|shortDate|mediumDate|longDate|fullDate|shortTime|mediumTime|MMM d, y|MMM d, yyyy|M/d/yy|MMMM d, y|MMMM d, yyyy|EEEE, MMMM d, y|MMM d, y, h:mm a|MMM d|MMMM d|MMM y|MMMM y|MMMM|EEEE|EEE|h:mm a|h:mm:ss a`;
  const pipes = ['date', 'date | uppercase', ...formats.split('|').map((each) => `date:'${each}'`)];
  assert.equal((await assertSamePage(rows(pipes), DATES)).formats, pipes.length);
});

test('converts a format within a sentence, a sum and an attribute', async () => {
  const template = `<p title="{{ n | number }}">Total: {{ n | currency }}</p>{{ 'Up ' + (n | percent) }}`;
  const { output } = await assertSamePage(template, [{ n: 1234.5 }]);
  assert.ok(output.includes("{ n: (n | localeCurrency: 'USD') }"), output);
});

test('lists a format that no locale pipe equals, and leaves a fixed one alone', () => {
  for (const template of [
    `{{ n | date: 'dd.MM.y' }}`,
    `Since {{ n | date: 'short' : 'UTC' }}`,
    `<p title="Costs {{ n | currency: code }}"></p>`,
    `<p i18n>Costs {{ n | currency: 'CHF' }}</p>`,
    `{{ (n | number) ?? '–' }}`,
  ]) {
    assert.match(reasonsOf(template), /^it does not follow the language.*$/, template);
    assert.doesNotMatch(wrap(template).output, /locale/);
  }
  const text = `<input min="{{ n | date: 'yyyy-MM-dd' }}">{{ n | number: '1.0' : 'de' }}{{ n | date: 'y' }}`;
  assert.deepEqual(findHardCoded({ file: 'a.html', text }, { ignore: [`date: 'y'`] }), []);
});

test('keeps the value of an element that takes its text for one', () => {
  for (const [template, start] of [
    ['<option>\n Extra "large"\n</option>', '<option value="Extra &quot;large&quot;">'],
    ['<datalist><option title="1">Small</option></datalist>', '<option title="1" value="Small">'],
    ['<option>Size {{ n }}</option>', '<option value="Size {{ n }}">'],
    ['<option value="s" i18n>Small</option>', '<option value="s">'],
    [`<option>{{ a ? 'On' : 'Off' }}</option>`, `<option value="{{ a ? 'On' : 'Off' }}">`],
    ['<option>{{ n | number }}</option>', '<option value="{{ n | number }}">'],
    ['<ion-select-option> Small </ion-select-option>', '<ion-select-option value=" Small ">'],
    ['<mat-chip-option>Small</mat-chip-option>', '<mat-chip-option value="Small">'],
    ['<option [ngValue]="1">Small</option>', '<option [ngValue]="1">'],
    ['<option value="">Small</option>', '<option value="">'],
  ]) {
    const { output, listed } = wrap(template);
    assert.ok(output.includes(start) && output !== template, output);
    assert.deepEqual([listed, wrap(output).splices], [[], []]);
  }
  for (const [template, reason] of [
    ['<option i18n>Size {{ n }}</option>', /translation is also the value/],
    ['<option>@if (ok) {Small}</option>', /also the value/],
    [`@for (x of ['Small']; track x) {<option>{{ x }}</option>}`, /also used as data/],
    ['<input type="submit" name="action" value="Save">', /submits it/],
    ['<div contenteditable>Dear all</div>', /value of a field/],
  ]) {
    assert.match(reasonsOf(template), reason);
    assert.equal(wrap(template).output, template);
  }
});

test('never cuts a sentence at a tag with a directive', () => {
  for (const content of [
    'Read <a xLink>our rules</a> first.',
    '<a xLink>Our rules</a> apply',
    'Read <span xTerm>our rules</span> first.',
    'Read <span xTerm>our rules</span>.',
  ]) {
    const { catalog, listed } = wrap(`<x-note>${content}</x-note>`);
    assert.deepEqual([catalog, listed.map(({ text }) => text)], [{}, [content]]);
  }
});

test('converts a marked text within code, and nothing else there', () => {
  const { catalog } = wrap(
    '<code>let it <span i18n="@@a" title="So be it">your name</span> <b title="Tip" i18n-title="@@b">be so</b></code>',
  );
  assert.deepEqual(catalog, { a: 'your name', b: 'Tip' });
});

test('lists a block that would keep the language of the server', () => {
  const block = (triggers) => `@defer (${triggers}) {<p>Reviews</p>}`;
  assert.match(reasonsOf(block('hydrate on interaction')), /injectLanguageDiffersFromServer/);
  assert.match(reasonsOf(block('on idle; hydrate never')), /never hydrated/);
  for (const template of [
    block('on viewport'),
    block('hydrate on idle'),
    block('hydrate on hover; hydrate when moved()'),
    '@defer (hydrate never) {<hr>}',
    `@for (lang of [i18n.lang()]; track lang) {${block('hydrate never')}}`,
  ])
    assert.equal(reasonsOf(template, {}, { switches: ['moved'] }), '', template);
});

test('judges the value of any input', () => {
  const { catalog, listed } = wrap(`
    <p-panel header="Orders" emptyText="no rows" note="Nothing was found here." styleClass="big one"
      [footer]="ok ? 'All done' : 'Working'" severity="warn" icon="pi pi-check" appearance="fill">
      <b pTooltip="Opens in a new tab" tooltipPosition="top" rel="noopener noreferrer"></b>
      <x-tabs city="New York" status="Waiting for the bank" unitLabel="items" when="MMM d, y" />
      <x-radio value="First day" name="The day" i18n-foo /><p data-tip="Click to open it"></p>
    </p-panel>`);
  assert.deepEqual(Object.values(catalog), [
    'Orders',
    'no rows',
    'Nothing was found here.',
    'All done',
    'Working',
    'Opens in a new tab',
  ]);
  assert.deepEqual(
    listed.map(({ attribute }) => attribute),
    ['city', 'x-tabs[status]', 'unitLabel', 'data-tip'],
  );
});

test('lists the texts in a written list or object, until the config says that they are shown', () => {
  const template = `<x-a [items]="[{ id: 'First', label: 'Small' }]" [sizes]="['s', 'm']" [config]="{ mode: 'dark' }" />`;
  assert.deepEqual(
    wrap(template).listed.map(({ attribute }) => attribute),
    ['items'],
  );
  assert.equal(
    wrap(template, { attributes: ['items'] }).output,
    template.replace("'Small'", "('k0' | translate)"),
  );
});

test('takes no CSS class, handle or field name for text', () => {
  const text =
    '<p>.col-8</p><p>&#64;ada</p><ng-select bindLabel="Name" /><th mat-sort-header="Age"></th>';
  assert.deepEqual(findHardCoded({ file: 'a.html', text }), []);
});
