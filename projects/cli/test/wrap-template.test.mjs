import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import ts from 'typescript';
import {
  applySplices,
  findHardCoded,
  literalText,
  render,
  wrap,
  wrapTemplate,
} from './template-page.mjs';

const STATES = [
  { name: '<b>A&amp;{{n}}', user: { name: 'Ada' }, n: 1, ok: true, text: 'own', kind: 'a' },
  { name: null, user: {}, n: 1200, ok: false, text: '', kind: null },
  { name: false, user: { name: '' }, n: 0, ok: false, text: 0, kind: 'b' },
];

async function assertSamePage(template, options, states = STATES) {
  const result = wrap(template, options);
  assert.equal(result.error, undefined);
  for (const state of states)
    assert.equal(
      await render(result.output, state, result, options),
      await render(template, state),
      result.output,
    );
  const again = wrap(result.output, options);
  assert.deepEqual([again.splices, again.listed.length], [[], result.listed.length]);
  return result;
}

/** A template, its messages, and for some what it becomes. */
const CONVERTED = [
  [
    '<p>\r\n  Two\r\n  lines &amp; more&nbsp;\r\n</p>',
    ['Two lines & more'],
    `<p>\r\n  {{ 'k0' | translate }}&nbsp;\r\n</p>`,
  ],
  [
    '@if (ok) {Yes} @else {No} @for (x of [1]; track x) {<i>Row {{ $index }}</i>} @switch (n) { @case (1) {One} }',
    ['Yes', 'No', 'Row {{index}}', 'One'],
  ],
  [
    'Hello, {{ user.name }}!',
    ['Hello, {{name}}!'],
    `{{ 'k0' | translate: { name: $any(user.name) ?? '' } }}`,
  ],
  [
    'Hi {{ name }}, {{ user.name | uppercase }}, {{ name }}: {{ n + 1 | number }} {{ n + 1 }}',
    ['Hi {{name}}, {{name2}}, {{name}}: {{n}} {{n2}}'],
  ],
  [
    `{{ ok ? 'Save' : "Retry" }}`,
    ['Save', 'Retry'],
    `{{ ok ? ('k0' | translate) : ('k1' | translate) }}`,
  ],
  [
    `{{ (user.name ?? 'Nobody') | uppercase }}<hr>{{ user.name || 'Unknown' }}`,
    ['Nobody', 'Unknown'],
  ],
  [`State: {{ kind === 'first' ? 'on' : 'off' }}`, ['on', 'off', 'State: {{value}}']],
  [
    `<p [title]="'Hi ' + name + '!'">{{ (n + 1) * 2 + ' items' }}</p>`,
    ['Hi {{name}}!', '{{n}} items'],
  ],
  ['{{ `Hi ${name}` }}', ['Hi {{name}}']],
  [
    '<button><i class="material-icons">home</i> Go home</button>',
    ['Go home'],
    `<button><i class="material-icons">home</i> {{ 'k0' | translate }}</button>`,
  ],
  ['Read <a href="/a" title="Our terms">the terms</a>.', ['Our terms', 'Read <a>the terms</a>.']],
  [
    'See <a [title]="text">one <b>{{ name }}</b></a> <a [id]="text">two</a><br>now',
    ['See <a>one <b>{{name}}</b></a><a1>two</a1><br/>now'],
  ],
  [
    'Run <code>ng {{ name }}</code> for <span translate="no">Acme</span>',
    ['Run <code/> for <span/>'],
  ],
  [
    'Use &lt;b&gt; &amp;lt; &#123;name&#125; <b>a &lt;{{ name }}&gt;</b>',
    ['Use &lt;b> &amp;lt; &lbrace;name&rbrace; <b>a &lt;{{name}}></b>'],
  ],
  [
    'Click <button (click)="n = 2">here</button> to go on',
    ['Click <button>here</button> to go on'],
  ],
  ['One <!-- why --> sentence', ['One  sentence'], `<!-- why -->{{ 'k0' | translate }}`],
  ['<b>Bold</b>&ngsp;and&ngsp;plain, me&#64;home', ['<b>Bold</b> and plain, me@home']],
  [
    '<p ngPreserveWhitespaces> Two  spaces\n <b>and</b> <i>one</i> </p>',
    ['Two  spaces\n <b>and</b> <i>one</i>'],
  ],
  [
    `<input placeholder="Name" aria-label='Say "hi"'>`,
    ['Name', 'Say "hi"'],
    `<input [placeholder]="'k0' | translate" [attr.aria-label]="'k1' | translate">`,
  ],
  [
    `<img alt="Photo of {{ name }}" title="{{ ok ? 'New' : 'Old' }}" attr.aria-label="By {{ name }}">`,
    ['Photo of {{name}}', 'New', 'Old', 'By {{name}}'],
  ],
  [
    '<svg aria-label="Logo"><title>Our logo</title><text>Sales</text><path d="M0 0 Lz"/></svg>',
    ['Logo', 'Our logo', 'Sales'],
  ],
  [
    '<select><optgroup label="Fruit"><option value="a">Red apple</option></optgroup></select>',
    ['Fruit', 'Red apple'],
  ],
  [
    `You have {n, plural, =0 {no # 'files'} one {a file} other {{{ n }} files}}.`,
    [`You have {n, plural, =0 {no '#' 'files''} one {a file} other {{{n}} files}}.`],
  ],
  [
    '{kind, select, a {<b>First</b>} b {{n, plural, =0 {None}}}}',
    ['{kind, select, a {<b>First</b>} b {{n, plural, =0 {None} other {}}}}'],
  ],
  [
    '<p i18n="@@hi" title="Tip" i18n-title="@@tip">Hi {{ name }}</p>',
    ['Tip', 'Hi {{INTERPOLATION}}'],
    `<p [title]="'tip' | translate">{{ 'hi' | translate: { INTERPOLATION: $any(name) ?? '' } }}</p>`,
  ],
  [
    '<p i18n="@@a">Go <a href="/a">here</a> or <a href="/b"><b>there</b></a><br></p>',
    ['Go <a>here</a> or <a1><b>there</b></a1><br/>'],
  ],
  [
    '<p i18n="@@a">Sent {n, plural, =1 {once} other {often}}</p>',
    ['{VAR_PLURAL, plural, =1 {once} other {often}}', 'Sent {{ICU}}'],
  ],
  ['<i class="icon"></i> See <b>this</b> too <i></i>', ['See <b>this</b> too']],
  ['By <b><!-- phrasebook-ignore -->Acme</b>', ['By <b/>']],
  ['<p i18n="@@a"><!-- why -->Hi</p>', ['Hi'], `<p><!-- why -->{{ 'a' | translate }}</p>`],
  ['<b>All</b> {n, plural, other {files}} <hr>', ['<b>All</b>{n, plural, other {files}}']],
  ['<u><b>All</b> {n, plural, other {files}} <hr></u>', ['<b>All</b> {n, plural, other {files}}']],
  ['<hr> {n, plural, other {Files}} <hr>', ['{n, plural, other {Files}}']],
  ['Owed {{ -n }}, {{ !ok }}, {{ ok && name }}', ['Owed {{n}}, {{value}}, {{ok}}']],
  ['Status: @if (ok) {On} @else {Off}', ['Status:', 'On', 'Off']],
  [
    `@for (x of [{ title: 'Our docs', id: 'docs' }, { title: 'Help', id: 'help' }]; track x.title) {<a [id]="x.id">{{ x.title }}</a>}`,
    ['Our docs', 'Help'],
    `@for (x of [{ title: ('k0' | translate), id: 'docs' }, { title: ('k1' | translate), id: 'help' }]; track $index) {<a [id]="x.id">{{ x.title }}</a>}`,
  ],
  [
    `@for (x of ['Small', ok ? 'Large' : name]; track x; let i = $index) {<p [title]="x">Size {{ x }}</p>}`,
    ['Small', 'Large', 'Size {{x}}'],
  ],
  [
    `<p *ngFor="let x of ['Small', 'Large']; index as i">{{ x | uppercase }}</p>`,
    ['Small', 'Large'],
  ],
  [`@let label = ok ? 'Save' : 'Retry'; <p>{{ label }}</p>`, ['Save', 'Retry']],
  ['<a aria-label="X">x</a><svg alt="Logo"></svg>', ['X']],
  ['<svg><title>A chart</title></svg>', ['A chart']],
  ...['OK', 'OPEN', 'ALL', 'e-mail', 'read-only', 'step-by-step', 'pull-based', 'Drop-down'].map(
    (text) => [`<p>${text}</p>`, [text]],
  ),
  ['<option value="open">OPEN</option><option value="red">red</option>', ['OPEN', 'red']],
  [
    `<p>Save as PDF</p><p>{{ n }} GB</p><p>{{ ok ? 'PDF' : 'Text' }}</p>`,
    ['Save as PDF', '{{n}} GB', 'PDF', 'Text'],
  ],
  ['<p i18n="@@a" title="PDF" i18n-title="@@b">USD</p>', ['PDF', 'USD']],
  ['<p>Page 1 / 2</p><p>3 seats / 2 days</p>', ['Page 1 / 2', '3 seats / 2 days']],
  ['At most {{ MAX_SIZE }}', ['At most {{maxSize}}']],
];

