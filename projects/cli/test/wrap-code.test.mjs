import assert from 'node:assert/strict';
import { test } from 'node:test';
import { rejectedLines } from '../../ngx-phrasebook/test/types/compile.mjs';
import { app } from './support.mjs';
import { render } from './template-page.mjs';

const CORE = "import { Component, Injectable, inject, signal } from '@angular/core';\n";
const TOASTR = "import { ToastrService } from 'ngx-toastr';\n";
const RULE = { 'phrasebook.config.json': { rules: { 'hard-coded': 'error' } } };

function component(name, template, body, { before = '', heritage = '' } = {}) {
  return `${CORE}${before}@Component({ selector: 'x-${name}', template: \`${template}\` })
export class ${name} ${heritage} {
  ${body}
}
`;
}

const textsOf = (rows) => rows.map(({ text }) => text);

/** Wraps, and sees that a second run changes nothing and that `check` reports just what was listed. */
function wrapped(files) {
  const shop = app({ ...RULE, ...files });
  const first = shop.json('wrap');
  const again = shop.json('wrap');
  assert.deepEqual([again.files, again.listed], [[], first.listed]);
  assert.deepEqual(
    shop
      .json('check')
      .findings.map(({ rule, key }) => `${rule} ${key}`)
      .sort(),
    first.listed.map(({ text }) => `hard-coded ${text}`).sort(),
  );
  return { ...shop, ...first };
}

test('a field that only the template shows becomes a key, which --prune keeps', () => {
  const shop = wrapped({
    'src/menu.ts': "export const MENU = [{ name: 'Orders', url: '/orders' }];",
    'src/a.ts': component(
      'A',
      `<h1 [title]="heading">{{ heading | uppercase }}</h1><p>Now: {{ status() }}</p>
      @for (item of menu; track item.name) { <a (click)="go(item)">{{ item.name }}</a> }
      <th *ngFor="let column of columns; let i = index">{{ column.header }}</th>
      @if (error) { {{ error }} } {{ hint }} {{ columns.length }}`,
      `heading = 'Your shop';
  status = signal('Waiting');
  error = '';
  menu = [...MENU];
  columns: Column[] = [{ header: 'Price', field: 'price' }];
  get hint() { return this.error ? 'Try again' : 'Go on'; }
  go(item) { open(item.url); this.status.set('Gone'); this.heading = 'Goodbye'; }
  fail() { this.error = 'It failed'; sort(this.columns.map((each) => each.field)); }`,
      {
        before:
          "import { MENU } from './menu';\ninterface Column { header: string; field: 'price' }\n",
      },
    ),
  });
  assert.deepEqual(shop.listed, []);
  assert.match(shop.read('src/menu.ts'), /{ _ } from 'ngx-phrasebook'[^]*name: _\('a.orders'\)/);
  for (const part of [
    '[title]="heading | translate">{{ heading | translate | uppercase }}',
    '{{ item.name | translate }}',
    '{{ column.header | translate }}',
    '@if (error) { {{ error | translate }} } {{ hint | translate }} {{ columns.length }}',
    "heading: string = _('a.yourShop')",
    "status = signal<string>(_('a.waiting'))",
    "this.error = _('a.itFailed')",
    'imports: [TranslatePipe]',
  ])
    assert.ok(shop.read('src/a.ts').includes(part), `${part}\n${shop.read('src/a.ts')}`);
  assert.match(
    shop.read('src/a.ts'),
    /'a.now' \| translate: { status: [^|]*status\(\) \| translate\)/,
  );
  const before = shop.catalog('en');
  shop.json('extract', '--prune');
  assert.deepEqual(shop.catalog('en'), before);

  shop.write({
    'src/menu.ts': shop.read('src/menu.ts').replace('}]', "}, { name: 'Help', url: '/help' }]"),
  });
  assert.deepEqual(shop.json('wrap').files, ['src/menu.ts', 'public/i18n/en.json']);
});

test('the pipe lands after its expression, whatever stands before it', () => {
  const html =
    '<p>\r\n  &copy;&nbsp;{{\r\n label\r\n }}\r\n</p>\r\n<img alt="&lt;{{label}}" [title]="label">';
  const shop = wrapped({
    'src/a.ts': component('A', '', "label = 'Our shop';").replace(
      'template: ``',
      "templateUrl: 'a.html'",
    ),
    'src/a.html': html,
  });
  assert.equal(shop.read('src/a.html'), html.replaceAll('label', 'label | translate'));
});

