import { createHash } from 'node:crypto';
import { codeNumbers, hexOf, runsOf } from './inline';
import type { Shipment, Unit } from './units';
import { XML_HEAD, lines, tag, xmlText } from './xml';

/** Tools keep a file's `original`, so the catalog's id travels there, after this. */
export const ORIGIN = 'ngx-phrasebook';

const NOTES = ['description', 'meaning'] as const;

function unit1(unit: Unit): string {
  const { key, source, target, isStale, places } = unit;
  const numbering = codeNumbers();
  const content = (message: string): string => {
    const numberOf = numbering();
    return runsOf(message)
      .map(({ kind, text }) => {
        if (kind === 'text') return xmlText(text);
        const id = numberOf(text);
        return kind === 'code'
          ? tag('ph', { id }, xmlText(text))
          : tag('x', { id, ctype: 'x-char', 'equiv-text': hexOf(text) });
      })
      .join('');
  };
  const context = (type: string, value: string): string =>
    tag('context', { 'context-type': type }, xmlText(value));
  return tag(
    'trans-unit',
    { id: key, 'xml:space': 'preserve' },
    lines(3, [
      tag('source', {}, content(source)),
      target !== undefined &&
        tag(
          'target',
          { state: isStale ? 'needs-review-translation' : 'translated' },
          content(target),
        ),
      ...places.map(({ file, line }) =>
        tag(
          'context-group',
          { purpose: 'location' },
          context('sourcefile', file) + context('linenumber', `${line}`),
        ),
      ),
      ...NOTES.map((from) => unit[from] && tag('note', { from }, xmlText(unit[from]))),
    ]),
  );
}

export function writeXliff({ sourceLang, lang, catalog, units }: Shipment): string {
  const file = {
    original: ORIGIN + (catalog ? `/${catalog}` : ''),
    datatype: 'plaintext',
    'source-language': sourceLang,
    'target-language': lang,
  };
  const body = tag('body', {}, lines(2, units.map(unit1)));
  const root = { version: '1.2', xmlns: 'urn:oasis:names:tc:xliff:document:1.2' };
  return `${XML_HEAD}\n${tag('xliff', root, lines(0, [tag('file', file, lines(1, [body]))]))}\n`;
}

function unit2(unit: Unit): string {
  const { key, source, target, isStale, places } = unit;
  const numbering = codeNumbers();
  const data = new Map<string, string>();
  const content = (message: string): string => {
    const numberOf = numbering();
    return runsOf(message)
      .map(({ kind, text }) => {
        if (kind !== 'code')
          return kind === 'text' ? xmlText(text) : tag('cp', { hex: hexOf(text) });
        if (!data.has(text)) data.set(text, `d${data.size + 1}`);
        return tag('ph', { id: numberOf(text), dataRef: data.get(text), disp: text });
      })
      .join('');
  };
  const preserve = { 'xml:space': 'preserve' };
  const state = {
    state: target === undefined || isStale ? 'initial' : 'translated',
    subState: isStale ? 'phrasebook:stale' : undefined,
  };
  const segment = tag(
    'segment',
    state,
    lines(3, [
      tag('source', preserve, content(source)),
      target !== undefined && tag('target', preserve, content(target)),
    ]),
  );
  const notes = [
    ...NOTES.flatMap((category) =>
      unit[category] ? tag('note', { category }, xmlText(unit[category])) : [],
    ),
    ...places.map(({ file, line }) =>
      tag('note', { category: 'location' }, xmlText(`${file}:${line}`)),
    ),
  ];
  // An id may not have spaces, for one; the name then holds the key.
  const names = /^[\w.:-]+$/.test(key)
    ? { id: key }
    : { id: createHash('sha1').update(key).digest('hex').slice(0, 16), name: key };
  return tag(
    'unit',
    names,
    lines(2, [
      notes.length > 0 && tag('notes', {}, lines(3, notes)),
      data.size > 0 &&
        tag(
          'originalData',
          {},
          lines(
            3,
            Array.from(data, ([text, id]) => tag('data', { id }, xmlText(text))),
          ),
        ),
      segment,
    ]),
  );
}

export function writeXliff2({ sourceLang, lang, catalog, units }: Shipment): string {
  // A file must have a unit or a group.
  const file = tag(
    'file',
    { id: ORIGIN, original: catalog && `${ORIGIN}/${catalog}` },
    lines(1, units.length ? units.map(unit2) : [tag('group', { id: 'none' })]),
  );
  const root = {
    version: '2.0',
    xmlns: 'urn:oasis:names:tc:xliff:document:2.0',
    srcLang: sourceLang,
    trgLang: lang,
  };
  return `${XML_HEAD}\n${tag('xliff', root, lines(0, [file]))}\n`;
}