for (const [template, messages, output] of CONVERTED) {
  test(`shows the same page for ${JSON.stringify(template)}`, async () => {
    const result = await assertSamePage(template);
    assert.deepEqual(
      [Object.values(result.catalog).sort(), result.listed],
      [[...messages].sort(), []],
    );
    if (output) assert.equal(result.output, output);
  });
}

for (const [template, reason] of [
  ['See <a #link>this</a>', /template reference/],
  ['See <b *ngIf="ok">this</b> now', /conditional/],
  ['Hello @if (ok) {dear} friend', /control flow/],
  ['<p i18n>Hello <b>@if (ok) {dear}</b></p>', /control flow/],
  ['<app-card>See <b>this</b></app-card>', /may project/],
  ['<option>See <b>this</b></option>', /cannot stand/],
  ['<svg><text>See <tspan>this</tspan></text></svg>', /cannot stand/],
  ['<textarea>Dear all</textarea>', /value of a field/],
  ['<p ngNonBindable>Write {{ this }}</p>', /ngNonBindable/],
  ['Type &#123;&#123;name&#125;&#125; here', /braces/],
  [`{{ n }} item{{ ok ? '' : 's' }}`, /plural/],
  ['Type &#123;name&#125;, {{ name }}', /braces/],
  ['{n, plural, other {Press &lt;Enter}}', /as HTML/],
  ['<br>{n, plural, other {Files}}', /void element/],
  [`@for (x of ['Small']; track x) {<p (click)="pick(x)">{{ x }}</p>}`, /also used as data/],
  [`@for (x of [{ a: 'Small' }]; track x) {<p [id]="f(x)">{{ x.a }}</p>}`, /also used as data/],
  [`@let mode = 'Dark'; @if (mode === kind) {<p>{{ mode }}</p>}`, /also used as data/],
  [`<p *ngFor='let x of ["Small"]'>{{ x }}</p>`, /double quotes/],
  ['Show <input> rows', /within the sentence/],
  ['<div appField label="Name"></div>', /attr\.label/],
  ['<p title="Name" [title]="name"></p>', /also bound/],
  ...[
    '<input placeholder="form-label-sm">',
    '<x-field label="cart.empty-hint" />',
    '<textarea placeholder="-----BEGIN KEY----- …"></textarea>',
    '<p>content_copy</p>',
    '<p>maxLength</p>',
    '<p>JSON</p>',
    '<input placeholder="(width - 2) * 1.5">',
    '<p>GitHub</p>',
    '<option>USD</option>',
    '<x-toggle value="ADMIN"> ADMIN </x-toggle>',
    `{{ ok ? 'LTR' : 'RTL' }}`,
    `<p [title]="ok ? 'CSV' : 'PDF'"></p>`,
    `<p title="{{ ok ? 'CSV' : 'PDF' }}"></p>`,
    `@for (x of ['EUR']; track x) {<p>{{ x }}</p>}`,
  ].map((template) => [template, /a name or a code/]),
]) {
  test(`lists ${template}`, () => {
    const { output, listed, catalog } = wrap(template);
    assert.deepEqual([output, catalog], [template, {}]);
    assert.match(listed[0].reason, reason);
    assert.deepEqual(findHardCoded({ file: 'a.html', text: template }), listed);
  });
}