test('a value that chooses a case of a message is no text', () => {
  const template = '{role, select, admin {All yours} other {Look only}}';
  assert.deepEqual(wrapped({ 'src/a.ts': component('A', template, "role = 'admin';") }).listed, []);
});

test('a field that may be compared, sent, stored or used as a key is listed', () => {
  const loop = (inner) => `@for (item of items; track item) { {{ item.label }} ${inner} }`;
  const list = "items = [{ label: 'TEXT' }];";
  const cases = [
    ['{{ label }}', "label = 'TEXT'; f() { return this.label === other; }"],
    ['{{ label }}', "label = 'TEXT'; f() { localStorage.x = this.label; }"],
    ['{{ label }}', "label = 'TEXT'; f() { send(this); }"],
    ['{{ label }}', "label = 'TEXT'; f() { const { label } = this; send(label); }"],
    ['{{ label }}', "label = 'TEXT'; f(name) { send(this[name]); }"],
    ['{{ label }}', "label = 'TEXT'; f(reply) { this.label = reply.text; }"],
    ['{{ label }}', "label = ''; f() { send((this.label = 'TEXT')); }"],
    ['{{ label }}', "label = ''; f() { done((_) => { this.label = 'TEXT'; }); }"],
    ['{{ label }}', "label = 'TEXT'; f() { this.g(1, this.label); } g(...all) { send(all); }"],
    ['{{ label }}', "label = 'TEXT'; f() { this.g(this.label); } g() { send(arguments); }"],
    ['{{ label }}', "label = 'TEXT'; f() { this.g(...xs, this.label); } g(a, b, c) { send(c); }"],
    ['{{ label }}', "@Input() label = 'TEXT';"],
    ['{{ label() }}', "label = input('TEXT');"],
    ['{{ label }}', "label: 'TEXT' | 'x' = 'TEXT';"],
    ['{{ label }} {{ label.length }}', "label = 'TEXT';"],
    ['{{ label }} {{ prices[label] }}', "label = 'TEXT';"],
    ['{{ label }} <input [(ngModel)]="label">', "label = 'TEXT';"],
    ['{{ label }} <i (click)="label = other"></i>', "label = 'TEXT';"],
    ['{{ label }} <x-tab [title]="label" />', "label = 'TEXT';"],
    ['{{ label }} @switch (label) {}', "label = 'TEXT';"],
    ['{{ label }} <i #label></i>', "label = 'TEXT';"],
    ['<select><option>{{ label }}</option></select>', "label = 'TEXT';"],
    ['<textarea>{{ label }}</textarea>', "label = 'TEXT';"],
    [loop('<x-row [item]="item" />'), list],
    [loop('<i (click)="picked.emit(item)"></i>'), list],
    [loop('<i (click)="pick(item)"></i>'), `${list} pick(one) { send({ one }); }`],
    [loop('{{ items | json }}'), list],
    [loop('{{ items.at(0).label }}'), list],
    [loop(''), `${list} f(x) { return this.items.some((each) => each.label === x); }`],
    [loop(''), `${list} f() { for (const each of this.items) send(each.label); }`],
    [loop(''), `${list} f(more) { this.items.push(more); }`],
    [loop(''), "items = [{ label: 'TEXT' }, { label: user.name }];"],
    [loop(''), "items = [{ label: 'TEXT', ...defaults }];"],
    [loop(''), "items = [{ label: 'TEXT', run() { send(this.label); } }];"],
    [loop(''), "items: PackageItem[] = [{ label: 'TEXT' }];"],
    [loop(''), 'items = ALL;', { before: "const ALL = [{ label: 'TEXT' }];\nsend(ALL);\n" }],
    ['<i *ngFor="let item of items; trackBy: send">{{ item.label }}</i>', list],
    ['<i *ngFor="let item of items as all">{{ item.label }} {{ all | json }}</i>', list],
    ['{{ label }}', "label = 'TEXT';", { heritage: 'extends Unknown' }],
    ['{{ label }}', "label = 'TEXT';", { before: 'class B { label; }\n', heritage: 'extends B' }],
    ['{{ user.name }}', "user = { name: 'TEXT' };"],
  ];
  const files = cases.map(([template, body, more], index) => [
    `src/c${index}.ts`,
    component(`C${index}`, template, body, more).replaceAll('TEXT', `Case ${index} stays`),
  ]);
  const { converted, listed } = wrapped(Object.fromEntries(files));
  assert.deepEqual(converted, []);
  assert.deepEqual(textsOf(listed).sort(), cases.map((_, index) => `Case ${index} stays`).sort());
});

