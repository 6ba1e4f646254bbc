import type { Place } from '@phrasebook/tooling';
import { count } from '../output';
import { settle } from './template';

interface Row {
  readonly place: Place;
  readonly text?: string;
  readonly reason: string;
  readonly attribute?: string;
}

/** One line of the config settles all values of an attribute, so its first row stands for them all. */
export function foldAttributes<T extends Row>(rows: readonly T[]): T[] {
  const groups = new Map<string, T[]>();
  for (const row of rows)
    if (row.attribute) groups.set(row.attribute, [...(groups.get(row.attribute) ?? []), row]);
  return rows.flatMap((row) => {
    const group = row.attribute && groups.get(row.attribute);
    if (!row.attribute || !group) return row;
    if (row !== group[0]) return [];
    const more = group.length > 1 ? `, here and in ${count(group.length - 1, 'other place')}` : '';
    const reason = `${row.attribute} may hold text${more}. ${settle(row.attribute)}`;
    return { ...row, reason, texts: group.map(({ text }) => text) };
  });
}
