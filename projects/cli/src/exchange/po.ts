import { type GetTextTranslations, po } from 'gettext-parser';
import { Failure, shownPath } from '@phrasebook/tooling';
import { assertUnitCount } from './limits';
import { poEntries } from './po-entries';
import type { Delivery, ReadContext, Returned, Shipment } from './units';

/**
 * Gettext demands that source and translation agree on a line break at either end. Where they do
 * not, an invisible word joiner goes outside it, and comes off again on import.
 */
function guard(text: string, other = text): string {
  const start = /^\u2060+\n/.test(text) || (text.startsWith('\n') && !other.startsWith('\n'));
  const end = /\n\u2060+$/.test(text) || (text.endsWith('\n') && !other.endsWith('\n'));
  return (start ? '\u2060' : '') + text + (end ? '\u2060' : '');
}

function unguard(text: string): string {
  return text.replace(/^\u2060(?=\u2060*\n)/, '').replace(/(?<=\n\u2060*)\u2060$/, '');
}

export function writePo({ sourceLang, lang, catalog, units }: Shipment): string {
  const translations: GetTextTranslations['translations'] = Object.create(null);
  for (const { key, source, target, isStale, description, meaning, places } of units) {
    const all = key + source + target;
    if (all.includes('\0') || all.includes('\x04'))
      throw new Failure(
        `"${key}" has a control character that PO cannot hold. Use another --format.`,
      );
    const msgid = guard(source, target);
    const comments = {
      extracted: [description, meaning && `Meaning: ${meaning}`].filter(Boolean).join('\n'),
      reference: places.map(({ file, line }) => `${file}:${line}`).join('\n'),
      flag: isStale ? 'fuzzy' : '',
    };
    translations[key] = {
      [msgid]: { msgctxt: key, msgid, msgstr: [guard(target ?? '', source)], comments },
    };
  }
  const headers = {
    'Project-Id-Version': 'ngx-phrasebook',
    'PO-Revision-Date': '',
    'Last-Translator': '',
    'Language-Team': '',
    Language: lang.replace(/-/g, '_'),
    'MIME-Version': '1.0',
    'Content-Type': 'text/plain; charset=utf-8',
    'Content-Transfer-Encoding': '8bit',
    'X-Source-Language': sourceLang.replace(/-/g, '_'),
    ...(catalog && { 'X-Phrasebook-Catalog': catalog }),
  };
  return po.compile({ charset: 'utf-8', headers, translations }, { foldLength: 0 }).toString();
}

export function readPo(text: string, { path, encoding }: ReadContext): Delivery {
  const units: Returned[] = [];
  const seen = new Set<string>();
  let head = '';
  for (const { fields, isFuzzy } of poEntries(path, text, encoding)) {
    const [context, id = ''] = [fields.get('msgctxt'), fields.get('msgid')];
    const target = fields.get('msgstr') ?? fields.get('msgstr[0]') ?? '';
    if (!id) {
      if (context === undefined) head = target;
      continue;
    }
    const key = context ?? id;
    const name = `${context}\x04${id}`;
    if (seen.has(name)) throw new Failure(`${shownPath(path)} has "${key}" twice. Remove one.`);
    assertUnitCount(path, seen.add(name).size);
    units.push({
      key,
      source: context === undefined ? undefined : unguard(id),
      target: unguard(target),
      state: isFuzzy ? 'fuzzy' : undefined,
      fault:
        fields.get('msgid_plural') && "has gettext's plural forms; write one ICU message instead",
    });
  }
  const header = (name: string): string | undefined =>
    new RegExp(`^[ \t]*${name} *:(.*)`, 'im').exec(head)?.[1].trim() || undefined;
  return { lang: header('Language'), catalog: header('X-Phrasebook-Catalog'), units };
}
