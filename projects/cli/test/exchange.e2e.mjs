import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import iconv from 'iconv-lite';
import { app } from './support.mjs';

const EN = { hi: 'Hello {{name}}', bye: 'Bye' };
const DE = { hi: 'Grüß {{name}}', bye: 'Tschüss' };

const xliff = (units, lang = 'de') =>
  `<xliff version="1.2"><file target-language="${lang}"><body>${units}</body></file></xliff>`;
const unit = (id, target, attributes = '') =>
  `<trans-unit id="${id}"><source>${EN[id]}</source><target ${attributes}>${target}</target></trans-unit>`;
const po = (charset) =>
  `msgid ""\nmsgstr "Language: de\\nContent-Type: text/plain; charset=${charset}\\n"\n\nmsgctxt "hi"\nmsgid "Hello {{name}}"\nmsgstr ""\n"Grüß "\n"{{name}}"\n\nmsgctxt "bye"\nmsgid "Bye"\nmsgstr "Tschüss"\n\n#~ msgid "old"\n#~ msgstr "alt"\n`;
const CSV = 'key,translation (de)\nhi,Grüß {{name}}\nbye,Tschüss\n';

function deliver(content, de = {}) {
  const project = app({}, { en: EN, de });
  writeFileSync(join(project.cwd, 'in'), content);
  return project;
}

const staleKeys = ({ json }) =>
  json('check')
    .findings.filter(({ rule }) => rule === 'stale')
    .map(({ key, lang }) => `${lang} ${key}`);

test('exports notes, locations and protected placeholders', () => {
  const code = `import { defineTranslations } from 'ngx-phrasebook';\ndefineTranslations('p', { a: { text: '<b>{{n}}</b>', description: 'Why', meaning: 'verb' } });`;
  const { run, read } = app({ 'src/a.ts': code }, { en: {}, ar: {} });
  assert.equal(run('export', '--lang', 'ar', '--out', 'a.po').status, 1);
  run('extract');
  const parts = {
    xliff: '<ph id="2">{{n}}</ph>',
    xliff2: '<ph id="2" dataRef="d2" disp="{{n}}"/>',
    po: 'msgctxt "p.a"',
    csv: '\uFEFF"key"',
    xmb: '<ph name="N">',
  };
  for (const [format, part] of Object.entries(parts)) {
    run('export', '--lang', 'ar', '--format', format, '--out', 'out');
    for (const expected of [part, 'Why', 'verb', 'src/a.ts'])
      assert.ok(read('out').includes(expected), `${format}: ${expected}`);
  }
});

test('keeps what a spreadsheet would run or rewrite as text', () => {
  const texts = ['=1+1', '+x', '-x', '@x', ' =x', "'=x", '007', '1/2', 'TRUE'];
  const { run, read } = app(
    {},
    { en: { ...texts.reduce((all, text, n) => ({ ...all, [`k${n}`]: text }), {}) } },
  );
  run('export', '--lang', 'de', '--out', 'a.csv');
  for (const text of texts) assert.ok(read('a.csv').includes(`"'${text}"`), text);
});

