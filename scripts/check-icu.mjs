// Formats every ICU message of a folder's catalogs with the built library and with
// intl-messageformat, and compares. Run `npm run build` first.
import { join, resolve } from 'node:path';
import { IntlMessageFormat } from 'intl-messageformat';
import { readMessages } from './catalogs/expected.mjs';
import { findSets } from './catalogs/find-sets.mjs';
import { Failure, main } from './lib/commands.mjs';
import { createInjector } from './lib/node-app.mjs';

const TYPED = /{\s*([^\s{},]+)\s*,\s*(plural|select|selectordinal|number|date|time)\s*[,}]/g;
const COUNTS = [0, 1, 2, 3, 5, 11, 22, 100, 1.5, -1, 12345];

/** Our additions to ICU, undone: `{{name}}` outside a branch's own brace, and plain apostrophes. */
function toStrictIcu(text) {
  return text
    .replace(/(?<!(?:=\d+|zero|one|two|few|many|other)\s*){{\s*([\w.]+)\s*}}/g, '{$1}')
    .replace(/''?/g, "''");
}

function paramsFor(text, count) {
  const names = [...text.matchAll(/{\s*([^\s{},]+)\s*}/g)].map(([, name]) => [name, `‹${name}›`]);
  return Object.fromEntries([
    ...names,
    ...[...text.matchAll(TYPED)].map(([, name]) => [name, count]),
  ]);
}

function oracle(text, lang) {
  try {
    const format = new IntlMessageFormat(
      toStrictIcu(text),
      lang.replace('_', '-'),
      {},
      { ignoreTag: true },
    );
    return (params) => format.format(params);
  } catch {
    return undefined;
  }
}

await main(async () => {
  if (!process.argv[2]) throw new Failure('Usage: npm run check:icu -- <folder>');
  const { TranslateService, provideTranslateService } = await import('ngx-phrasebook');
  const { withIcu } = await import('ngx-phrasebook/icu');
  const i18n = createInjector(provideTranslateService({}, withIcu())).get(TranslateService);
  const folder = resolve(process.env.INIT_CWD ?? '', process.argv[2]);
  const counts = { same: 0, 'malformed for both': 0, different: 0 };

  for (const { prefix, suffix, langs } of findSets(folder)) {
    for (const lang of langs) {
      const messages = [...readMessages(join(folder, prefix + lang + suffix))];
      for (const [key, text] of messages.filter(([, each]) => each.match(TYPED))) {
        i18n.setTranslation(lang, { [key]: text });
        const expected = oracle(text, lang);
        const differs = COUNTS.map((count) => paramsFor(text, count)).find(
          (params) => i18n.instant(key, params, lang) !== (expected ? expected(params) : key),
        );
        if (differs)
          console.log(`${lang} ${key}: ${text}\n  gives ${i18n.instant(key, differs, lang)}`);
        counts[differs ? 'different' : expected ? 'same' : 'malformed for both']++;
      }
    }
  }
  console.log(
    Object.entries(counts)
      .map(([outcome, count]) => `${count} ${outcome}`)
      .join(', '),
  );
  if (counts.different || !counts.same) throw new Failure('The ICU check failed.');
});
