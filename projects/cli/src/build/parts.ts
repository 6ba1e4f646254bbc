import { type PageSet, SHELL, indexesOf } from './pages';
import type { Unit } from './units';

/** A request costs about as much as this many bytes of text before compression. */
const REQUEST_BYTES = 1500;
/** The most parts that a page asks for beside the shell. */
const MAX_REQUESTS = 3;

export interface Part {
  readonly units: Unit[];
  readonly pages: Set<number>;
  bytes: number;
}

function groupByPages(units: Iterable<Unit>, pageCount: number): Part[] {
  // The last stands for the routes that are not lazy.
  const all = new Set(Array.from({ length: pageCount + 1 }, (_, index) => index));
  const parts = new Map<PageSet, Part>([[SHELL, { units: [], pages: all, bytes: 0 }]]);
  for (const unit of units) {
    const { pages } = unit.need;
    if (!unit.keys) continue;
    const part = parts.get(pages) ?? { units: [], pages: new Set(indexesOf(pages)), bytes: 0 };
    parts.set(pages, part);
    part.units.push(unit);
    part.bytes += unit.bytes;
  }
  return [...parts.values()];
}

/** The bytes that pages would load in vain, less the requests that they would save. */
function costOfMerging(a: Part, b: Part): number {
  const [few, many] = a.pages.size < b.pages.size ? [a.pages, b.pages] : [b.pages, a.pages];
  let shared = 0;
  for (const page of few) if (many.has(page)) shared++;
  return (
    a.bytes * (b.pages.size - shared) + b.bytes * (a.pages.size - shared) - shared * REQUEST_BYTES
  );
}

function absorb(into: Part, part: Part): void {
  for (const unit of part.units) into.units.push(unit);
  for (const page of part.pages) into.pages.add(page);
  into.bytes += part.bytes;
}

function cheapest(pairs: [Part, Part][]): [Part, Part] {
  const costs = pairs.map((pair) => costOfMerging(...pair));
  return pairs[costs.reduce((best, cost, index) => (cost < costs[best] ? index : best), 0)];
}

/** The parts, of which the first is the shell. */
export function chooseParts(units: Iterable<Unit>, pageCount: number): Part[] {
  const [shell, ...rest] = groupByPages(units, pageCount);
  const parts = new Set(rest);
  const merge = ([into, part]: [Part, Part]): void => {
    absorb(into, part);
    parts.delete(part);
  };
  const partsOf = (page: number): Part[] => [...parts].filter(({ pages }) => pages.has(page));

  for (const part of rest.sort((a, b) => a.bytes - b.bytes)) {
    const others = [shell, ...parts].filter((other) => other !== part);
    const pair = cheapest(others.map((other) => [other, part]));
    if (part.bytes < REQUEST_BYTES || costOfMerging(...pair) < 0) merge(pair);
  }
  for (let page = 0; page < pageCount; page++) {
    // Merging two of a page's parts gives no other page a request more.
    for (let own = partsOf(page); own.length > MAX_REQUESTS; own = partsOf(page)) {
      const [smallest, ...others] = own.sort((a, b) => a.bytes - b.bytes);
      merge(cheapest([shell, ...others].map((other) => [other, smallest])));
    }
  }

  const all = [...parts];
  const spared =
    all.reduce((sum, { bytes, pages }) => sum + bytes * (pageCount + 1 - pages.size), 0) /
    (pageCount + 1);
  const total = all.reduce((sum, { bytes }) => sum + bytes, shell.bytes);
  if (spared < Math.max(REQUEST_BYTES, total / 20)) for (const part of all) merge([shell, part]);
  return [shell, ...parts];
}
