import assert from 'node:assert/strict';
import { basename } from 'node:path';
import { test } from 'node:test';
import { launchBrowser } from '../../scripts/lib/browser.mjs';
import { MATERIAL, buildOriginal, newUntranslatedApp, record } from './wrap-app.mjs';
import { linesAroundSwitch } from './wrap-code-page.mjs';

const list = (text) => text.trim().split(/\s*[|\n]\s*/);
const words = (text) => [...new Set(text.match(/[a-z]+/gi))].sort();

/** Every text for readers in the generated templates, with `…` for a param; model-labelled. */
const GENERATED_TEXTS = list(`
  Hello, … | Congratulations! Your app is running. 🎉 | Divider | Github | X | Youtube
  Explore the Docs | Learn with Tutorials | Prompt and best practices for AI | CLI Docs
  Angular Language Service | Angular DevTools
  Shipping Information | Company | First name | Last name | Address | Address 2 | City | State | Postal Code
  First name is required | Last name is required | Address is required | City is required | State is required
  + Add C/O, Apt, Suite, Unit | Free Shipping | Priority Shipping | Next Day Shipping | Submit
  Dashboard | Toggle menu | Expand | Remove | Card Content Here
  Menu | Link 1 | Link 2 | Link 3 | Toggle sidenav | Side nav toggle icon | shop
  Elements | Id | Name | Select page
  Toggle … | …icon
  Thanks!
`);

/** Pseudo-localisation accents every letter of a message, so these are all the words of other origin. */
const NOT_FROM_TEMPLATES = {
  '': { data: 'shop' },
  'address-form': {},
  dashboard: { data: 'Card', icons: 'more_vert' },
  navigation: { icons: 'menu' },
  table: {
    data: 'Hydrogen Helium Lithium Beryllium Boron Carbon Nitrogen Oxygen Fluorine Neon',
    material: 'Items per page, of, Previous, Next, Sort',
  },
  tree: { data: 'components angular angularjs src', icons: 'chevron_right expand_more folder' },
  kinds: {
    data: 'Ada ADA Bob Eve EVE false <i>{{name}}</i>',
    icons: 'delete home settings',
    likeMarkup: '<fresh> {braces}',
    untouched: 'keep this, https://example.com/docs, npm start, Ctrl, Acme',
  },
  marked: { data: 'Ada Acme' },
};

const isGenerated = ({ file }) =>
  new RegExp(`^src/app/(app\\.(html|ts)$|(${MATERIAL.join('|')})/)`).test(file);

/** One build serves English, `?de` and `?pseudo`. */
function chooseByQuery(config) {
  return `import { withDebug } from 'ngx-phrasebook';\n${config}`
    .replace("lang: 'en'", "lang: location.search === '?de' ? 'de' : 'en'")
    .replace(
      'withPreload(),',
      "$& ...(location.search === '?pseudo' ? [withDebug({ mode: 'pseudo' })] : []),",
    );
}

