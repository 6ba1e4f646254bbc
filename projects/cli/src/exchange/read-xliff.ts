import { Failure, shownPath } from '@phrasebook/tooling';
import { tagOf } from './choose-lang';
import { assertUnitCount } from './limits';
import { type Element, type XmlReader, ancestor, attribute, children, textOf } from './parse-xml';
import type { Delivery, ReadContext, Returned } from './units';
import { ORIGIN } from './write-xliff';
import { InlineReader } from './xliff-inline';

function keyOf(unit: Element, by: string, { sourceOf }: ReadContext): string {
  const [id = '', name] = [attribute(unit, 'id'), attribute(unit, by)];
  return name && sourceOf(id) === undefined ? name : id;
}

/** A tool's proposal. A fuzzy match is for another source text, so it takes an approval. */
function isProposal(unit: Element, target: Element | undefined): boolean {
  const [state = '', qualifier = ''] = [
    attribute(target, 'state'),
    attribute(target, 'state-qualifier'),
  ];
  if (/^(final|signed-off)$/.test(state) || attribute(unit, 'approved') === 'yes') return false;
  return (
    /^(fuzzy-match|rejected-)/.test(qualifier) ||
    (state !== 'translated' && /-suggestion$|^leveraged-mt$/.test(qualifier))
  );
}

function notesOf(notes: Element[], by: string): Pick<Returned, 'description' | 'meaning'> {
  const find = (name: string): string | undefined =>
    textOf(notes.find((note) => attribute(note, by) === name));
  return { description: find('description'), meaning: find('meaning') };
}

type Status = Pick<Returned, 'state' | 'needsReview'>;

/**
 * @angular/localize knows no states and shows every target, so the app's users already read these.
 * @param isUntranslated It is only a copy of the source, or a part of it has no target.
 */
function asShipped(state: Returned['state'], isUntranslated: boolean): Status {
  return isUntranslated ? { state: 'fuzzy' } : { needsReview: state !== undefined };
}

function unit1(unit: Element, context: ReadContext): Returned {
  const key = keyOf(unit, 'resname', context);
  const reader = new InlineReader(unit, context.isAngular, context.sourceOf(key));
  const [[from], [to]] = [children(unit, 'source'), children(unit, 'target')];
  const [source, target] = [from && reader.read(from), to && reader.read(to)];
  const state = attribute(to, 'state') ?? '';
  const isNew = /^(new|needs-translation)$/.test(state);
  // Some tools fill a new target with its source.
  const isPartial = children(to, 'mrk').some(
    (each) => attribute(each, 'mtype') === 'seg' && !each.content.length,
  );
  const isInReview = state === 'needs-review-translation';
  const isDraft =
    isPartial ||
    isProposal(unit, to) ||
    (isNew || isInReview ? target === source : /^needs-/.test(state));
  const status = isDraft ? 'fuzzy' : isInReview ? 'in review' : isNew ? 'unconfirmed' : undefined;
  const isUntranslated = isPartial || (isNew && target === source);
  reader.checkSource(source);
  return {
    key,
    source,
    target,
    ...(context.isAngular ? asShipped(status, isUntranslated) : { state: status }),
    fault: reader.fault,
    placeholders: context.isAngular ? reader.placeholders : undefined,
    ...notesOf(children(unit, 'note'), 'from'),
  };
}

function unit2(unit: Element, context: ReadContext): Returned {
  const key = keyOf(unit, 'name', context);
  const reader = new InlineReader(unit, context.isAngular, context.sourceOf(key));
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
  // No state is `initial`, by the schema. @angular/localize knows no states, and shows every target.
  const isInitial = has('state', context.isAngular ? /^initial$/ : /^(initial)?$/);
  const isUntranslated =
    segments.some((each) => each.source && !each.target) || (isInitial && source === target);
  const isDraft = isUntranslated || has('subState', /fuzzy|needs/);
  const status = isDraft ? 'fuzzy' : isInitial ? 'unconfirmed' : undefined;
  reader.checkSource(source);
  return {
    key,
    source,
    target,
    ...(context.isAngular ? asShipped(status, isUntranslated) : { state: status }),
    fault: reader.fault,
    placeholders: context.isAngular ? reader.placeholders : undefined,
    ...notesOf(children(children(unit, 'notes')[0], 'note'), 'category'),
  };
}

/** The units of one language. In XLIFF 1.2, each `<file>` may have another. */
interface Part extends Delivery {
  readonly units: Returned[];
}

function choosePart(parts: Part[], { path, lang }: ReadContext): Delivery {
  const named = parts.filter((each) => each.lang ?? each.catalog);
  if (named.length < 2)
    return { ...(named[0] ?? parts[0]), units: parts.flatMap(({ units }) => units) };
  const idOf = (part: Part): string => part.catalog ?? part.lang ?? '';
  const exact = named.filter((part) => idOf(part) === lang);
  const chosen = exact.length
    ? exact
    : named.filter((part) => lang && tagOf(idOf(part)) === tagOf(lang));
  if (chosen.length === 1) return chosen[0];
  throw new Failure(
    `${shownPath(path)} has the languages ${named.map(idOf).join(', ')}. Choose one with --lang.`,
  );
}

export function xliffReader(root: Element, context: ReadContext): XmlReader<Delivery> {
  const isSecond = attribute(root, 'version')?.startsWith('2');
  const parts = new Map<string, Part>();
  let count = 0;
  return {
    isUnit: ({ localName }) => localName === (isSecond ? 'unit' : 'trans-unit'),
    read(unit) {
      assertUnitCount(context.path, ++count);
      const file = ancestor(unit, 'file');
      const lang = attribute(root, 'trgLang') ?? attribute(file, 'target-language');
      const sourceLang = attribute(root, 'srcLang') ?? attribute(file, 'source-language');
      const [origin, id] = attribute(file, 'original')?.split('/') ?? [];
      const catalog = origin === ORIGIN ? id : undefined;
      const name = `${lang} ${catalog}`;
      const part = parts.get(name) ?? { sourceLang, lang, catalog, units: [] };
      parts.set(name, part);
      part.units.push(isSecond ? unit2(unit, context) : unit1(unit, context));
    },
    finish: () => choosePart([...parts.values()], context),
  };
}
