import { gzipSync } from 'node:zlib';
import { shownPath } from '@phrasebook/tooling';
import { count, table } from '../output';
import type { LanguageFiles } from './language-files';
import type { Hold } from './needs';
import type { Page } from './pages';
import type { Part } from './parts';

/** In gzipped bytes. A page's are all that it waits for: the shell, its parts, and what fills gaps. */
export interface Sizes {
  readonly lang: string;
  readonly chain: readonly string[];
  readonly folder: string;
  /** The language's own catalog. */
  readonly whole: number;
  readonly shell: number;
  readonly medianPage: number;
  readonly largestPage: number;
}

export interface Holder extends Omit<Hold, 'reason'> {
  readonly reason: Hold['reason'] | 'merged';
  keys: number;
}

export interface Summary {
  readonly out: string;
  readonly keys: number;
  readonly shellKeys: number;
  readonly parts: number;
  readonly lazyRoutes: number;
  readonly langs: Sizes[];
  readonly shell: Holder[];
}

const SHOWN_HOLDERS = 8;

export function sizesOf(
  files: LanguageFiles,
  pages: readonly Page[],
  parts: readonly Part[],
): Sizes {
  const bytes = files.parts.map((text) => gzipSync(text).length);
  const whole = gzipSync(files.whole).length;
  if (parts.length === 1) bytes[0] += whole;
  const loads = pages
    .map((_, page) =>
      parts.reduce((sum, part, index) => sum + (part.pages.has(page) ? bytes[index] : 0), 0),
    )
    .sort((a, b) => a - b);
  const { lang, chain, folder } = files;
  const [shell] = bytes;
  return {
    lang,
    chain,
    folder,
    whole,
    shell,
    medianPage: loads[loads.length >> 1] ?? shell,
    largestPage: loads.at(-1) ?? shell,
  };
}

/** What holds keys in the shell, the worst first. */
export function holdersOf(shell: Part): Holder[] {
  const holders = new Map<string, Holder>();
  for (const { need, keys } of shell.units) {
    const { reason = 'merged', file, text } = need.hold ?? {};
    const id = [reason, file, text].join('\0');
    const holder = holders.get(id) ?? { reason, file: file && shownPath(file), text, keys: 0 };
    holders.set(id, holder);
    holder.keys += keys;
  }
  return [...holders.values()].sort((a, b) => b.keys - a.keys);
}

function explain({ reason, file, text }: Holder): string {
  return {
    code: `used in ${file}`,
    built: `may be built as "${text}" in ${file}`,
    string: `may come from the string "${text}" in ${file}`,
    keep: `kept by "${text}"`,
    material: "Angular Material's labels",
    unnamed: 'named by no code',
    reference: 'named by other texts in the shell',
    merged: 'not worth a request of their own',
  }[reason];
}

export function summaryLines({
  out,
  keys,
  shellKeys,
  parts,
  lazyRoutes,
  langs,
  shell,
}: Summary): string[] {
  const kB = (bytes: number): string => (bytes / 1000).toFixed(1);
  const split = parts
    ? `a shell and ${count(parts, 'part')} for ${count(lazyRoutes, 'lazy route')}`
    : `one file each, as ${lazyRoutes ? 'parts would gain too little' : 'there is no lazy route'}`;
  const more = shell.length - SHOWN_HOLDERS;
  return [
    `Wrote ${out}: ${count(keys, 'key')} in ${count(langs.length, 'language')}, ${split}.`,
    '',
    ...table([
      ['kB, gzipped', 'Whole', 'Shell', 'Median page', 'Largest page', 'Median of whole'],
      ...langs.map((each) => [
        each.lang,
        ...[each.whole, each.shell, each.medianPage, each.largestPage].map(kB),
        `${Math.round((100 * each.medianPage) / each.whole)}%`,
      ]),
    ]),
    ...(lazyRoutes && shellKeys
      ? [
          '',
          `The shell has ${count(shellKeys, 'key')}:`,
          ...shell
            .slice(0, SHOWN_HOLDERS)
            .map((each) => `${`${each.keys}`.padStart(7)}  ${explain(each)}`),
          ...(more > 0 ? [`--json lists ${more} more.`] : []),
        ]
      : []),
  ];
}
