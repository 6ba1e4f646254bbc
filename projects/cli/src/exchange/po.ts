import { type GetTextTranslations, po } from 'gettext-parser';
import { Failure, shownPath } from '@phrasebook/tooling';
import type { Delivery, ReadContext, Shipment } from './units';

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

export function writePo({ sourceLang, lang, units }: Shipment): string {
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
  };
  return po.compile({ charset: 'utf-8', headers, translations }, { foldLength: 0 }).toString();
}

function parse(text: string, path: string): GetTextTranslations {
  // The parser takes a file that breaks off within a string for whole.
  const cut = text
    .split(/\r\n?|\n/)
    .findIndex((line) => !/^\s*(#.*|(msg\w+(\[\d+])?\s*)?("([^"\\]|\\.)*"\s*)*)$/s.test(line));
  if (cut >= 0)
    throw new Failure(
      `${shownPath(path)}:${cut + 1}: this is not a line of a PO file. A quote within a text needs a backslash.`,
    );
  try {
    return po.parse(text, { validation: true });
  } catch (cause) {
    throw new Failure(`${shownPath(path)}: ${(cause as Error).message}`, { cause });
  }
}

export function readPo(text: string, { path }: ReadContext): Delivery {
  const { headers, translations } = parse(text.replace(/\r\n?/g, '\n'), path);
  const entries = Object.values(translations).flatMap((context) => Object.values(context));
  const units = entries
    .filter(({ msgid }) => msgid)
    .map(({ msgctxt, msgid, msgid_plural, msgstr, comments }) => ({
      key: msgctxt ?? msgid,
      source: msgctxt === undefined ? undefined : unguard(msgid),
      target: unguard(msgstr[0] ?? ''),
      state: /\bfuzzy\b/.test(comments?.flag ?? '') ? ('fuzzy' as const) : undefined,
      fault: msgid_plural && "has gettext's plural forms; write one ICU message instead",
    }));
  return { lang: headers?.['Language'] || undefined, units };
}