test('a field that a parent, a subclass or a test reads is listed', () => {
  const shows = (name) => component(name, '{{ label }}', `label = 'Text of ${name}';`);
  const { converted, listed } = wrapped({
    'src/a.ts': shows('A'),
    'src/parent.ts': component('Parent', '<x-A #a (click)="send(a.label)" />', ''),
    // Its text names the class D, and is gone in the second run.
    'src/e.ts': component('E', '{{ tip.label }}', "tip = { label: 'Ask D' };"),
    'src/b.ts': shows('B'),
    'src/sub.ts': "import { B } from './b';\nexport class Sub extends B {}",
    'src/c.ts': shows('C'),
    'src/c.spec.ts': "import { C } from './c';\nexpect(make(C).label).toBe('Text of C');",
    'src/d.ts': component('D', '{{ label }}', "label = 'Text of D';", {
      before: 'class Base { id = 1; }\n',
      heritage: 'extends Base implements OnInit',
    }),
  });
  assert.deepEqual(textsOf(converted), ['Text of D', 'Ask D']);
  assert.deepEqual(textsOf(listed), ['Text of A', 'Text of B', 'Text of C']);
});

test('with typed keys a field is converted if it still compiles, and else the report says why', () => {
  const template = `{{ heading | uppercase }} {{ status() }} {{ note() }} {{ hint }} {{ tooltip() }}
    @for (item of menu; track item.url) { {{ item.label }} } <a [title]="tips[1].hint"></a>
    {{ labels.open }} {{ caption }} {{ title }} {{ error }} {{ message() }} {{ tabs[0].label }}`;
  const body = `ok = true;
  heading = 'Your shop';
  status = signal('Waiting');
  note = computed(() => (this.ok ? 'All is well' : null));
  menu = [...MENU, { label: 'Help', url: '/help' }];
  tips = [{ id: 1, hint: 'Ask us' }, { id: 2 }];
  labels = { open: 'Open' } as const;
  get hint() { return this.ok ? 'Go on' : 'Try again'; }
  tooltip() { return 'More about it'; }
  caption: string = 'Left as declared';
  title = 'Left as set again';
  get error() { return this.ok ? '' : 'Left as empty'; }
  message = signal<string>('Left as a signal');
  tabs = [{ label: 'Left as a list' }, { label: '' }];
  leave() { this.title = 'Left as set later'; }`;
  const before = `import { computed } from '@angular/core';
import { UpperCasePipe } from '@angular/common';
const MENU = [{ label: 'Orders', url: '/orders' }];\n`;
  const code = component('A', template, body, { before });
  const shop = app({ 'src/a.ts': code.replace('template:', 'imports: [UpperCasePipe], $&') });
  shop.run('types');
  const lines = shop.run('wrap').stdout.split('\n');

  assert.deepEqual(Object.values(shop.catalog('en').a).sort(), [
    ...['All is well', 'Ask us', 'Go on', 'Help', 'More about it', 'Open', 'Orders'],
    ...['Try again', 'Waiting', 'Your shop'],
  ]);
  assert.deepEqual(
    lines.flatMap((line) => /"(.*)" was left\. The app has typed keys/.exec(line)?.[1] ?? []),
    code.match(/Left as [\w ]+/g),
  );
  assert.deepEqual(shop.json('wrap').files, []);
  const written = {
    'main.ts': `${shop.read('src/a.ts')}_('a.wrong');`,
    'keys.d.ts': shop.read('src/translation-keys.d.ts'),
  };
  assert.deepEqual(rejectedLines(written), ["_('a.wrong');"]);
});

test('the report says why the fields of a component cannot get the pipe', () => {
  const code = component('A', '{{ label }}', "label = 'Your shop';");
  const shop = app({ 'src/a.ts': code.replace('template:', 'standalone: false, $&') });
  assert.match(shop.run('wrap').stdout, /"Your shop" was left\. .*NgModule/);
});

test('a field stays as it is in an element that is left alone', () => {
  const template = `<b class="notranslate" [title]="title">{{ label }}</b>
    <i class="icon">{{ heading }}</i><var>{{ caption }}</var>`;
  const body = "title = 'Acme'; label = 'Acme Ltd'; heading = 'Home'; caption = 'Total';";
  assert.deepEqual(wrapped({ 'src/a.ts': component('A', template, body) }).converted, []);
});