test('ng add, wrap and export translate an app that had no keys', async (t) => {
  const app = await newUntranslatedApp();
  const builds = buildOriginal(app);

  app.phrasebook('import', 'messages.xlf', '--as-source');
  app.phrasebook('import', 'messages.de.xlf', '--as-source');
  const wrap = () => JSON.parse(app.phrasebook('wrap', '--json')).projects[0];
  const report = wrap();

  await t.test('it takes the texts of the generated code, and nothing else', (t) => {
    const [converted, listed] = [report.converted, report.listed].map((rows) =>
      rows.filter(isGenerated),
    );
    const taken = converted.map(({ text }) => text.replace(/{{.*?}}/g, '…').replace(/<.*?>/g, ''));
    const wrong = taken.filter((text) => !GENERATED_TEXTS.includes(text));
    const missed = GENERATED_TEXTS.filter((text) => !taken.includes(text));
    t.diagnostic(
      `${taken.length} converted, ${listed.length} listed, ${wrong.length} wrongly taken (model-labelled)`,
    );
    assert.deepEqual({ wrong, missed }, { wrong: [], missed: [] });
  });

  await t.test('it lists the texts in code that it cannot follow, and the sample data', () => {
    const lineOf = ({ file, line }) => app.read(file).split('\n')[line - 1];
    const firstAndCount = {};
    for (const { file, text } of report.listed) (firstAndCount[basename(file)] ??= [text, 0])[1]++;
    assert.deepEqual(firstAndCount, {
      'address-form.component.ts': ['Alabama', 59],
      'app.routes.ts': ['All kinds of text', 1],
      'app.ts': ['shop', 1],
      'code.ts': ['Extra large', 1],
      'dashboard.component.ts': ['Card 1', 8],
      'kinds.ts': ['Ada', 3],
      'marked.ts': ['Ada', 2],
      'table-datasource.ts': ['Hydrogen', 20],
    });
    for (const row of report.listed) assert.ok(lineOf(row).includes(row.text), lineOf(row));
  });

  await t.test('a second run changes nothing', () => {
    const before = app.files();
    const { converted, listed } = wrap();
    assert.deepEqual({ converted, listed }, { converted: [], listed: report.listed });
    assert.deepEqual(app.files(), before);
  });

  await t.test('the export has every text, with the notes and translations of i18n', () => {
    app.phrasebook('export', '--lang', 'de', '--out', 'de.xlf');
    const units = app.read('de.xlf').match(/<trans-unit[^]*?<\/trans-unit>/g);
    const unitOf = (key) => units.find((unit) => unit.includes(`"${key}"`));
    assert.deepEqual(
      report.converted.filter(({ key }) => !unitOf(key)),
      [],
    );
    for (const part of ['Your basket', 'Ihr Korb', 'Heads the basket', 'page title'])
      assert.ok(unitOf('basket.title').includes(part), part);
  });

  assert.match(app.read('tsconfig.json'), /"strictTemplates": true/);
  app.edit('src/app/app.config.ts', chooseByQuery);
  const ofCode = report.converted.filter(({ key }) => key.startsWith('code.'));
  app.write({
    'src/i18n/de.json': {
      ...JSON.parse(app.read('src/i18n/de.json')),
      ...Object.fromEntries(ofCode.map(({ key, text }) => [key, `de ${text}`])),
    },
  });
  const wrapped = app.build('dist/wrapped');
  const browser = await launchBrowser();
  t.after(() => browser.close());
  const pages = ['marked'];
  const [original, english, pseudo, originalGerman, german] = await Promise.all([
    record(browser, builds.en),
    record(browser, wrapped),
    record(browser, wrapped, { query: '?pseudo' }),
    record(browser, builds.de, { pages }),
    record(browser, wrapped, { query: '?de', pages }),
  ]);

  for (const [name, others] of Object.entries(NOT_FROM_TEMPLATES)) {
    await t.test(`/${name} reads as before, also after clicks`, () => {
      assert.deepEqual(english[name], original[name]);
    });
    await t.test(`/${name} has no unmarked text in pseudo-localisation`, () => {
      const shown = pseudo[name].flatMap(({ texts }) => texts).join('\n');
      assert.match(shown, /⟦/);
      assert.deepEqual(words(shown), words(Object.values(others).join(' ')));
    });
  }

  await t.test('the texts of TypeScript follow a switch, and a compared one stays', async () => {
    assert.deepEqual(await linesAroundSwitch(browser, wrapped), {
      english: list(`
        Fill it in | New order | Open orders | Archive | Price | State: Unsaved | Extra large | +`),
      german: list(`
        de Fill it in | de New order | de Open orders | de Archive | de Price | de State: de Unsaved
        Extra large | +`),
      clicked: list(`
        de Look below | de Saved order | de Open orders | de Archive | de Price | de State: de Stored
        de It may not fit | Extra large | + | de Saved 2 rows`),
    });
  });

  await t.test('the German of @angular/localize has come over', () => {
    assert.ok(originalGerman.marked[1].texts.includes('Geändert vor 3 Minuten von Ada'));
    assert.deepEqual(german, originalGerman);
  });
});