const SAME = {
  'CSV with semicolons, a title, empty rows and other columns':
    'Our texts;;\n\n Target ;Remark;KEY\n;;\nGrüß {{name}};"a;b";hi\n\nTschüss;; bye \n',
  'tab-separated UTF-16': iconv.encode(
    CSV.replaceAll(',', '\t').replace('(de)', '（de）'),
    'utf-16le',
    { addBOM: true },
  ),
  'CSV with a column per language': 'key,en,fr,de\nhi,,x,Grüß {{name}}\nbye,,x,Tschüss\n',
  'PO in the code page that it names': iconv.encode(
    po('ISO-8859-1').replaceAll('\n', '\r\n'),
    'latin1',
  ),
  'XLIFF 1.2 with prefixes, groups, segments and CDATA': `\n<?xml version="1.0"?><x:xliff xmlns:x="urn:oasis:names:tc:xliff:document:1.2" version="1.2"><x:file target-language="de-DE"><x:body><x:group>
<x:trans-unit id="7" resname="hi"><x:source>Hello <x:ph id="1">{{name}}</x:ph></x:source><x:target><x:mrk mtype="seg">Grüß</x:mrk> <x:mrk mtype="seg"><x:x id="1"/></x:mrk></x:target>
<x:alt-trans><x:target>No</x:target></x:alt-trans></x:trans-unit></x:group>
<x:trans-unit id="bye"><x:source>Bye</x:source><x:target>\n    <![CDATA[Tschüss]]>\n  </x:target></x:trans-unit></x:body></x:file></x:xliff>`,
  'XLIFF 2.0 with reordered segments': `<xliff xmlns="urn:oasis:names:tc:xliff:document:2.0" version="2.0" trgLang="de"><file id="f"><group id="g"><unit id="hi"><originalData><data id="d">{{name}}</data></originalData>
<segment><source><ph id="1" dataRef="d"/></source><target order="3"><ph id="1"/></target></segment><ignorable><source> </source></ignorable><segment><source>Hello</source><target order="1">Grüß</target></segment></unit></group>
<unit id="bye"><segment><source>Bye</source><target>Tschüss</target></segment></unit></file></xliff>`,
  'XTB with its DTD': iconv.encode(
    `<?xml version="1.0" encoding="windows-1252"?><!DOCTYPE translationbundle [<!ELEMENT translationbundle (translation)*><!ATTLIST translationbundle lang CDATA #REQUIRED>]>
<translationbundle lang="de"><translation id="hi">Grüß <ph name="NAME"/></translation><translation id="bye">Tschüss</translation></translationbundle>`,
    'windows-1252',
  ),
};
for (const [name, content] of Object.entries(SAME)) {
  test(`reads ${name}`, () => {
    const { json, catalog } = deliver(content);
    assert.equal(json('import', 'in', '--lang', 'de').status, 0);
    assert.deepEqual(catalog('de'), DE);
  });
}

const REFUSED = {
  '--encoding': iconv.encode(CSV, 'windows-1252'),
  'does not name its language.*--lang': 'key,translation\nhi,x',
  '"fr", "de".*--lang': 'key,fr,de\nhi,x,y',
  '--lang de or --lang de-CH': xliff(unit('bye', 'x'), 'de-CH'),
  'not a language id': xliff(unit('bye', 'x'), '../x'),
  'Entities are not resolved': `<!DOCTYPE xliff [<!ENTITY x SYSTEM "angular.json">]>${xliff(unit('bye', '&x;'))}`,
  'in:1: this is not well-formed': xliff(unit('bye', '<b>')),
  'in:8: this is not a line of a PO': po('UTF-8').split('}}"\n\n')[0],
  'Invalid Closing Quote': 'key,de\nhi,"Sag ""Hallo\nbye,"Ciao"',
  'is empty': '',
  'CSV UTF-8': 'PK\x03\x04',
};
for (const [message, content] of Object.entries(REFUSED)) {
  test(`refuses a file, and writes nothing: ${message}`, () => {
    const { run, catalog } = deliver(content);
    const { status, stderr } = run('import', 'in');
    assert.match(stderr, new RegExp(message));
    assert.deepEqual([status, catalog('de')], [2, {}]);
  });
}

test('takes a bare language for its one regional catalog, unless the script differs', () => {
  const { json } = app({ in: 'key,translation\nbye,x' }, { en: EN, ar_AE: {}, 'zh-TW': {} });
  assert.deepEqual(
    ['ar', 'zh'].map((lang) => json('import', 'in', '--lang', lang).added[0].lang),
    ['ar_AE', 'zh'],
  );
});

test('refuses a file in another language than --lang', () => {
  assert.match(deliver(CSV).run('import', 'in', '--lang', 'fr').stderr, /says that it is in "de"/);
});

test('lets no empty, fuzzy, damaged or doubled target erase a translation', () => {
  const files = [
    xliff(unit('hi', ' ') + unit('bye', 'Draft', 'state="needs-review-translation"')),
    xliff(unit('hi', 'Hello {{name}}', 'state="new"') + unit('bye', 'A') + unit('bye', 'B')),
    po('UTF-8')
      .replace('Tschüss', '')
      .replace('Grüß', 'Draft')
      .replace('msgctxt', '#, fuzzy\nmsgctxt'),
    xliff(unit('hi', '??') + unit('bye', '<mrk mtype="seg">Eins.</mrk> <mrk mtype="seg"/>')),
    'key,translation (de)\nhi,???? ?? {{name}}\nbye,#NAME?',
  ];
  for (const content of files) {
    const { json, catalog } = deliver(content, DE);
    assert.deepEqual([json('import', 'in').skipped.length, catalog('de')], [2, DE]);
  }
});

