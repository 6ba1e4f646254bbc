import { angularNames } from './angular-names';
import { hexOf, runsOf } from './inline';
import { assertUnitCount } from './limits';
import {
  type Element,
  type XmlReader,
  attribute,
  children,
  mixedText,
  textOf,
  unindent,
} from './parse-xml';
import type { Delivery, ReadContext, Returned, Shipment } from './units';
import { XML_HEAD, lines, tag, xmlText } from './xml';

/** An XTB file names a placeholder and no more, so the names must follow from the source text. */
function namesOf(source: string): Map<string, string> {
  const names = new Map<string, string>();
  const taken = new Set<string>();
  for (const { kind, text } of runsOf(source)) {
    if (kind !== 'code' || names.has(text)) continue;
    const edge = text.startsWith('</') ? 'CLOSE_' : text.startsWith('<') ? 'START_' : '';
    const base =
      edge + (/[a-z]\w*(\.\w+)*/i.exec(text)?.[0] ?? 'PH').replace(/\./g, '_').toUpperCase();
    let name = base;
    for (let count = 1; taken.has(name); count++) name = `${base}_${count}`;
    taken.add(name);
    names.set(text, name);
  }
  return names;
}

function content(message: string, source: string, withExample: boolean): string {
  const names = namesOf(source);
  return runsOf(message)
    .map(({ kind, text }) => {
      if (kind === 'illegal') return tag('ph', { name: `0x${hexOf(text)}` });
      const name = kind === 'code' && names.get(text);
      return name
        ? tag(
            'ph',
            { name },
            withExample ? tag('ex', {}, xmlText(text)) + xmlText(text) : undefined,
          )
        : xmlText(text);
    })
    .join('');
}

export function writeXmb({ sourceLang, units }: Shipment): string {
  const messages = units.map(({ key, source, description, meaning, places }) => {
    const sources = places
      .map(({ file, line }) => tag('source', {}, xmlText(`${file}:${line}`)))
      .join('');
    return tag(
      'msg',
      { id: key, desc: description, meaning, 'xml:space': 'preserve' },
      sources + content(source, source, true),
    );
  });
  return `${XML_HEAD}\n${tag('messagebundle', { lang: sourceLang }, lines(0, messages))}\n`;
}

/** The format has no mark for a stale translation, so those are left for the translator to redo. */
export function writeXtb({ lang, catalog, units }: Shipment): string {
  const translations = units.map(
    ({ key, source, target, isStale }) =>
      target !== undefined &&
      !isStale &&
      tag('translation', { id: key, 'xml:space': 'preserve' }, content(target, source, false)),
  );
  return `${XML_HEAD}\n${tag('translationbundle', { lang: catalog ?? lang, catalog }, lines(0, translations))}\n`;
}

function readMessage(element: Element, { isAngular, sourceOf }: ReadContext): Returned {
  const key = attribute(element, 'id') ?? '';
  const placeholders: Record<string, string> = {};
  const nameOf = angularNames(placeholders);
  let codes: Map<string, string> | undefined;
  let fault: string | undefined;
  const inline = (child: Element): string => {
    const name = attribute(child, 'name');
    if (child.localName === 'source') return '';
    if (child.localName !== 'ph' || !name)
      fault = `has the element <${child.localName}>; write it as &lt;${child.localName}&gt;`;
    if (!name) return '';
    if (/^0x[\dA-F]{4}$/.test(name)) return String.fromCharCode(Number(name));
    if (isAngular) return nameOf(name, textOf(children(child, 'ex')[0]));
    codes ??= new Map(Array.from(namesOf(sourceOf(key) ?? ''), ([code, each]) => [each, code]));
    if (!codes.has(name)) fault = `has the placeholder "${name}", which the source text lacks`;
    return codes.get(name) ?? '';
  };
  const text = unindent(mixedText(element, inline), element);
  const notes = {
    description: attribute(element, 'desc'),
    meaning: attribute(element, 'meaning'),
    placeholders,
  };
  return element.localName === 'msg'
    ? { key, source: text, fault, ...notes }
    : { key, target: text, fault };
}

export function bundleReader(root: Element, context: ReadContext): XmlReader<Delivery> {
  const units: Returned[] = [];
  return {
    isUnit: ({ localName, parent }) => parent === root && /^(msg|translation)$/.test(localName),
    read: (unit) => assertUnitCount(context.path, units.push(readMessage(unit, context))),
    finish: () => ({
      [root.localName === 'messagebundle' ? 'sourceLang' : 'lang']: attribute(root, 'lang'),
      catalog: attribute(root, 'catalog'),
      units,
    }),
  };
}