test('a toast keeps its quotes where all messages are ICU, and names its params', async () => {
  const main = `import { provideTranslateService } from 'ngx-phrasebook';
import { withIcu } from 'ngx-phrasebook/icu';
provideTranslateService({}, withIcu({ allMessages: true }));`;
  const body =
    "f(name, n) { alert(`It's '${name.trim()}', '' or ${n.toString()} of ${MAX_SIZE}`); }";
  const shop = wrapped({ 'src/main.ts': main, 'src/a.ts': component('A', '', body) });
  const catalog = { k: shop.converted[0].text };
  assert.equal(
    await render(
      `{{ 'k' | translate: { name: 'Ada', n: 1, maxSize: 2 } }}`,
      {},
      { catalog, imports: ['TranslatePipe'] },
      { allMessages: true },
    ),
    "It's 'Ada', '' or 1 of 2",
  );
});

test('a toast gets the service injected, where that is safe', () => {
  const service = (name, more = '') => `${CORE}${TOASTR}@Injectable()
export class ${name} ${more} {
  toastr = inject(ToastrService);
  save() { this.toastr.success('Saved by ${name}', 'Done'); }
}
`;
  const shop = wrapped({
    'src/a.ts': service('A'),
    'src/a.spec.ts': "import { A } from './a';\nTestBed.configureTestingModule({});",
    'src/b.ts': service('B', 'extends Base'),
    'src/c.ts': `${service('C')}class Sub extends C {}\nnew Sub();`,
    'src/d.ts': service('D'),
    'src/auth.ts':
      "import { D } from './d';\nexport const auth: HttpInterceptorFn = () => inject(D);",
    'src/e.ts': service('E').replace('ngx-toastr', './own'),
    'src/own.ts': 'export class ToastrService { success(text) { send(text); } }',
  });
  assert.match(
    shop.read('src/a.ts'),
    /{\n {2}private readonly translate = inject\(TranslateService\);\n[^]*success\(this.translate.instant\('a.saved'\), this.translate.instant\('a.done'\)\)/,
  );
  assert.match(shop.read('src/a.spec.ts'), /providers: \[provideTranslateTesting\(/);
  assert.match(shop.read('src/b.ts'), /readonly #translate = [^]*this.#translate.instant/);
  assert.deepEqual(
    [...new Set(shop.listed.map(({ file }) => file))],
    ['src/c.ts', 'src/d.ts', 'src/e.ts'],
  );
});

test('other texts are listed by file, and what no reader sees is not', () => {
  const shop = wrapped({
    'src/nav.ts': `export const nav = [
  { name: 'Dashboard', url: '/dashboard', icon: 'cil-home', badge: { color: 'info', text: 'NEW' } },
  { data: { title: 'Übersicht' }, labels: ['May', 'June'], city: '北京', seen: '5 minutes ago' },
];
export const tell = (n) => report(\`Found \${n} rows\`);
// phrasebook-ignore
export const sample = [
  { name: 'Ada Lovelace' },
];`,
    'src/noise.ts': `console.log('Loading the list', { label: 'Slow one' });
this.logger.warn('Took too long');
if (event.key === 'Escape' || ['Up Arrow'].includes(x)) throw new Error('Not allowed here');
switch (x) { case 'Not Found': throwError(() => 'Bad argument'); }
const token = new InjectionToken('The app config');
const a = { id: 'Main', class: 'btn btn-primary', url: 'https://a.example/B c', type: 'Bearer' };
const b = ['d-flex align-items-center gap-2', 'MMM d, y', '1px solid Red', 'M0 0 L9 9 Z', 'userName'];
const c = { DAILY: 'Daily', 'Some Key': prices['Green tea'] };
type State = 'In progress';
headers.set('Content-Type', 'text/plain');`,
    'src/nav.spec.ts': "it('Shows the menu', () => {});",
    'src/testing/users.ts': "export const users = [{ name: 'Test User' }];",
  });
  assert.deepEqual(textsOf(shop.listed), [
    ...['Dashboard', 'NEW', 'Übersicht', 'May', 'June', '北京', '5 minutes ago'],
    'Found {{n}} rows',
  ]);
  assert.deepEqual(
    shop
      .run('wrap')
      .stdout.split('\n')
      .filter((line) => line.includes('src/')),
    ['src/nav.ts: 8 texts in code were left: "Dashboard", "NEW", "Übersicht", …'],
  );
});
