import { Failure, decode, readBytes, shownPath } from '@phrasebook/tooling';
import { readAngularJson } from './angular-json';
import { readCsv } from './csv';
import { type Element, type XmlReader, parseXml } from './parse-xml';
import { readPo } from './po';
import { xliffReader } from './read-xliff';
import type { Delivery, ReadContext } from './units';
import { bundleReader } from './xmb';

function xmlReader(root: Element, context: ReadContext): XmlReader<Delivery> {
  const file = shownPath(context.path);
  if (root.localName === 'xliff') return xliffReader(root, context);
  if (root.localName === 'messagebundle' && !context.isAngular) {
    throw new Failure(
      `${file} is XMB, which has only source texts. Import the XTB file, or pass --as-source.`,
    );
  }
  if (/^(message|translation)bundle$/.test(root.localName)) return bundleReader(root, context);
  throw new Failure(`${file} is XML with the root <${root.localName}>, not XLIFF or XTB.`);
}

/** Machine translation leaves `equiv-text=“name”` in a placeholder, and Angular builds with that. */
function withPlainQuotes(text: string): string {
  return text.replace(
    /(<x\s+id="[^"<>]*"\s+equiv-text=)[„“”«]([^"<>]*?)[“”»](?=\s*\/>)/g,
    '$1"$2"',
  );
}

function readXml(text: string, context: ReadContext): Delivery {
  const xml = context.isAngular ? withPlainQuotes(text) : text;
  return parseXml(context.path, xml, (root) => xmlReader(root, context));
}

/** Tells the format from the content, as tools give their files all sorts of names. */
export function readDelivery(context: ReadContext, encoding?: string): Delivery {
  const { path } = context;
  const bytes = readBytes(path);
  if (/^(504b0304|d0cf11e0)/.test(bytes.toString('hex', 0, 4))) {
    throw new Failure(
      `${shownPath(path)} is a workbook or an archive. Save the sheet as "CSV UTF-8".`,
    );
  }
  const declared =
    /(?:<\?xml[^>]*encoding\s*=\s*["']|Content-Type:[^"]*charset=)(?!utf|CHARSET)([\w-]+)/i.exec(
      bytes.toString('latin1', 0, 4000),
    )?.[1];
  const { text } = decode(path, bytes, encoding ?? declared);

  if (!text.trim()) throw new Failure(`${shownPath(path)} is empty.`);

  let read = readCsv;
  if (/^\s*</.test(text)) read = readXml;
  else if (/^\s*{/.test(text)) read = readAngularJson;
  else if (/^(#|msgid|msgctxt)/.test(text.trimStart()) && /^[ \t]*msgid\s*"/m.test(text))
    read = readPo;
  const delivery = read(text, { ...context, encoding: encoding ?? declared });
  if (!delivery.units.length) throw new Failure(`${shownPath(path)} has no messages.`);
  return delivery;
}