test('leaves alone what is no text, is translated, or is silenced', () => {
  for (const text of [
    '<mat-icon>home</mat-icon><code>let it</code><pre>so be it</pre><style>a { color: red }</style>',
    '<p class="big one">https://a.example/b</p><p>12.5</p><p>10px</p><p>× – …</p><p>a@b.example</p>',
    '<input placeholder="http(s)://a.example"><p>{{ n }}px</p>',
    `{{ 'a b' | translate }} {{ (ok ? 'yes' : 'no') | translate }} {{ t('key') }} {{ d | age: 'short' }}`,
    `<p translate>some key</p><p [translate]="key">draft</p><p [class]="ok ? 'on' : 'off'"></p>`,
    `@for (x of ['home']; track x) {<mat-icon>{{ x }}</mat-icon><p [class]="x">{{ x | translate }}</p>}`,
    '<div translate="no" title="Acme"><p>Acme <b>Inc</b></p></div>',
    '<!-- phrasebook-ignore -->\n<p title="Acme">Acme</p><!-- phrasebook-ignore --> Acme <b>and</b> sons',
    '<p title="Acme Inc">Build {{ n }}</p><p>Acme Ltd</p>',
  ]) {
    const ignore = text.includes('Build') ? ['Acme *', 'Build'] : [];
    assert.deepEqual(findHardCoded({ file: 'a.html', text }, { ignore }), [], text);
  }
  const { catalog } = wrap(
    '<!-- phrasebook-ignore --><p>Acme</p><p>Next</p><p translate="no"><b translate="yes">Again</b></p>',
  );
  assert.deepEqual(Object.values(catalog), ['Next', 'Again']);
});

