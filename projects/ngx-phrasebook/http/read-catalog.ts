import { type TranslationObject, assertCatalog } from 'ngx-phrasebook';

/** What a static host sends for a file that it does not have. */
export class HtmlPageError extends Error {
  constructor() {
    super('The answer is an HTML page, not JSON. Check that the file exists and is deployed.');
  }
}

function parseText(body: string, url: string, parse: (text: string) => unknown): unknown {
  const text = body.replace(/^\uFEFF+/, '');
  // XMLHttpRequest decodes UTF-16 that has a BOM; otherwise its zero bytes show.
  if (text.slice(0, 64).includes('\0')) {
    const encoding = text.slice(0, 16).includes('\0\0\0') ? 'UTF-32' : 'UTF-16';
    throw new Error(`The file is in ${encoding} or is not text. Save it as UTF-8.`);
  }
  if (/^\s*(<!--[^]*?-->\s*)?<(!doctype html|html|head|body)\b/i.test(text))
    throw new HtmlPageError();
  if (!text.trim()) throw new Error('The file is empty.');
  const damaged = text.indexOf('\uFFFD');
  if (damaged < 0) return parse(text);

  const line = text.slice(0, damaged).split('\n').length;
  const advice = `Line ${line} has a character that is not valid UTF-8. Save the file as UTF-8.`;
  try {
    // One damaged letter should not cost the whole language.
    const catalog = parse(text);
    console.warn(`${url}: ${advice}`);
    return catalog;
  } catch (cause) {
    // In Shift JIS, the second byte of a letter can be a backslash.
    throw new Error(advice, { cause });
  }
}

/** Turns a response body into a catalog. An interceptor or a mock may have parsed it already. */
export function readCatalog(
  body: unknown,
  url: string,
  parse: (text: string) => unknown = JSON.parse,
): TranslationObject {
  const catalog = typeof body === 'string' ? parseText(body, url, parse) : body;
  assertCatalog(catalog);
  return catalog;
}
