import type { Splice } from '@phrasebook/tooling';
import type { Entry } from './catalog-file';
import { type Layout } from './layout';

function hasComments({ text }: Layout, group: Entry): boolean {
  let from = group.valueStart;
  for (const child of group.children ?? []) {
    if (text.slice(from, child.start).includes('/')) return true;
    from = child.end;
  }
  return text.slice(from, group.end).includes('/');
}

/** A group goes with its last member, unless it has a comment. A list goes only as a whole. */
function isGone(layout: Layout, entry: Entry, removed: ReadonlySet<Entry>): boolean {
  const { children } = entry;
  if (!children?.length) return removed.has(entry);
  return children.every((child) => isGone(layout, child, removed)) && !hasComments(layout, entry);
}

function cut(layout: Layout, entry: Entry): Splice[] {
  const { text } = layout;
  const comma = layout.commaAfter(entry);
  const isAdjacent = comma !== undefined && !text.slice(entry.end, comma).trim();
  let [start, end] = [entry.start, isAdjacent ? comma + 1 : entry.end];
  while (text[end] === ' ' || text[end] === '\t') end++;
  const indent = layout.indentOf(entry);
  if (indent !== undefined && /[\r\n]/.test(text[end])) {
    start -= indent.length;
    end += text.startsWith('\r\n', end) ? 2 : 1;
  }
  const apart =
    comma === undefined || isAdjacent ? [] : [{ start: comma, end: comma + 1, text: '' }];
  return [{ start, end, text: '' }, ...apart];
}

/** The splices that take these entries out of a group and the groups within. Comments stay. */
export function removeEntries(layout: Layout, group: Entry, removed: ReadonlySet<Entry>): Splice[] {
  if (group.kind !== 'group') return [];
  const members = group.children ?? [];
  const gone = new Set(members.filter((member) => isGone(layout, member, removed)));
  const splices = members.flatMap((member) =>
    gone.has(member) ? cut(layout, member) : removeEntries(layout, member, removed),
  );

  const last = members.at(-1);
  const survivor = members.filter((member) => !gone.has(member)).at(-1);
  const comma = survivor && layout.commaAfter(survivor);
  // The comma of what is now the last member goes too, unless the file likes trailing ones.
  if (last && gone.has(last) && layout.commaAfter(last) === undefined && comma !== undefined) {
    splices.push({ start: comma, end: comma + 1, text: '' });
  }
  return splices;
}