test('reports problems by name; --strict and --dry-run write nothing', () => {
  const { run, catalog } = deliver(
    'key,de\nhi,Hallo {{Name}}\nbye,"{n, plural, one {x}}"\nnope,x',
    { bye: 'Alt' },
  );
  for (const flag of ['--strict', '--dry-run'])
    assert.deepEqual([run('import', 'in', flag).status, catalog('de')], [1, { bye: 'Alt' }]);
  assert.equal(
    run('import', 'in').stdout,
    `+ de hi
~ de bye
! de hi lacks the placeholder "name" and has the unknown placeholder "Name".
! de bye is malformed ICU: missing other clause.
! de nope is not a key of the source catalog. It is left out.
1 added, 1 changed, 0 unchanged, 1 skipped (0 empty), 3 problems.
Wrote public/i18n/de.json
Wrote phrasebook.lock
`,
  );
});

test("starts a new language in the source's shape, scopes and lists included", () => {
  const { json, catalog } = app(
    { in: 'key,fr\ndays.0,lun\ndays.1,mar\ncart.a.b,B' },
    { en: { days: ['Mon', 'Tue'] }, 'cart/en': { a: { b: 'x' } } },
  );
  json('import', 'in');
  assert.deepEqual(
    [catalog('fr'), catalog('cart/fr')],
    [{ days: ['lun', 'mar'] }, { a: { b: 'B' } }],
  );
});

test('a changed source text makes its translations stale, until each is edited or confirmed', () => {
  const project = app({}, { en: EN, de: DE, fr: DE, it: DE });
  const { run, write, read } = project;
  run('extract');
  write({
    'public/i18n/en.json': { ...EN, bye: 'See you' },
    'public/i18n/fr.json': { ...DE, bye: 'À plus' },
  });
  run('extract');
  assert.deepEqual(staleKeys(project), ['de bye', 'it bye']);

  for (const format of ['xliff', 'xliff2', 'po', 'csv']) {
    assert.equal(
      project.json('export', '--lang', 'de', '--pending', '--format', format, '--out', 'out')
        .messages,
      1,
    );
    run('import', 'out');
    assert.deepEqual(staleKeys(project), ['de bye', 'it bye'], format);
  }
  write({ out: read('out').replace('"stale"', '') });
  run('import', 'out');
  assert.deepEqual(staleKeys(project), ['it bye']);
});

test('a translation is stale on arrival if its source changed while it was away', () => {
  const project = deliver(xliff(unit('bye', 'Tschüss')));
  project.write({ 'public/i18n/en.json': { bye: 'See you' } });
  project.run('import', 'in');
  assert.deepEqual(staleKeys(project), ['de bye']);
});

test('git merges the lock files of two branches that each imported a language', () => {
  const { run, write, read, cwd } = app(
    { de: CSV, fr: CSV.replace('(de)', '(fr)') },
    { en: { ...EN, a: 'A' }, de: { a: 'x' }, fr: {} },
  );
  run('extract');
  const base = read('phrasebook.lock');
  run('import', 'de');
  write({
    base,
    ours: read('phrasebook.lock'),
    'phrasebook.lock': base,
    'public/i18n/de.json': { a: 'x' },
  });
  run('import', 'fr');
  assert.equal(
    spawnSync('git', ['merge-file', 'ours', 'base', 'phrasebook.lock'], { cwd }).status,
    0,
  );
  assert.equal(read('ours').match(/^\S{8} \S{6}$/gm).length, 5);
});

test('reads version 1 of the lock file, and refuses a later one', () => {
  const lock = (version) => ({
    'phrasebook.lock': `# phrasebook.lock ${version}\n\n[public/i18n de]\nd1fvzDaJ AAAAAA\n`,
  });
  assert.deepEqual(staleKeys(app(lock(1), { en: EN, de: DE })), ['de bye']);
  assert.match(app(lock(2)).run('check').stderr, /Update ngx-phrasebook-cli/);
});
