import type { Element } from '@xmldom/xmldom';
import { Failure, shownPath } from '@phrasebook/tooling';
import { angularNames } from './angular-names';
import type { Delivery, ReadContext, Returned } from './units';
import { attribute, children, descendants, mixedText, unindent } from './xml';

/** Turns the inline elements of one unit back into text. Read the source first. */
class InlineReader {
  readonly placeholders: Record<string, string> = {};
  fault?: string;

  /** A tool may leave a target's code only its id. */
  readonly #codes = new Map<string, string>();
  readonly #data: Map<string | undefined, string>;
  readonly #isAngular: boolean;

  constructor(unit: Element, isAngular: boolean) {
    const data = children(children(unit, 'originalData')[0], 'data');
    this.#data = new Map(data.map((each) => [attribute(each, 'id'), mixedText(each, charOf)]));
    this.#isAngular = isAngular;
  }

  read(container: Element): string {
    const nameOf = angularNames(this.placeholders);
    const code = (element: Element, edge: '' | 'Start' | 'End'): string => {
      const get = (name: string): string | undefined => attribute(element, name + edge);
      const name = this.#isAngular && (element.localName === 'x' ? get('id') : get('equiv'));
      if (name) return nameOf(name, get('disp') ?? get('equiv-text'));
      const id = `${attribute(element, 'id') ?? attribute(element, 'startRef')} ${edge} ${/^e/.test(element.localName ?? '')}`;
      const own =
        this.#data.get(get('dataRef')) ?? (edge ? undefined : element.textContent || undefined);
      const text = own ?? this.#codes.get(id) ?? get('equiv-text') ?? get('disp') ?? get('equiv');
      if (text !== undefined) this.#codes.set(id, text);
      else if (!edge)
        this.fault = `has the placeholder "${attribute(element, 'id')}", which the file does not explain`;
      return text ?? '';
    };
    const inline = (element: Element): string => {
      const name = element.localName ?? '';
      if (name === 'cp' || attribute(element, 'ctype') === 'x-char') return charOf(element);
      if (name === 'pc')
        return code(element, 'Start') + mixedText(element, inline) + code(element, 'End');
      if (/^(x|bx|ex|ph|bpt|ept|it|sc|ec)$/.test(name)) return code(element, '');
      if (name === 'g' || name === 'mrk')
        return /deleted/.test(attribute(element, 'mtype') ?? '') ? '' : mixedText(element, inline);
      // Markup that was pasted in unescaped would be lost without a word.
      if (name !== 'sm' && name !== 'em')
        this.fault = `has the element <${name}>, which is not XLIFF; write it as &lt;${name}&gt;`;
      return '';
    };
    return unindent(mixedText(container, inline), container);
  }
}

function charOf(element: Element): string {
  const point = parseInt(attribute(element, 'hex') ?? attribute(element, 'equiv-text') ?? '', 16);
  return point <= 0x10ffff ? String.fromCodePoint(point) : '';
}

function notesOf(notes: Element[], by: string): Pick<Returned, 'description' | 'meaning'> {
  const find = (name: string): string | undefined =>
    notes.find((note) => attribute(note, by) === name)?.textContent ?? undefined;
  return { description: find('description'), meaning: find('meaning') };
}

function unit1(unit: Element, context: ReadContext): Returned {
  const reader = new InlineReader(unit, context.isAngular);
  const [[from], [to]] = [children(unit, 'source'), children(unit, 'target')];
  const [source, target] = [from && reader.read(from), to && reader.read(to)];
  const state = attribute(to, 'state') ?? '';
  const isNew = /^(new|needs-translation)$/.test(state);
  // Some tools fill a new target with its source.
  const isPartial = children(to, 'mrk').some(
    (each) => attribute(each, 'mtype') === 'seg' && !each.firstChild,
  );
  const isDraft = isNew
    ? target === source
    : /^needs-/.test(state) || (!state && attribute(to, 'state-qualifier') === 'fuzzy-match');
  const [id = '', resname] = [attribute(unit, 'id'), attribute(unit, 'resname')];
  return {
    key: resname && context.sourceOf(id) === undefined ? resname : id,
    source,
    target,
    state: isDraft || isPartial ? 'fuzzy' : isNew ? 'unconfirmed' : undefined,
    fault: reader.fault,
    placeholders: reader.placeholders,
    ...notesOf(children(unit, 'note'), 'from'),
  };
}

function unit2(unit: Element, context: ReadContext): Returned {
  const reader = new InlineReader(unit, context.isAngular);
  const parts = children(unit, 'segment', 'ignorable').map((part, index) => {
    const [[from], [to]] = [children(part, 'source'), children(part, 'target')];
    const source = from ? reader.read(from) : '';
    return { part, source, to, order: Number(attribute(to, 'order') ?? index + 1), target: '' };
  });
  for (const each of parts)
    each.target = each.to
      ? reader.read(each.to)
      : each.part.localName === 'ignorable'
        ? each.source
        : '';
  const segments = parts.filter(({ part }) => part.localName === 'segment');
  const has = (name: string, pattern: RegExp): boolean =>
    segments.some(({ part }) => pattern.test(attribute(part, name) ?? ''));
  const source = parts.map((each) => each.source).join('');
  const target = segments.some((each) => each.target)
    ? parts
        .sort((a, b) => a.order - b.order)
        .map((each) => each.target)
        .join('')
    : undefined;
  const isInitial = has('state', /^initial$/);
  const isDraft =
    segments.some((each) => each.source && !each.target) ||
    has('subState', /fuzzy|needs/) ||
    (isInitial && source === target);
  const [id = '', name] = [attribute(unit, 'id'), attribute(unit, 'name')];
  return {
    key: name && context.sourceOf(id) === undefined ? name : id,
    source,
    target,
    state: isDraft ? 'fuzzy' : isInitial ? 'unconfirmed' : undefined,
    fault: reader.fault,
    placeholders: reader.placeholders,
    ...notesOf(children(children(unit, 'notes')[0], 'note'), 'category'),
  };
}

export function readXliff(root: Element, context: ReadContext): Delivery {
  if (attribute(root, 'version')?.startsWith('2')) {
    const units = descendants(root, 'unit').map((unit) => unit2(unit, context));
    return { sourceLang: attribute(root, 'srcLang'), lang: attribute(root, 'trgLang'), units };
  }
  const all = children(root, 'file');
  const langOf = (file: Element): string | undefined => attribute(file, 'target-language');
  const langs = [...new Set(all.flatMap((file) => langOf(file) ?? []))];
  const files =
    langs.length > 1
      ? all.filter((file) => langOf(file) === context.lang?.replace(/_/g, '-'))
      : all;
  if (langs.length > 1 && !files.length)
    throw new Failure(
      `${shownPath(context.path)} has the languages ${langs.join(', ')}. Choose one with --lang.`,
    );
  const units = files
    .flatMap((file) => descendants(file, 'trans-unit'))
    .map((unit) => unit1(unit, context));
  return {
    sourceLang: attribute(files[0], 'source-language'),
    lang: files.map(langOf).find(Boolean),
    units,
  };
}