test('binds an input or an attribute, whichever the static value reached', () => {
  const targets = (template) =>
    wrap(template, { attributes: ['hint', 'data-tip'] }).output.match(/(?<=\[).*?(?=])/g);
  assert.deepEqual(targets('<mat-checkbox aria-label="All"/><mat-icon aria-label="Home"/>'), [
    'aria-label',
    'attr.aria-label',
  ]);
  assert.deepEqual(
    targets('<mat-tab label="One"/><b matTooltip="Two" hint="Three" data-tip="Four"></b>'),
    ['label', 'matTooltip', 'hint', 'attr.data-tip'],
  );
  assert.deepEqual(
    targets('<svg title="One"/><input type="submit" value="Send"><input value="Ada">'),
    ['attr.title', 'value'],
  );
});

test('converts what looks like a code in an attribute that the config calls text', () => {
  const { catalog } = wrap('<x-file kind="PDF" />', { attributes: ['kind'] });
  assert.deepEqual(Object.values(catalog), ['PDF']);
});

test('keeps a slotted element out of the sentence beside it', () => {
  const { catalog, imports } = wrap(
    '<a mat-list-item><span matListItemTitle>Inbox</span> Two new</a>',
  );
  assert.deepEqual([Object.values(catalog), imports], [['Inbox', 'Two new'], ['TranslatePipe']]);
});

test('keeps the words of ICU cases apart, for the key', () => {
  const { messages } = wrap('{n, plural, =0 {No files} other {<b>Many</b> files}}');
  assert.equal(messages[0].words, 'No files Many files');
});

test('reads and writes the escapes of an inline template', () => {
  const text = String.raw`x = '<p>It\'s\n caf\u00e9</p>\n<p>Two</p>';`;
  const [statement] = ts.createSourceFile('a.ts', text, ts.ScriptTarget.Latest, true).statements;
  const template = literalText(statement.expression.right);
  const { splices, messages } = wrap(template.text);
  assert.equal(
    applySplices(text, splices.map(template.toFile)),
    String.raw`x = '<p>{{ \'k0\' | translate }}</p>\n<p>{{ \'k1\' | translate }}</p>';`,
  );
  assert.deepEqual(
    messages.map((each) => [each.text, template.offsetOf(each.offset)]),
    [
      ["It's café", 8],
      ['Two', text.indexOf('Two')],
    ],
  );
});

test('changes nothing in a template that does not parse, or for a key that is refused', () => {
  for (const text of ['<p>Hello</b>', '<p [a]="1 +">Hello</p>']) {
    const { splices, error } = wrap(text);
    assert.deepEqual([splices, typeof error.message], [[], 'string']);
  }
  const { splices, listed } = wrapTemplate(
    { file: 'a.html', text: '<p i18n="@@a">Hello</p>' },
    () => undefined,
  );
  assert.deepEqual([splices, listed.map(({ offset }) => offset)], [[], [14]]);
});

test('any template shows the same page once wrapped, and a second run changes nothing', async () => {
  const signs = [
    'Word',
    'more',
    ' ',
    '\r\n  ',
    "'",
    '"',
    '#',
    '&#123;',
    '&#125;',
    '&lt;',
    '&gt;',
    '&amp;',
    'lt;',
    '&nbsp;',
    '&#64;',
    '. ',
  ];
  const values = ['{{ name }}', '{{ user?.name }}', "{{ ok ? 'Yes' : name }}", '{{ n | number }}'];
  const join = (item, minLength = 1) =>
    fc.array(item, { minLength, maxLength: 5 }).map((list) => list.join(''));
  const text = join(fc.constantFrom(...signs, ...signs, ...values, 'Some text '));
  // Angular itself fails on a brace within an ICU or under i18n.
  const braceless = text.map((each) => each.replace(/&#12\d;/g, ''));
  const { nodes } = fc.letrec((tie) => ({
    nodes: join(fc.oneof({ maxDepth: 3 }, text, text, tie('node'))),
    node: fc.oneof(
      fc
        .tuple(fc.constantFrom('b', 'span', 'div'), tie('nodes'))
        .map(([tag, inner]) => `<${tag}>${inner}</${tag}>`),
      text.map((title) => `<i title="${title.replaceAll('"', '&quot;')}">it</i>`),
      braceless.map((inner) => `<u i18n>Marked ${inner}</u>`),
      braceless.map((inner) => `{n, plural, =1 {One ${inner}.} other {Many}}`),
      tie('nodes').map((inner) => ` @if (ok) {<s></s>${inner}.}`),
      fc.constantFrom('<br>', '&ngsp;', '<!-- c -->', '<code>x y</code>'),
    ),
  }));
  let converted = 0;
  const property = fc.asyncProperty(nodes, fc.boolean(), async (template, allMessages) => {
    fc.pre(!wrap(`${template}<p>Probe</p>`).error?.message.match(/^(?!It would not)/));
    const { messages } = await assertSamePage(template, { allMessages }, STATES.slice(0, 2));
    converted += messages.length;
  });
  await fc.assert(property, { seed: 18, numRuns: 100 });
  assert.ok(converted > 80, `${converted} messages`);
});
